#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace workcell {

/// As `decodeText`, but for the zero bytes that some exporters leave at the end of a file.
std::string meshText(std::string bytes);

/// Takes the next line off the front of a text, without its line end.
std::string_view takeLine(std::string_view& rest);

/// Takes the next word off the front of a text; empty at its end.
std::string_view takeWord(std::string_view& rest);

/// A finite number, which may have a decimal comma or Fortran's D for E.
std::optional<float> meshNumber(std::string_view word);

}  // namespace workcell
