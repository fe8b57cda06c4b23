#pragma once

#include "formats/xacro/value.hpp"

namespace workcell::xacro {

/// Python's constants, its pure functions and those of `math`, by their own names or under `python.` and `math.`.
const Value* findBuiltin(const std::string& name);

}  // namespace workcell::xacro
