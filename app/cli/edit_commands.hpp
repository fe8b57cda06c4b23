#pragma once

#include "cli/command.hpp"
#include "scene/scene.hpp"

namespace workcell {

Command newCommand();
Command setCommand();
Command schemaCommand();

/// Throws InputError for what only shows once the cell is built, such as an unknown signal.
void checkCellBuilds(const Scene& scene);

}  // namespace workcell
