#include "core/expression_tokens.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <charconv>
#include "core/diagnostic.hpp"
#include "core/math.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

using TokenKind = ExpressionToken::Kind;

constexpr std::string_view kMinusSign = "−";  // as word processors write it

std::string_view leadingWord(std::string_view text) {
  const std::string_view word = text.substr(0, std::ranges::find_if_not(text, isNameCharacter) - text.begin());
  return word.substr(0, word.find(kMinusSign));
}

bool isPi(std::string_view word) { return word == "pi" || word == "π"; }

/// Digits, pi or both, and the unit after them.
ExpressionToken takeNumber(std::string_view& rest) {
  const std::string_view start = rest;
  double value = 1;
  if (!isPi(leadingWord(rest))) {
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value);
    if (error != std::errc()) throw InputError(fmt::format("'{}' is not a finite number", rest));
    rest = trim(rest.substr(end - rest.data()));
  }
  if (const std::string_view word = leadingWord(rest); isPi(word)) {
    value *= kPi;
    rest = trim(rest.substr(word.size()));
  }
  const Quantity unit = takeUnit(rest).value_or(Quantity{1});
  if (const std::string_view word = leadingWord(rest); !word.empty() && word != "and" && word != "or") {
    const std::string_view number = start.substr(0, start.size() - rest.size() + word.size());
    if (word[0] < '0' || word[0] > '9') parseQuantity(number);  // for its error, which offers the nearest unit
    throw InputError(fmt::format("an operator is missing before '{}'", word));
  }
  return {TokenKind::Number, trim(start.substr(0, start.size() - rest.size())), {value * unit.value, unit.dimension}};
}

/// The name in `signal(NAME)` may hold any mark, such as the slash of `belt/count`.
ExpressionToken takeSignal(std::string_view& rest) {
  const size_t close = rest.find(')');
  if (!rest.starts_with('(') || close == std::string_view::npos) throw InputError("write signal(NAME)");
  std::string_view name = trim(rest.substr(1, close - 1));
  if (name.size() > 1 && (name[0] == '"' || name[0] == '\'') && name.back() == name[0])
    name = name.substr(1, name.size() - 2);
  if (name.empty()) throw InputError("write signal(NAME)");
  rest.remove_prefix(close + 1);
  return {TokenKind::Signal, name};
}

ExpressionToken takeToken(std::string_view& rest) {
  constexpr std::array<std::string_view, 5> kLongSymbols{"<=", ">=", "==", "!=", kMinusSign};
  const std::string_view word = leadingWord(rest);
  if ((rest[0] >= '0' && rest[0] <= '9') || rest[0] == '.' || isPi(word)) return takeNumber(rest);
  const auto* symbol = std::ranges::find_if(kLongSymbols, [&](std::string_view it) { return rest.starts_with(it); });
  const std::string_view text = word.empty() ? rest.substr(0, symbol == kLongSymbols.end() ? 1 : symbol->size()) : word;
  rest = trim(rest.substr(text.size()));
  if (word == "signal") return takeSignal(rest);
  return {word.empty() ? TokenKind::Symbol : TokenKind::Word, text == kMinusSign ? "-" : text};
}

}  // namespace

std::vector<ExpressionToken> expressionTokens(std::string_view source) {
  constexpr size_t kLongestExpression = 1000;
  if (source.size() > kLongestExpression)
    throw InputError(fmt::format("the limit is {} characters in an expression", kLongestExpression));
  std::vector<ExpressionToken> tokens;
  while (!(source = trim(source)).empty()) tokens.push_back(takeToken(source));
  tokens.emplace_back();
  return tokens;
}

}  // namespace workcell
