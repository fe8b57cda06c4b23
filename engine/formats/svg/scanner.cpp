#include "formats/svg/scanner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "core/diagnostic.hpp"

namespace workcell::svg {
namespace {

constexpr double kLargestNumber = 1e15;
constexpr size_t kQuotedCharacters = 20;

bool startsDigits(char c) { return (c >= '0' && c <= '9') || c == '.'; }

}  // namespace

char Scanner::peek() {
  position_ = std::min(text_.find_first_not_of(" \t\r\n\f,", position_), text_.size());
  return position_ < text_.size() ? text_[position_] : '\0';
}

bool Scanner::atNumber() {
  const char next = peek();
  return startsDigits(next) || next == '-' || next == '+';
}

void Scanner::expect(char wanted) {
  if (peek() != wanted) fail(fmt::format("'{}'", wanted));
  skip();
}

double Scanner::number() {
  const char sign = peek();
  const size_t digits = position_ + (sign == '-' || sign == '+' ? 1 : 0);
  if (digits >= text_.size() || !startsDigits(text_[digits])) fail("a number");
  double value = 0;
  const auto [end, error] = std::from_chars(text_.data() + digits, text_.data() + text_.size(), value);
  if (error == std::errc::invalid_argument) fail("a number");
  if (error != std::errc() || value > kLargestNumber) fail(fmt::format("a number within ±{:g}", kLargestNumber));
  position_ = static_cast<size_t>(end - text_.data());
  return sign == '-' ? -value : value;
}

Vec2 Scanner::pair() {
  const double x = number();
  return {x, number()};
}

bool Scanner::flag() {
  const char digit = peek();
  if (digit != '0' && digit != '1') fail("an arc's flag, 0 or 1");
  skip();
  return digit == '1';
}

std::string_view Scanner::word() {
  const auto inWord = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '%'; };
  peek();
  const size_t start = position_;
  while (position_ < text_.size() && inWord(text_[position_])) skip();
  return text_.substr(start, position_ - start);
}

void Scanner::fail(const std::string& expected) const {
  if (position_ >= text_.size()) throw InputError(fmt::format("{}: expected {} at the end", subject_, expected));
  size_t end = std::min(position_ + kQuotedCharacters, text_.size());
  while (end < text_.size() && (text_[end] & 0xc0) == 0x80) ++end;  // keeps a UTF-8 character whole
  throw InputError(fmt::format("{}: expected {} at character {}, '{}'", subject_, expected, position_ + 1,
                               text_.substr(position_, end - position_)));
}

}  // namespace workcell::svg
