#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <csignal>
#include <cstring>

#include "cli/command.hpp"
#include "core/diagnostic.hpp"
#include "core/overloaded.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

void addOption(CLI::App& parser, const Option& option) {
  const auto addText = [&](auto* text) {
    return parser.add_option_function<std::string>(
        option.name, [text](const std::string& value) { *text = value; }, option.help);
  };
  const Overloaded add{[&](bool* flag) { return parser.add_flag(option.name, *flag, option.help); },
                       [&](std::vector<std::string>* list) {
                         const bool takesMany = !option.name.starts_with('-') || option.valueName.ends_with("...");
                         return parser.add_option(option.name, *list, option.help)->allow_extra_args(takesMany);
                       },
                       addText};
  std::visit(add, option.target)->type_name(option.valueName)->required(option.required);
}

const Command& findCommand(const std::vector<Command>& commands, const std::string& name) {
  std::vector<std::string> names;
  for (const Command& command : commands) {
    if (command.name == name) return command;
    names.push_back(command.name);
  }
  throw InputError(fmt::format("unknown command '{}'{}", name, suggestion(name, names)));
}

/// Says so if it has.
bool outputFailed() {
  if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0) return false;
  fmt::print(stderr, "error: cannot write to standard output: {}\n", std::strerror(errno));
  return true;
}

}  // namespace

int runCommandLine(const std::vector<Command>& commands, std::vector<std::string> arguments) {
  std::signal(SIGXFSZ, SIG_IGN);  // a file size limit is then an error of the write, like a full disk
  CLI::App parser("Workcell: will this robot do this job, how fast, and at what torque?", "workcell");
  parser.set_version_flag("--version", "workcell " WORKCELL_VERSION);
  parser.require_subcommand(1);
  for (const Command& command : commands) {
    CLI::App* own = parser.add_subcommand(command.name, command.summary);
    own->footer("Example:\n  " + command.example);
    for (const Option& option : command.options) addOption(*own, option);
  }
  parser.footer("Example:\n  workcell run pick-and-place --out out");
  try {
    if (!arguments.empty() && !arguments[0].starts_with('-')) findCommand(commands, arguments[0]);
    std::ranges::reverse(arguments);  // CLI11 takes them from the back
    parser.parse(arguments);
    const int status = findCommand(commands, parser.get_subcommands().front()->get_name()).run();
    return outputFailed() ? kExitBadInput : status;
  } catch (const CLI::ParseError& error) {
    return parser.exit(error) == 0 ? kExitPassed : kExitBadInput;
  } catch (const InputError& error) {
    fmt::print(stderr, "error: {}\n", error.what());
    return kExitBadInput;
  } catch (const std::exception& error) {
    if (outputFailed()) return kExitBadInput;
    fmt::print(stderr, "internal error: {}\n", error.what());
    return kExitFailed;
  }
}

}  // namespace workcell
