#pragma once

#include <workcell/robot.hpp>

#include "dynamics/inverse_dynamics.hpp"

namespace workcell::v1 {

/// What a Robot of the library holds.
struct RobotModel {
  RobotModel(workcell::Robot built, int tipLink, RootMotion rootMotion = {});

  static Robot share(RobotModel model) { return Robot(std::make_shared<const RobotModel>(std::move(model))); }
  static const RobotModel& of(const Robot& robot) { return *robot.model_; }

  /// The tip for no name. Throws InputError.
  int link(const std::string& name) const;

  workcell::Robot robot;
  int tip = 0;
  RootMotion root;
  std::vector<std::string> joints, links;

  /// What it was loaded with, if it is a file's robot as it stands.
  std::optional<std::pair<std::filesystem::path, RobotOptions>> source;
};

/// The robot with only these coordinates left to move, and the others fixed where `q` has them.
workcell::Robot withOnlyJoints(const workcell::Robot& robot, const std::vector<int>& kept, const VecX& q);

}  // namespace workcell::v1
