#pragma once

#include "model/robot.hpp"

namespace workcell {

/// The distance between the marks that show a belt running.
inline constexpr double kBeltMarkPitch = 0.1;

/// A model made ready to be a conveyor. Its belt link slides; the whole is stretched so that the belt has `size`; and a
/// last link, which is only drawn, carries the marks. Throws InputError.
RobotDescription conveyorModel(const Robot& model, int beltLink, const std::optional<Vec3>& size);

}  // namespace workcell
