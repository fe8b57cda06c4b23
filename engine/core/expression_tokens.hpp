#pragma once

#include <vector>
#include "core/units.hpp"

namespace workcell {

/// A piece of a scene's expression.
struct ExpressionToken {
  enum class Kind { Number, Word, Signal, Symbol, End };

  Kind kind = Kind::End;
  std::string_view text;  ///< a part of the source; of `signal(NAME)`, the name
  Quantity number;        ///< with the unit that follows it
};

/// The last is End. Throws InputError.
std::vector<ExpressionToken> expressionTokens(std::string_view source);

/// A letter, a digit or an underscore. Whatever is not ASCII counts as a letter.
inline bool isNameCharacter(char c) {
  return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c & 0x80) != 0;
}

}  // namespace workcell
