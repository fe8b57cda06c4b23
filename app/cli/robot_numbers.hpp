#pragma once

#include <nlohmann/json_fwd.hpp>

#include "cli/terminal.hpp"
#include "core/units.hpp"
#include "model/robot.hpp"

namespace workcell {

// How the calculator commands read and print vectors and matrices. Errors name the `flag`.

inline constexpr const char* kJointListHelp =
    "Joint positions: a comma list in the order of 'info', or name=value pairs";

/// A comma list with one value for each dimension.
VecX parseVector(const std::string& flag, const std::string& text, const std::vector<Dimension>& dimensions);

enum class JointQuantity { Position, Speed, Acceleration, Effort };

/// A comma list of every joint, or name=value pairs; joints that are not named are zero, as all are without `text`.
VecX parseJointValues(const std::string& flag, const std::optional<std::string>& text, const Robot& robot,
                      JointQuantity quantity);

/// "rad", "m/s", "N·m"
std::string jointUnit(const Joint& joint, JointQuantity quantity);

/// One for each joint that is past a limit; also printed.
Warnings warnAboutLimits(const Robot& robot, const VecX& q);

/// Fixed decimals, with no minus sign before a zero, and "-" for what is unknown.
std::string decimalText(double value, int decimals = 6);

/// With a blank line and `title` above.
void printMatrix(const std::string& title, const std::vector<std::string>& rows,
                 const std::vector<std::string>& columns, const MatX& matrix);

nlohmann::ordered_json vectorJson(const VecX& vector);
nlohmann::ordered_json matrixJson(const MatX& matrix);

}  // namespace workcell
