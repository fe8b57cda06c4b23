#pragma once

#include "formats/xacro/context.hpp"
#include "formats/xacro/scope.hpp"

namespace workcell::xacro {

/// The text with each `${expression}` and `$(command)` replaced. One that stands alone keeps its type.
Value substitute(std::string_view text, Scope& scope, Context& context);

/// A property is evaluated when it is first used, in the scope that defines it.
std::optional<Value> findProperty(const std::string& name, Scope& scope, Context& context);

}  // namespace workcell::xacro
