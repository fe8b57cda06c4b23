#pragma once

#include "actions/task.hpp"
#include "cell/cell.hpp"
#include "record/trace.hpp"

namespace workcell {

/// Takes a picture now, and sets the camera's sighting and its signal once its latency has passed. It needs no robot.
/// Throws RunError.
Task locate(Cell& cell, Trace& trace, const LocateStep& step);

}  // namespace workcell
