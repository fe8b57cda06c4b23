#include "cli/result_commands.hpp"

#include "cli/commands.hpp"

namespace workcell {

std::vector<Command> resultCommands() { return {plotCommand(), sweepCommand(), mergeCommand()}; }

}  // namespace workcell
