#include "cli/commands.hpp"

int main(int argc, char** argv) {
  using namespace workcell;
  std::vector<Command> commands = {listCommand(), runCommand(),      checkCommand(),     infoCommand(),  fkCommand(),
                                   ikCommand(),   dynamicsCommand(), workspaceCommand(), exportCommand()};
  for (const auto& group : {editCommands(), resultCommands()})
    commands.insert(commands.end(), group.begin(), group.end());
  return runCommandLine(commands, {argv + 1, argv + argc});
}
