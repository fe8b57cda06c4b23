#pragma once

#include "formats/xacro/budget.hpp"

namespace workcell::xacro {

/// The names an expression can see, besides the built-in ones.
struct Names {
  /// Looks in the expression's own scope, or in `within` if that is not null.
  std::function<std::optional<Value>(const std::string& name, Scope* within)> find;
  /// For a message about a misspelt name.
  std::function<std::vector<std::string>()> all;
};

/// The value of a Python expression. It can only compute: nothing reaches the system but through `names`.
Value evaluate(std::string_view source, const Names& names, Budget& budget);

}  // namespace workcell::xacro
