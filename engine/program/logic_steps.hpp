#pragma once

#include "actions/task.hpp"
#include "cell/cell.hpp"

namespace workcell {

// The steps that need no robot, so that a device's program may have them too.

Task waitSeconds(const Cell& cell, const WaitStep& wait);

/// Throws RunError once its timeout has passed.
Task waitForSignal(Cell& cell, const std::string& owner, const WaitForStep& wait);
bool isMet(Cell& cell, const WaitForStep& wait);

}  // namespace workcell
