#pragma once

namespace workcell {

/// From now on the first Ctrl-C, or request to terminate, only sets a flag, so that output can be finished.
void catchInterrupts();

bool wasInterrupted();

}  // namespace workcell
