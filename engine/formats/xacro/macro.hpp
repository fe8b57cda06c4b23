#pragma once

#include "formats/xml.hpp"

namespace workcell::xacro {

struct Parameter {
  std::string name;  ///< a block's starts with * or **
  std::optional<std::string> fallback;
  bool forwarded = false;  ///< `^`: the caller's property of the same name comes before the fallback

  bool isBlock() const { return name.starts_with('*'); }
};

struct Macro {
  std::vector<Parameter> parameters;
  const XmlElement* body = nullptr;
};

/// Reads `a b:=1 c:=^ d:=^|'x y' *block`. Throws InputError.
std::vector<Parameter> parseParameters(std::string_view text);

}  // namespace workcell::xacro
