#include "formats/xacro/operators.hpp"

#include <fmt/format.h>
#include <fmt/printf.h>

#include <algorithm>
#include <cmath>
#include <cstring>

#include "core/diagnostic.hpp"

namespace workcell::xacro {
namespace {

constexpr double kLargestExactWhole = 0x1p53;

double realArithmetic(std::string_view symbol, double a, double b) {
  if (symbol == "+") return a + b;
  if (symbol == "-") return a - b;
  if (symbol == "*") return a * b;
  if (symbol == "**") return std::pow(a, b);
  if (b == 0) throw InputError("division by zero");
  if (symbol == "/") return a / b;
  double remainder = std::fmod(a, b);
  if (remainder != 0 && (remainder < 0) != (b < 0)) remainder += b;
  return symbol == "%" ? remainder : std::round((a - remainder) / b);
}

Value numberArithmetic(std::string_view symbol, const Value& left, const Value& right) {
  const double result = realArithmetic(symbol, left.number(), right.number());
  if (!std::isfinite(result) && std::isfinite(left.number()) && std::isfinite(right.number())) {
    throw InputError(fmt::format("{} {} {} is not a finite number", left.repr(), symbol, right.repr()));
  }
  const bool fractional = symbol == "/" || (symbol == "**" && right.number() < 0);
  const bool whole = left.isWhole() && right.isWhole() && !fractional && std::abs(result) < kLargestExactWhole;
  return whole ? Value(static_cast<int64_t>(result)) : Value(result);
}

Value repeated(const Value& sequence, int64_t times) {
  const std::vector<Value> once = sequence.elements();
  checkLength(static_cast<double>(once.size()) * static_cast<double>(times));
  std::string text;
  List list{.isTuple = sequence.typeName() == "tuple"};
  for (int64_t i = 0; i < times && !once.empty(); ++i) {
    if (sequence.isText()) {
      text += sequence.text();
    } else {
      list.items.insert(list.items.end(), once.begin(), once.end());
    }
  }
  return sequence.isText() ? Value(text) : Value(std::move(list));
}

std::string formatField(const std::string& field, const Value& value) {
  constexpr size_t kLongestField = 7;  // as in "%-10.3f"
  const char type = field.back();
  try {
    if (field.size() <= kLongestField) {
      if (type == 's') return fmt::sprintf(field, value.str());
      if (type == 'f' || type == 'e' || type == 'g') return fmt::sprintf(field, value.number());
      const bool fits = std::abs(value.number()) < kLargestExactWhole;
      if ((type == 'd' || type == 'i') && fits) return fmt::sprintf(field, static_cast<int64_t>(value.number()));
    }
  } catch (const fmt::format_error& error) {
    throw InputError(fmt::format("the format '{}' is wrong: {}", field, error.what()));
  }
  throw InputError(fmt::format("the format '{:.20}' is not supported", field));
}

std::string percentFormat(const std::string& pattern, const Value& given) {
  const std::vector<Value> values = given.typeName() == "tuple" ? given.elements() : std::vector{given};
  std::string text;
  size_t used = 0;
  for (size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] != '%' || pattern[i + 1] == '%') {
      text += pattern[i];
      i += pattern[i] == '%' ? 1 : 0;
      continue;
    }
    const size_t end = pattern.find_first_not_of("0123456789.+- ", i + 1);
    if (end == std::string::npos || used == values.size()) throw InputError("a format has more fields than values");
    text += formatField(pattern.substr(i, end - i + 1), values[used++]);
    checkLength(static_cast<double>(text.size()));
    i = end;
  }
  if (used != values.size()) throw InputError("a format has more values than fields");
  return text;
}

bool holdsItem(const Value& container, const Value& item) {
  if (container.dict() != nullptr) return container.dict()->find(item) != nullptr;
  if (!container.isText()) return std::ranges::count(container.elements(), item) > 0;
  const std::string& text = container.text();
  return memmem(text.data(), text.size(), item.text().data(), item.text().size()) != nullptr;
}

bool isLess(const Value& left, const Value& right) {
  if (left.isText()) return left.text() < right.text();
  if (left.list() == nullptr || right.list() == nullptr) return left.number() < right.number();
  const auto [mine, theirs] = std::ranges::mismatch(left.list()->items, right.list()->items);
  return theirs != right.list()->items.end() && (mine == left.list()->items.end() || isLess(*mine, *theirs));
}

}  // namespace

Value arithmetic(std::string_view symbol, const Value& left, const Value& right) {
  if (left.isNumber() && right.isNumber()) return numberArithmetic(symbol, left, right);
  if (symbol == "%" && left.isText()) return percentFormat(left.text(), right);
  if (symbol == "*" && right.isWhole()) return repeated(left, right.whole());
  if (symbol == "*" && left.isWhole()) return repeated(right, left.whole());
  if (symbol == "+" && left.isText() && right.isText()) {
    checkLength(static_cast<double>(left.text().size() + right.text().size()));
    return left.text() + right.text();
  }
  if (symbol == "+" && left.list() != nullptr && right.list() != nullptr) {
    List both = *left.list();
    both.items.insert(both.items.end(), right.list()->items.begin(), right.list()->items.end());
    return both;
  }
  throw InputError(fmt::format("'{}' does not apply to the {} {:.60} and the {} {:.60}", symbol, left.typeName(),
                               left.repr(), right.typeName(), right.repr()));
}

bool compare(std::string_view symbol, const Value& left, const Value& right) {
  if (symbol == "==" || symbol == "!=") return (left == right) == (symbol == "==");
  if (symbol.starts_with("is")) return (left.typeName() == right.typeName() && left == right) == (symbol == "is");
  if (symbol.ends_with("in")) return holdsItem(right, left) == (symbol == "in");
  return (symbol[0] == '<' ? isLess(left, right) : isLess(right, left)) || (symbol.ends_with('=') && left == right);
}

size_t positionIn(size_t size, const Value& index) {
  const auto count = static_cast<int64_t>(size);
  if (index.whole() < -count || index.whole() >= count) {
    throw InputError(fmt::format("the index {} is outside the {} items", index.whole(), size));
  }
  return index.whole() < 0 ? index.whole() + count : index.whole();
}

Value itemAt(const Value& owner, const Value& index) {
  if (const Dict* dict = owner.dict()) return dict->at(index);
  if (const List* list = owner.list()) return list->items[positionIn(list->items.size(), index)];
  if (!owner.isText()) owner.failAs("a list or a dict");
  return owner.text().substr(positionIn(owner.text().size(), index), 1);
}

Value slice(const Value& owner, const Value& start, const Value& stop, const Value& step) {
  const std::vector<Value> items = owner.elements();
  const int64_t size = std::ssize(items);
  const int64_t stride = step.isNone() ? 1 : std::clamp(step.whole(), -size - 1, size + 1);
  if (stride == 0) throw InputError("a slice's step cannot be zero");
  const int64_t low = stride > 0 ? 0 : -1;
  const int64_t high = low + size;
  const auto bound = [&](const Value& given, int64_t otherwise) {
    return given.isNone() ? otherwise : std::clamp(given.whole() + (given.whole() < 0 ? size : 0), low, high);
  };
  const int64_t end = bound(stop, stride > 0 ? high : low);
  List picked{.isTuple = owner.typeName() == "tuple"};
  for (int64_t i = bound(start, stride > 0 ? low : high); stride > 0 ? i < end : i > end; i += stride) {
    picked.items.push_back(items[i]);
  }
  if (!owner.isText()) return picked;
  std::string text;
  for (const Value& letter : picked.items) text += letter.text();
  return text;
}

}  // namespace workcell::xacro
