#include "core/expression.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <span>
#include "core/diagnostic.hpp"
#include "core/expression_tokens.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

constexpr std::array<std::string_view, 8> kFunctions{"min", "max", "abs", "sqrt", "sin", "cos", "floor", "mod"};
constexpr std::array<std::string_view, 8> kOtherWords{"and", "or", "not", "true", "false", "signal", "pi", "π"};
constexpr std::array<std::string_view, 6> kComparisons{"<", "<=", ">", ">=", "==", "!="};

/// Decimals are not exact in binary, and yet 0.3 / 0.1 must be 3 and 0.1 + 0.2 equal to 0.3.
bool nearlyEqual(double a, double b) { return std::abs(a - b) <= 1e-12 * std::max(std::abs(a), std::abs(b)); }

double snappedToWhole(double value) { return nearlyEqual(value, std::round(value)) ? std::round(value) : value; }

Amount withValue(Amount unit, double value) {
  if (std::isinf(value)) throw InputError("the result is not a finite number");
  unit.value = value;
  return unit;
}

double truthOf(double value) { return std::isnan(value) ? value : value != 0 ? 1 : 0; }

double compared(std::string_view sign, double a, double b) {
  if (std::isnan(a) || std::isnan(b)) return NAN;
  const bool holds =
      nearlyEqual(a, b) ? sign == "==" || sign == "<=" || sign == ">=" : sign == "!=" || sign[0] == (a < b ? '<' : '>');
  return holds ? 1 : 0;
}

/// Recursive descent, from the operator that binds least to the one that binds most.
class ExpressionReader {
 public:
  ExpressionReader(std::string_view text, const ExpressionNames& names)
      : tokens_(expressionTokens(text)), names_(names) {}

  Amount whole() {
    const Amount result = logic("or");
    if (next().kind != Kind::End) failAtNext();
    return withValue(result, snappedToWhole(result.value));
  }

 private:
  using Kind = ExpressionToken::Kind;

  const ExpressionToken& next() const { return tokens_[position_]; }

  bool take(std::string_view text) {
    if (next().kind == Kind::Signal || next().text != text) return false;
    ++position_;
    return true;
  }

  [[noreturn]] void failAtNext() const {
    std::string_view text = next().text;
    if (next().kind == Kind::End) throw InputError("a number or a closing bracket is missing at the end");
    if (text == ",") throw InputError("there is a comma; write decimals with a point");
    if (text == "=") throw InputError("write == to compare");
    if (text == "^") throw InputError("there is no ^; multiply instead");
    if (takeUnit(text)) throw InputError(fmt::format("a unit follows a number only, so write * 1 {}", next().text));
    throw InputError(fmt::format("'{}' cannot stand here", next().text));
  }

  /// A fault of the value, and not of the text. It does not count on a side of `and` or `or` that may be skipped.
  double undefined(const char* cause) const {
    if (skippable_ == 0) throw InputError(cause);
    return NAN;
  }

  Amount logic(std::string_view word) {
    const double decisive = word == "or" ? 1 : 0;
    const auto operand = [&] { return word == "or" ? logic("and") : negation(); };
    Amount result = operand();
    while (take(word)) {
      const double left = truthOf(result.value);
      const int skips = left == 1 - decisive ? 0 : 1;
      skippable_ += skips;
      const double right = truthOf(operand().value);
      skippable_ -= skips;
      result = {left == decisive || right == decisive ? decisive : std::isnan(left) ? left : right};
    }
    return result;
  }

  Amount negation() {
    int count = 0;
    while (take("not")) ++count;
    const Amount operand = comparison();
    if (count == 0) return operand;
    return {count % 2 == 1 ? 1 - truthOf(operand.value) : truthOf(operand.value)};
  }

  /// `0 < x < 1` means what it does in mathematics.
  Amount comparison() {
    Amount left = sum();
    std::optional<double> holds;
    while (next().kind == Kind::Symbol && std::ranges::count(kComparisons, next().text) > 0) {
      const std::string_view sign = tokens_[position_++].text;
      const Amount right = sum();
      commonUnit(left, right, "compare");
      const double link = compared(sign, left.value, right.value);
      holds = holds == 0.0 || link == 0 ? 0 : holds.value_or(1) * link;
      left = right;
    }
    return holds ? Amount{*holds} : left;
  }

  Amount sum() {
    Amount result = product();
    for (bool adds = false; (adds = take("+")) || take("-");) {
      const Amount term = product();
      const double change = adds ? term.value : -term.value;
      result = withValue(commonUnit(result, term, adds ? "add" : "subtract"),
                         nearlyEqual(result.value, -change) ? 0 : result.value + change);
    }
    return result;
  }

  Amount product() {
    Amount result = signedFactor();
    for (bool times = false; (times = take("*")) || take("/");) {
      const Amount factor = signedFactor();
      const double value = times ? result.value * factor.value : quotient(result.value, factor.value);
      result = withValue(productUnit(result, factor, times ? 1 : -1), value);
    }
    return result;
  }

  double quotient(double a, double b) const { return b == 0 ? undefined("division by zero") : a / b; }

