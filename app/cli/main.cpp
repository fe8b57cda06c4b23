#include "cli/commands.hpp"

int main(int argc, char** argv) {
  using namespace workcell;
  const std::vector<Command> commands = {listCommand(), runCommand(), checkCommand(), infoCommand(),     fkCommand(),        ikCommand(),
                                         dynamicsCommand(), workspaceCommand(), exportCommand()};
  return runCommandLine(commands, {argv + 1, argv + argc});
}
