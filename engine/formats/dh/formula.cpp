#include "formats/dh/formula.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "core/diagnostic.hpp"
#include "core/math.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

constexpr size_t kLongestFormula = 200;
constexpr size_t kMostFormulaTerms = 16;
constexpr size_t kHighestFormulaDegree = 3;  // a mass times a length squared

bool startsSymbol(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

std::string_view leadingSymbol(std::string_view text) {
  if (text.empty() || !startsSymbol(text[0])) return {};
  const auto continues = [](char c) { return startsSymbol(c) || c == '_' || (c >= '0' && c <= '9'); };
  return text.substr(0, std::ranges::find_if_not(text, continues) - text.begin());
}

class FormulaParser {
 public:
  FormulaParser(std::string_view text, Dimension dimension) : text_(text), rest_(trim(text)), dimension_(dimension) {}

  Formula whole() {
    Formula result = sum();
    if (!rest_.empty()) fail(fmt::format("expected +, -, * or / before '{}'", rest_));
    return result;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { throw InputError(fmt::format("in '{}': {}", text_, cause)); }

  bool take(std::string_view token) {
    if (!rest_.starts_with(token)) return false;
    rest_ = trim(rest_.substr(token.size()));
    return true;
  }

  void add(Formula& formula, std::vector<std::string> symbols, double coefficient) const {
    constexpr double kLargest = 1e12;
    if (symbols.size() > kHighestFormulaDegree)
      fail(fmt::format("the limit is {} symbols in a product", kHighestFormulaDegree));
    std::ranges::sort(symbols);
    const double total = formula.terms[symbols] += coefficient;
    if (!(std::abs(total) <= kLargest)) fail("a number is too large");
    if (total == 0) formula.terms.erase(symbols);
    if (formula.terms.size() > kMostFormulaTerms) fail(fmt::format("the limit is {} terms", kMostFormulaTerms));
  }

  Formula times(const Formula& left, const Formula& right) const {
    Formula result;
    for (const auto& [first, a] : left.terms) {
      for (const auto& [second, b] : right.terms) {
        std::vector<std::string> both = first;
        both.insert(both.end(), second.begin(), second.end());
        add(result, both, a * b);
      }
    }
    return result;
  }

  Formula sum() {
    Formula result;
    for (bool first = true;; first = false) {
      const bool minus = take("-") || take("−");
      if (!minus && !take("+") && !first) return result;
      for (const auto& [symbols, coefficient] : product().terms)
        add(result, symbols, minus ? -coefficient : coefficient);
    }
  }

  Formula product() {
    Formula result = power();
    while (true) {
      if (take("*")) {
        result = times(result, power());
      } else if (take("/")) {
        const Formula divisor = power();
        if (divisor.terms.empty() || !divisor.symbols().empty()) fail("only a number other than 0 can divide");
        result = times(result, Formula::of(1 / divisor.valueAt({})));
      } else {
        return result;
      }
    }
  }

  Formula power() {
    Formula base = operand();
    if (!take("^") && !take("**")) return base;
    if (take("2")) return times(base, base);
    if (take("3")) return times(base, times(base, base));
    fail("a power is 2 or 3");
  }

  Formula operand() {
    if (take("(")) {
      Formula inner = sum();
      if (!take(")")) fail("a bracket is not closed");
      return inner;
    }
    const std::string name(leadingSymbol(rest_));
    if (name.empty()) return Formula::of(number());
    take(name);
    if (name == "pi") return Formula::of(kPi);
    const size_t stem = name.starts_with("qd") ? 2 : name.starts_with('q') ? 1 : 0;
    if (stem > 0 && name.size() > stem && name.find_first_not_of("0123456789", stem) == std::string::npos)
      fail(fmt::format("'{}' is a joint's variable, which is added to the row by its type; leave it out", name));
    return {{{{name}, 1.0}}};
  }

  double number() {
    double ignored = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), ignored);
    if (error != std::errc()) fail("expected a number or a symbol");
    const std::string digits(rest_.data(), end);
    take(digits);
    const std::string unit(leadingSymbol(rest_));
    take(unit);
    const std::optional<Quantity> quantity = quantityIn(digits + " " + unit);
    if (!quantity) fail(fmt::format("'{0}' is no unit; for a product write {1}*{0}", unit, digits));
    return quantity->as(dimension_);
  }

  std::string_view text_;
  std::string_view rest_;
  Dimension dimension_;
};

}  // namespace

Formula Formula::of(double number) {
  Formula result;
  if (number != 0) result.terms[{}] = number;
  return result;
}

std::vector<std::string> Formula::symbols() const {
  std::vector<std::string> names;
  for (const auto& [product, coefficient] : terms) {
    for (const std::string& name : product) {
      if (std::ranges::count(names, name) == 0) names.push_back(name);
    }
  }
  return names;
}

double Formula::valueAt(const std::map<std::string, double>& values) const {
  double total = 0;
  for (const auto& [product, coefficient] : terms) {
    double term = coefficient;
    for (const std::string& name : product) term *= values.contains(name) ? values.at(name) : 0;
    total += term;
  }
  return total;
}

bool isFormula(std::string_view text) {
  if (quantityIn(text)) return false;
  bool expectsOperand = true;
  for (size_t i = 0; i < text.size(); ++i) {
    const std::string name = expectsOperand ? lowerCase(leadingSymbol(text.substr(i))) : "";
    if (!name.empty() && name != "pi" && name != "nan" && name != "inf") return true;
    if (text[i] != ' ') expectsOperand = std::string_view("+-*/(").find(text[i]) != std::string_view::npos;
    if (text.substr(0, i + 1).ends_with("−")) expectsOperand = true;
  }
  return false;
}

Formula parseFormula(std::string_view text, Dimension dimension) {
  if (text.size() > kLongestFormula)
    throw InputError(fmt::format("the limit for a formula is {} characters", kLongestFormula));
  return FormulaParser(text, dimension).whole();
}

}  // namespace workcell
