#include "formats/xacro/yaml_value.hpp"

#include <algorithm>
#include <charconv>

#include "core/math.hpp"
#include "core/text.hpp"
#include "formats/xacro/evaluator.hpp"
#include "formats/yaml/unit_tag.hpp"

namespace workcell::xacro {
namespace {

Value taggedNumber(const YamlNode& node, Budget& budget) {
  const double unit = unitOfTag(node);
  const Names none{[](const std::string&, Scope*) { return std::nullopt; }, [] { return std::vector<std::string>(); }};
  return locatingErrors(node.where, [&] { return evaluate(node.text, none, budget).number() * unit; });
}

std::optional<Value> wholeInBase(std::string digits, int base, int64_t sign) {
  std::erase(digits, '_');
  int64_t value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
  if (digits.starts_with('-') || error != std::errc() || end != digits.data() + digits.size()) return std::nullopt;
  return Value(sign * value);
}

/// As in 1:30, which is 90.
std::optional<Value> inBaseSixty(const std::string& digits, int64_t sign) {
  const std::vector<std::string> parts = split(digits, ':');
  double value = 0;
  for (size_t i = 0; i < parts.size(); ++i) {
    const size_t point = parts[i].find('.');
    const double part = parseNumber(parts[i]).value_or(-1);
    if (part < 0 || (i + 1 < parts.size() && point != std::string::npos)) return std::nullopt;
    if (i > 0 && (part >= 60 || parts[i].substr(0, point).size() > 2)) return std::nullopt;
    value = 60 * value + part;
  }
  if (digits.find('.') != std::string::npos) return Value(static_cast<double>(sign) * value);
  if (digits[0] == '0' || value > 0x1p53) return std::nullopt;
  return Value(sign * static_cast<int64_t>(value));
}

/// PyYAML follows YAML 1.1: 010 is octal, and a float needs a point and a sign in its exponent, so 1e-3 is text.
std::optional<Value> pyYamlNumber(const std::string& text) {
  const bool hasSign = text.starts_with('-') || text.starts_with('+');
  const int64_t sign = text.starts_with('-') ? -1 : 1;
  std::string digits = text.substr(hasSign ? 1 : 0);
  if (digits == ".inf" || digits == ".Inf" || digits == ".INF") return Value(static_cast<double>(sign) * kInfinity);
  if (text == ".nan" || text == ".NaN" || text == ".NAN") return Value(std::nan(""));
  if (digits.find_first_of(hasSign ? "0123456789" : "0123456789.") != 0) return std::nullopt;
  if (digits.starts_with("0x") || digits.starts_with("0b"))
    return wholeInBase(digits.substr(2), digits[1] == 'x' ? 16 : 2, sign);
  const size_t exponent = digits.find_first_not_of("0123456789_.:");
  if (digits.find_first_of(".:") == std::string::npos) return wholeInBase(digits, digits[0] == '0' ? 8 : 10, sign);
  if (exponent != std::string::npos && digits.find_first_of("+-") != exponent + 1) return std::nullopt;
  std::erase(digits, '_');
  if (digits.find(':') != std::string::npos)
    return exponent == std::string::npos ? inBaseSixty(digits, sign) : std::nullopt;
  const std::optional<double> value = parseNumber(digits);
  return value ? std::optional(Value(static_cast<double>(sign) * *value)) : std::nullopt;
}

Value scalarValue(const YamlNode& node) {
  if (node.tag.ends_with(":float")) return numberFromText(node.text).value_or(node.text).number();
  if (node.tag.ends_with(":str") || (node.quoted && node.tag.empty())) return node.text;
  const auto isOneOf = [&](const char* spellings) { return std::ranges::count(words(spellings), node.text) > 0; };
  if (isOneOf("true True TRUE yes Yes YES on On ON")) return true;
  if (isOneOf("false False FALSE no No NO off Off OFF")) return false;
  return pyYamlNumber(node.text).value_or(node.text);
}

}  // namespace

Value valueFromYaml(const YamlNode& node, Budget& budget) {
  budget.spend(sizeof(YamlNode) + node.text.size());
  if (node.tag.starts_with('!')) return taggedNumber(node, budget);
  if (node.isNull()) return {};
  if (node.isScalar()) return scalarValue(node);
  List list;
  Dict dict;
  for (const YamlNode& item : node.items) {
    if (node.isList()) {
      list.items.push_back(valueFromYaml(item, budget));
    } else {
      budget.spend(dict.entries.size());
      const std::optional<Value> number = item.keyQuoted ? std::nullopt : pyYamlNumber(item.key);
      dict.set(number.value_or(item.key), valueFromYaml(item, budget));
    }
  }
  return node.isList() ? Value(std::move(list)) : Value(std::move(dict));
}

}  // namespace workcell::xacro
