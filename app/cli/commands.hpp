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

}  // namespace workcell
