#pragma once

#include "core/files.hpp"
#include "model/driven_robot.hpp"

namespace workcell {

inline constexpr int kDrivetrainFormat = 1;

/// The robot with the drive train of a file's text. What the file leaves out stays as it is. A torque–speed curve
/// lowers a joint's limits to its own. Throws InputError.
DrivenRobot parseDrivetrain(std::string_view text, const Path& file, const Robot& robot);

/// The file that a `drivetrain` other than "ideal" or "typical" names. Throws InputError if there is none.
Path findDrivetrain(const std::string& written, const Path& folder = {});

/// The text of a file that gives `original` the friction, damping, rotors and couplings that `fitted` has on these
/// coordinates, its payload, and the links whose mass differs. Each of `comments` is a line at the top.
std::string drivetrainText(const Robot& original, const DrivenRobot& fitted, std::span<const int> joints,
                           const std::vector<std::string>& comments);

}  // namespace workcell
