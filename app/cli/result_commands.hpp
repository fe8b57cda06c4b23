#pragma once

#include "cli/command.hpp"

namespace workcell {

Command plotCommand();
Command sweepCommand();
Command mergeCommand();

}  // namespace workcell
