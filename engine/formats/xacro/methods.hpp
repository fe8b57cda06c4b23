#pragma once

#include "formats/xacro/value.hpp"

namespace workcell::xacro {

/// A method of a text, list or dict, bound to it.
std::optional<Function> findMethod(const Value& owner, const std::string& name);

}  // namespace workcell::xacro
