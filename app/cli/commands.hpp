#pragma once

#include "cli/command.hpp"

namespace workcell {

// One file each.
Command listCommand();
Command runCommand();
Command checkCommand();
Command infoCommand();
Command fkCommand();
Command ikCommand();
Command dynamicsCommand();
Command workspaceCommand();
Command exportCommand();
Command guiCommand();
Command renderCommand();

/// `plot` and `sweep`.
std::vector<Command> resultCommands();

/// `new`, `set` and `schema`.
std::vector<Command> editCommands();

}  // namespace workcell
