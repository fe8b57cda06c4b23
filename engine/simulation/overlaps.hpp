#pragma once

#include "cell/cell.hpp"

namespace workcell {

/// Warns about bodies that begin the run inside each other. Call it once the first step is solved.
void warnAboutOverlaps(Cell& cell);

}  // namespace workcell