  Amount signedFactor() {
    const bool negative = take("-");
    if (!negative) take("+");
    const Amount factor = atom();
    return negative ? withValue(factor, -factor.value) : factor;
  }

  Amount atom() {
    const ExpressionToken& token = next();
    if (take("(")) {
      const std::vector<Amount> inside = arguments();
      if (inside.size() > 1) throw InputError("there is a comma; write decimals with a point");
      return inside[0];
    }
    if (token.kind == Kind::Symbol || token.kind == Kind::End) failAtNext();
    if (token.kind == Kind::Word && (token.text == "and" || token.text == "or" || token.text == "not")) failAtNext();
    ++position_;
    const std::string name(token.text);
    if (token.kind == Kind::Number) return withValue(Amount::of(token.number), token.number.value);
    if (token.kind == Kind::Signal) return {names_.signal(name)};
    if (name == "true" || name == "false") return {name == "true" ? 1.0 : 0.0};
    if (!take("(")) return names_.variable(name);
    if (std::ranges::count(kFunctions, name) > 0) return call(name, arguments());
    std::vector<std::string> known(kFunctions.begin(), kFunctions.end());
    known.emplace_back("signal");
    throw InputError(fmt::format("unknown function '{}'{}", name, suggestion(name, known)));
  }

  /// Up to and with the closing bracket.
  std::vector<Amount> arguments() {
    constexpr int kDeepestBrackets = 32;
    if (++depth_ > kDeepestBrackets)
      throw InputError(fmt::format("brackets are nested past the limit of {}", kDeepestBrackets));
    std::vector<Amount> all{logic("or")};
    while (take(",")) all.push_back(logic("or"));
    if (!take(")")) failAtNext();
    --depth_;
    return all;
  }

  static Amount extreme(bool least, const std::vector<Amount>& given) {
    Amount best = given[0];
    for (const Amount& other : std::span(given).subspan(1)) {
      const bool better = std::isnan(other.value) || (least ? other.value < best.value : other.value > best.value);
      best = withValue(commonUnit(best, other, "compare"), better ? other.value : best.value);
    }
    return best;
  }

  Amount root(Amount square) const {
    if (std::ranges::any_of(square.powers, [](int power) { return power % 2 != 0; }))
      throw InputError(fmt::format("the square root of {} has no unit", square.kindInWords()));
    for (int& power : square.powers) power /= 2;
    return withValue(square,
                     square.value < 0 ? undefined("the square root of a negative number") : std::sqrt(square.value));
  }

  /// It has the sign of `b`, so that mod(-1, 4) is 3.
  Amount remainder(const Amount& a, const Amount& b) const {
    const double whole = std::floor(snappedToWhole(quotient(a.value, b.value))) * b.value;
    return withValue(commonUnit(a, b, "take the remainder of"), nearlyEqual(a.value, whole) ? 0 : a.value - whole);
  }

  Amount call(const std::string& name, const std::vector<Amount>& given) const {
    if (name == "min" || name == "max") {
      if (given.size() < 2) throw InputError(fmt::format("{} takes two numbers or more", name));
      return extreme(name == "min", given);
    }
    if (given.size() != (name == "mod" ? 2 : 1))
      throw InputError(fmt::format("{} takes {}", name, name == "mod" ? "two numbers" : "one number"));
    const Amount& x = given[0];
    if (name == "mod") return remainder(x, given[1]);
    if (name == "abs") return withValue(x, std::abs(x.value));
    if (name == "sqrt") return root(x);
    if (name == "floor") return {std::floor(snappedToWhole(x.quantity().as(Dimension::Number)))};
    const double angle = x.quantity().as(Dimension::Angle);
    return {name == "sin" ? std::sin(angle) : std::cos(angle)};
  }

  std::vector<ExpressionToken> tokens_;
  const ExpressionNames& names_;
  size_t position_ = 0;
  int depth_ = 0;
  int skippable_ = 0;
};

}  // namespace

Amount evaluateExpression(std::string_view text, const ExpressionNames& names) {
  // A lone number has a grammar of its own, in which `1/2 in` is half an inch.
  if (const std::optional<Quantity> number = quantityIn(text)) return Amount::of(*number);
  if (trim(text).empty()) throw InputError("'' is not a finite number");
  try {
    return ExpressionReader(text, names).whole();
  } catch (const InputError& error) {
    const bool quotesIt = error.cause().find(fmt::format("'{}'", text)) != std::string::npos;
    if (quotesIt || !error.where().file.empty()) throw;
    throw InputError(fmt::format("in '{:.80}': {}", text, error.cause()));
  }
}

void checkVariableName(const std::string& name) {
  if (name.empty() || (name[0] >= '0' && name[0] <= '9') || !std::ranges::all_of(name, isNameCharacter)) {
    throw InputError(
        fmt::format("'{}' cannot be a name in an expression: use letters, digits and _, and start with a "
                    "letter",
                    name));
  }
  if (std::ranges::count(kFunctions, name) > 0 || std::ranges::count(kOtherWords, name) > 0)
    throw InputError(fmt::format("'{}' has a meaning of its own in an expression; choose another name", name));
}

}  // namespace workcell
