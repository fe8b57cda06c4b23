#pragma once

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace workcell {

inline constexpr int kExitPassed = 0;
inline constexpr int kExitFailed = 1;
inline constexpr int kExitBadInput = 2;

/// A flag such as "--out", or a positional argument such as "SCENE". Values stay text: commands read them with units.
struct Option {
  std::string name;
  std::variant<bool*, std::string*, std::optional<std::string>*, std::vector<std::string>*> target;
  std::string help;
  std::string valueName;  ///< as in "DIR"; with "..." after it, a flag takes several values at once
  bool required = false;
};

/// A command as plain data, so that only one file pays for compiling the parser.
struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Option> options;
  std::function<int()> run;  ///< owns what the options point to, and returns the exit status
};

/// Parses the arguments, runs the chosen command and reports its errors.
int runCommandLine(const std::vector<Command>& commands, std::vector<std::string> arguments);

}  // namespace workcell
