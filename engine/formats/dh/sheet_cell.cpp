#include "formats/dh/sheet_cell.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/diagnostic.hpp"
#include "core/expression.hpp"
#include "core/text.hpp"
#include "formats/dh/formula.hpp"

namespace workcell {
namespace {

constexpr std::string_view kDigits = "0123456789";

/// As in "1,250": one to three digits that do not start with zero, the mark, and three digits.
bool couldBeThousands(const std::string& text, char mark) {
  const size_t at = text.find(mark);
  const size_t first = text.find_first_of(kDigits);
  if (at == std::string::npos || first >= at || at - first > 3 || text[first] == '0') return false;
  return std::min(text.find_first_not_of(kDigits, at + 1), text.size()) == at + 4;
}

/// Takes a term such as "q2", "theta_2*" or "d3(t)" out of a sum.
std::string takeVariable(std::string& text) {
  const std::string lower = lowerCase(text);
  for (const std::string_view stem : {"theta", "th", "q", "d"}) {
    for (size_t at = 0; (at = lower.find(stem, at)) != std::string::npos; ++at) {
      const std::string before(trim(text.substr(0, at)));
      size_t end = std::min(lower.find_first_not_of("0123456789_*i", at + stem.size()), lower.size());
      if (lower.compare(end, 3, "(t)") == 0) end += 3;
      const std::string after(trim(text.substr(end)));
      const bool isTerm = (before.empty() || before.ends_with('+') || before.ends_with('-')) &&
                          (after.empty() || after[0] == '+' || after[0] == '-');
      if (!isTerm) continue;
      if (before.ends_with('-'))
        throw InputError(fmt::format("'{}' runs the joint backwards, which a DH row cannot", text));
      std::string variable = text.substr(at, end - at);
      text = before.substr(0, before.size() - 1) + after;
      return variable;
    }
  }
  return "";
}

/// Whether a term of a sum has no unit. Zero needs none, and a multiple of pi is in radians.
bool hasBareTerm(std::string sum) {
  std::erase_if(sum, [](char c) { return c == '(' || c == ')'; });
  std::ranges::replace(sum, '-', '+');
  return std::ranges::any_of(split(sum, '+'), [](const std::string& term) {
    const std::optional<Quantity> quantity = quantityIn(term);
    const bool hasPi = term.find("pi") != std::string::npos;
    return quantity && quantity->dimension == Dimension::Number && quantity->value != 0 && !hasPi;
  });
}

/// A sum such as "200 + 100" as one number. Any other text stays, to be read as a quantity or a formula, or refused.
std::string workedOut(const std::string& text) {
  if (quantityIn(text) || isFormula(text) || text.find_first_of("+-(") == std::string::npos) return text;
  const ExpressionNames none{[](const std::string&) -> Amount { throw InputError("no names"); },
                             [](const std::string&) -> double { throw InputError("no signals"); }};
  Amount amount;
  try {
    amount = evaluateExpression(text, none);
  } catch (const InputError&) {
    return text;
  }
  if (amount.isPlain() && text.find("pi") == std::string::npos) return fmt::format("{}", amount.value);
  // A bare term would be taken as SI here, though its column may have another unit.
  if (hasBareTerm(text)) throw InputError(fmt::format("in '{}', give every number its unit, or none", text));
  return fmt::format("{} {}", amount.value, amount.isPlain() ? "rad" : siUnit(amount.quantity().dimension));
}

}  // namespace

bool SheetCell::isBare() const {
  return !constant.empty() && constant.find_first_not_of("0123456789.eE+-*/ ") == std::string::npos;
}

bool showsDecimalMark(const std::string& text, char mark) {
  return text.find(mark) != std::string::npos && !couldBeThousands(text, mark);
}

std::vector<std::string> vectorParts(std::string text) {
  std::erase_if(text, [](char c) { return c == '[' || c == ']' || c == '(' || c == ')'; });
  const char separator = text.find(';') != std::string::npos ? ';' : ',';
  return split(text, separator).size() == 3 ? split(text, separator) : words(text);
}

SheetCell readCell(const std::string& text, const DecimalMarks& likely) {
  constexpr size_t kLongestCell = 200;
  if (text.size() > kLongestCell) throw InputError("this cell is too long to be a number");
  const bool bothMarks = text.find(',') != std::string::npos && text.find('.') != std::string::npos;
  if (bothMarks || (couldBeThousands(text, ',') && !likely.comma) || (couldBeThousands(text, '.') && !likely.point)) {
    throw InputError(
        fmt::format("in '{}' it is unclear which mark is decimal and which sets off thousands; "
                    "use one decimal mark throughout, and none for thousands",
                    text));
  }
  SheetCell cell{.constant = text == "-" ? "" : text};
  if (cell.constant.starts_with('\''))
    cell.constant.erase(0, 1);  // how a spreadsheet keeps "-pi/2" from being a formula
  std::ranges::replace(cell.constant, ',', '.');
  cell.whole = cell.constant;
  cell.variable = takeVariable(cell.constant);
  cell.constant = workedOut(cell.constant);
  return cell;
}

}  // namespace workcell
