#pragma once

#include <string>
#include <string_view>

#include "core/math.hpp"

namespace workcell::svg {

/// Reads SVG's lists of numbers, which need no separator where none is in doubt: "1-2.5.5" is 1, -2.5 and 0.5.
class Scanner {
 public:
  /// `subject` names the text in errors.
  Scanner(std::string_view text, std::string subject) : text_(text), subject_(std::move(subject)) {}

  /// The next character after white space and commas, or 0 at the end.
  char peek();
  bool atEnd() { return peek() == 0; }
  bool atNumber();
  void skip() { ++position_; }
  void expect(char wanted);

  double number();
  Vec2 pair();
  /// One digit, 0 or 1.
  bool flag();
  /// A run of letters and percent signs, which may be empty.
  std::string_view word();

  /// Throws InputError, quoting the text from here on.
  [[noreturn]] void fail(const std::string& expected) const;

 private:
  std::string_view text_;
  std::string subject_;
  size_t position_ = 0;
};

}  // namespace workcell::svg
