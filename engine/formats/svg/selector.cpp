#include "formats/svg/selector.hpp"

#include <algorithm>
#include "core/text.hpp"
#include "formats/svg/attributes.hpp"

namespace workcell::svg {
namespace {

bool skipPrefix(std::string_view& rest, std::string_view prefix) {
  if (!rest.starts_with(prefix)) return false;
  rest.remove_prefix(prefix.size());
  return true;
}

/// A backslash makes the next character a part of the name.
std::string takeIdentifier(std::string_view& rest) {
  std::string name;
  for (; !rest.empty(); rest.remove_prefix(1)) {
    const bool escaped = rest.size() > 1 && skipPrefix(rest, "\\");
    const auto c = static_cast<unsigned char>(rest[0]);
    if (!escaped && std::isalnum(c) == 0 && c != '-' && c != '_' && c < 0x80) break;
    name += rest[0];
  }
  return name;
}

std::optional<std::string_view> takeUntil(std::string_view& rest, char closer) {
  const size_t end = rest.find(closer);
  if (end == std::string_view::npos) return std::nullopt;
  const std::string_view inside = trim(rest.substr(0, end));
  rest.remove_prefix(end + 1);
  return inside;
}

/// `2n+1`, `odd` or `3`, as a step and a first place.
bool readPlaces(std::string text, int& step, int& first) {
  constexpr double kLargest = 1e6;
  std::erase(text, ' ');
  if (text == "odd" || text == "even") text = text == "odd" ? "2n+1" : "2n";
  const size_t n = text.find('n');
  const std::string factor = n == std::string::npos ? "0" : text.substr(0, n);
  const std::string offset = text.substr(n + 1);
  const auto a = parseNumber(factor.empty() || factor == "-" || factor == "+" ? factor + "1" : factor);
  const auto b = parseNumber(offset.empty() ? "0" : offset);
  if (!a || !b || std::abs(*a) > kLargest || std::abs(*b) > kLargest) return false;
  step = static_cast<int>(*a);
  first = static_cast<int>(*b);
  return true;
}

bool attributeMatches(const std::string& actual, char comparison, const std::string& wanted) {
  switch (comparison) {
    case '=':
      return actual == wanted;
    case '~':
      return std::ranges::count(words(actual), wanted) > 0;
    case '|':
      return actual == wanted || actual.starts_with(wanted + '-');
    case '^':
      return actual.starts_with(wanted);
    case '$':
      return actual.ends_with(wanted);
    case '*':
      return actual.find(wanted) != std::string::npos;
    default:
      return true;
  }
}

}  // namespace

bool Selector::Test::holds(const PlacedElement& placed) const {
  if (kind == Kind::Type) return name == "*" || tagOf(placed.element) == name;
  if (kind == Kind::Attribute) {
    const std::optional<std::string> actual = placed.element.attribute(name);
    return actual && attributeMatches(*actual, comparison, value);
  }
  if (kind == Kind::Root) return placed.parent == nullptr;
  if (kind == Kind::FirstChild) return placed.index() == 0;
  if (kind == Kind::LastChild)
    return placed.parent == nullptr || &placed.element == &placed.parent->element.children.back();
  const int past = static_cast<int>(placed.index()) + 1 - first;
  return kind == Kind::NthChild && (step == 0 ? past == 0 : past % step == 0 && past / step >= 0);
}

bool Selector::takeTest(std::string_view& rest, Test& test) {
  using enum Test::Kind;
  if (skipPrefix(rest, "*")) {
    test = {Type, "*"};
    return true;
  }
  const char mark = rest.empty() ? ' ' : rest[0];
  const bool isType = std::string_view("#.[:").find(mark) == std::string_view::npos;
  ++specificity_[mark == '#' ? 0 : isType ? 2 : 1];
  if (!isType) rest.remove_prefix(1);
  if (mark == '[') rest = trim(rest);
  const std::string name = takeIdentifier(rest);
  if (name.empty()) return false;
  if (isType) test = {Type, name};
  if (mark == '#') test = {Attribute, "id", '=', name};
  if (mark == '.') test = {Attribute, "class", '~', name};
  if (mark == '[') {
    std::optional<std::string_view> inside = takeUntil(rest, ']');
    test = {Attribute, name};
    if (!inside || inside->empty()) return inside.has_value();
    test.comparison = inside->front();
    if (inside->find_first_of("~|^$*") == 0) inside->remove_prefix(1);
    if (!skipPrefix(*inside, "=")) return false;
    const std::string_view value = trim(*inside);
    const bool quoted = value.find_first_of("\"'") == 0;
    if (quoted && (value.size() < 2 || value.back() != value[0])) return false;
    test.value = quoted ? value.substr(1, value.size() - 2) : value;
  }
  if (mark != ':') return true;
  test.kind = name == "root" ? Root : name == "first-child" ? FirstChild : name == "last-child" ? LastChild : Never;
  if (name == "nth-child" && skipPrefix(rest, "(")) {
    const std::optional<std::string_view> places = takeUntil(rest, ')');
    test.kind = NthChild;
    return places && readPlaces(lowerCase(*places), test.step, test.first);
  }
  // Nobody points at a drawing.
  return test.kind != Never || std::ranges::count(words("hover focus active visited target"), name) > 0;
}

std::optional<Selector> Selector::parse(std::string_view text) {
  constexpr size_t kLongest = 1000;
  if (text.size() > kLongest) return std::nullopt;
  Selector selector;
  selector.parts_.emplace_back();
  for (text = trim(text); true;) {
    Test test;
    const bool negated = skipPrefix(text, ":not(");
    if (!selector.takeTest(text, test) || (negated && !skipPrefix(text, ")"))) return std::nullopt;
    test.negated = negated;
    selector.parts_.back().tests.push_back(std::move(test));
    if (text.empty()) return selector;
    const bool spaced = trim(text).size() < text.size();
    text = trim(text);
    if (text.find_first_of(">+~") == 0) {
      selector.parts_.push_back({text[0]});
      text = trim(text.substr(1));
    } else if (spaced) {
      selector.parts_.emplace_back();
    }
  }
}

bool Selector::matchesFrom(size_t part, const PlacedElement& placed, size_t& work) const {
  constexpr size_t kMostWork = 400'000'000;
  for (const Test& test : parts_[part].tests) {
    work += 4 + placed.element.attributes.size();
    for (const auto& [key, value] : placed.element.attributes) work += key == test.name ? value.size() : 0;
    if (work > kMostWork) throw InputError("the style sheets have too many rules for so many elements");
    if (test.holds(placed) == test.negated) return false;
  }
  if (part == 0) return true;
  const char combinator = parts_[part].combinator;
  if (combinator == '+' || combinator == '~') {
    for (size_t i = placed.index(); i > 0; --i) {
      if (matchesFrom(part - 1, {placed.parent->element.children[i - 1], placed.parent}, work)) return true;
      if (combinator == '+') break;
    }
    return false;
  }
  for (const PlacedElement* above = placed.parent; above != nullptr; above = above->parent) {
    if (matchesFrom(part - 1, *above, work)) return true;
    if (combinator == '>') break;
  }
  return false;
}

}  // namespace workcell::svg
