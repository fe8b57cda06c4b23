#include "cli/commands.hpp"

namespace workcell {

std::vector<Command> resultCommands() { return {}; }

}  // namespace workcell
