#pragma once

#include <map>
#include <set>

#include "core/diagnostic.hpp"
#include "formats/packages.hpp"
#include "formats/xacro/budget.hpp"

namespace workcell::xacro {

/// What one expansion knows of the world outside its scopes: arguments, files and the environment.
class Context {
 public:
  Context(const std::map<std::string, std::string>& args, PackageFinder& packages, Warnings& warnings);

  Budget budget;
  std::vector<Path> openFiles;  ///< the robot file, then what is being included
  Location where;               ///< of the element at work

  void declareArgument(const std::string& name, const std::optional<std::string>& fallback);
  std::optional<std::string> findArgument(const std::string& name);
  void warnOfUnusedArguments();
  void warn(const std::string& message);

  /// Throws InputError, naming an argument that may need setting.
  Path findFile(const std::string& reference);
  /// The same for a path with `*`, `?` or `[]` in it, in the order of their names.
  std::vector<Path> findFiles(const std::string& pattern);

  /// The text of `$(name operands...)`. Throws InputError.
  std::string command(const std::string& name, const std::vector<std::string>& operands);

  /// `xacro.load_yaml` and its kin.
  std::optional<Value> function(const std::string& name);

 private:
  std::string argument(const std::string& name);
  Value loadYaml(const std::string& reference);

  std::map<std::string, std::string> given_;
  std::map<std::string, std::string> defaults_;
  std::set<std::string> mentioned_;
  PackageFinder& packages_;
  Warnings& warnings_;
};

}  // namespace workcell::xacro
