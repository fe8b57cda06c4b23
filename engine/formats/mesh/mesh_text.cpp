#include "formats/mesh/mesh_text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include "core/encoding.hpp"
#include "core/text.hpp"

namespace workcell {

std::string meshText(std::string bytes) {
  const bool narrow = bytes.size() > 4 && bytes.find('\0') >= 4;  // in UTF-16 the last zero is part of a character
  if (narrow) bytes.erase(bytes.find_last_not_of('\0') + 1);
  return decodeText(std::move(bytes));
}

std::string_view takeLine(std::string_view& rest) {
  const std::string_view line = rest.substr(0, rest.find('\n'));
  rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  return line;
}

std::string_view takeWord(std::string_view& rest) {
  const char* first = rest.data();
  const char* const end = first + rest.size();
  while (first != end && static_cast<unsigned char>(*first) <= ' ') ++first;
  const char* last = first;
  while (last != end && static_cast<unsigned char>(*last) > ' ') ++last;
  rest = {last, end};
  return {first, last};
}

std::optional<float> meshNumber(std::string_view word) {
  double value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size()) {
    std::string plain = lowerCase(word);
    std::ranges::replace(plain, ',', '.');
    std::ranges::replace(plain, 'd', 'e');
    value = parseNumber(plain).value_or(NAN);
  }
  return std::abs(value) <= std::numeric_limits<float>::max() ? std::optional(static_cast<float>(value)) : std::nullopt;
}

}  // namespace workcell
