#include "formats/xacro/lexer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "core/diagnostic.hpp"
#include "core/text.hpp"

namespace workcell::xacro {
namespace {

bool isDigit(char c) { return c >= '0' && c <= '9'; }

bool isNamePart(char c) {
  return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c & 0x80) != 0;
}

std::string take(std::string_view& rest, size_t count) {
  std::string taken(rest.substr(0, count));
  rest.remove_prefix(taken.size());
  return taken;
}

Token numberToken(std::string_view& rest) {
  size_t end = std::min(rest.find_first_not_of("0123456789."), rest.size());
  if (end + 1 < rest.size() && (rest[end] == 'e' || rest[end] == 'E') && rest[end + 1] != 'l') {
    end = rest.find_first_not_of("0123456789", end + 2);
  }
  return {Token::Kind::Number, take(rest, end)};
}

Token textToken(std::string_view& rest) {
  Token token{Token::Kind::Text, ""};
  for (size_t i = 1; i < rest.size(); ++i) {
    if (rest[i] == rest[0]) {
      rest.remove_prefix(i + 1);
      return token;
    }
    const size_t escape =
        rest[i] == '\\' && i + 1 < rest.size() ? std::string_view("nt\\'\"").find(rest[i + 1]) : std::string::npos;
    token.text += escape == std::string::npos ? rest[i] : "\n\t\\'\""[escape];
    if (escape != std::string::npos) ++i;
  }
  throw InputError("a quote is not closed");
}

Token nameToken(std::string_view& rest) {
  constexpr std::array kKeywords{"and", "or", "not", "in", "is", "if", "else", "for", "lambda", "import"};
  const std::string name = take(rest, std::ranges::find_if_not(rest, isNamePart) - rest.begin());
  if (name.starts_with("__")) throw InputError(fmt::format("names such as '{}' are not supported", name));
  return {std::ranges::count(kKeywords, name) > 0 ? Token::Kind::Symbol : Token::Kind::Name, name};
}

Token nextToken(std::string_view& rest) {
  constexpr std::array kPairs{"**", "//", "==", "!=", "<=", ">=", "<<", ">>", ":="};
  if (isDigit(rest[0]) || (rest[0] == '.' && rest.size() > 1 && isDigit(rest[1]))) return numberToken(rest);
  if (rest.starts_with("u'") || rest.starts_with("u\"")) rest.remove_prefix(1);  // Python 2's mark of Unicode text
  if (rest[0] == '\'' || rest[0] == '"') return textToken(rest);
  if (isNamePart(rest[0])) return nameToken(rest);
  return {Token::Kind::Symbol, take(rest, std::ranges::count(kPairs, rest.substr(0, 2)) > 0 ? 2 : 1)};
}

}  // namespace

std::vector<Token> tokenize(std::string_view source) {
  constexpr size_t kMostTokens = 2000;
  std::vector<Token> tokens;
  while (!(source = trim(source)).empty()) {
    tokens.push_back(nextToken(source));
    if (tokens.size() > kMostTokens)
      throw InputError(fmt::format("the limit is {} terms in an expression", kMostTokens));
  }
  tokens.emplace_back();
  return tokens;
}

}  // namespace workcell::xacro
