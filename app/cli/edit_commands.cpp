#include "cli/commands.hpp"

namespace workcell {

std::vector<Command> editCommands() { return {}; }

}  // namespace workcell
