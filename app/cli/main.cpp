#include "cli/commands.hpp"
#include "gui/app.hpp"

int main(int argc, char** argv) {
  using namespace workcell;
  std::vector<Command> commands = {listCommand(),     runCommand(),       checkCommand(), newCommand(),
                                   setCommand(),      schemaCommand(),    plotCommand(),  sweepCommand(),
                                   mergeCommand(),    infoCommand(),      fkCommand(),    ikCommand(),
                                   dynamicsCommand(), workspaceCommand(), exportCommand()};
  commands.insert(commands.end(), {deriveCommand(), compareCommand(), identifyCommand(), importCommand()});
  std::vector<std::string> arguments(argv + 1, argv + argc);
#if WORKCELL_GRAPHICS
  commands.insert(commands.end(), {guiCommand(), renderCommand()});
  if (arguments.empty() && hasDisplay()) arguments = {"gui"};
#endif
  if (arguments.empty()) arguments = {"run", WORKCELL_FIRST_SCENE};
  return runCommandLine(commands, arguments);
}
