#pragma once

#include "record/summary.hpp"

namespace workcell {

/// The verdict, the checks and each joint's torque against its limit, on standard output.
void printRunTable(const std::string& sceneName, const Summary& summary);

}  // namespace workcell
