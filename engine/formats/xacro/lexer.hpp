#pragma once

#include <string>
#include <vector>

namespace workcell::xacro {

struct Token {
  enum class Kind { Number, Text, Name, Symbol, End };  ///< Python's keywords are symbols

  Kind kind = Kind::End;
  std::string text;
};

/// The tokens of a Python expression; the last is End. Throws InputError.
std::vector<Token> tokenize(std::string_view source);

}  // namespace workcell::xacro
