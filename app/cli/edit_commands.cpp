#include "cli/edit_commands.hpp"

#include "cli/commands.hpp"
#include "simulation/simulation.hpp"

namespace workcell {

std::vector<Command> editCommands() { return {newCommand(), setCommand(), schemaCommand()}; }

void checkCellBuilds(const Scene& scene) { const Simulation built(scene); }

}  // namespace workcell
