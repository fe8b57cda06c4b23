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
Command identifyCommand();
Command workspaceCommand();
Command exportCommand();
Command deriveCommand();
Command compareCommand();
Command importCommand();
Command guiCommand();
Command renderCommand();
Command newCommand();
Command setCommand();
Command schemaCommand();
Command plotCommand();
Command sweepCommand();
Command mergeCommand();

}  // namespace workcell
