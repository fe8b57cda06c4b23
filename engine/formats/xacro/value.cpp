#include "formats/xacro/value.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "core/diagnostic.hpp"
#include "core/text.hpp"

namespace workcell::xacro {

Value::Value(List list) : data_(std::make_shared<List>(std::move(list))) {}
Value::Value(Dict dict) : data_(std::make_shared<Dict>(std::move(dict))) {}
Value::Value(Function function) : data_(std::make_shared<Function>(std::move(function))) {}

void Value::failAs(std::string_view wanted) const {
  throw InputError(fmt::format("expected {}, but {:.60} is of type {}", wanted, repr(), typeName()));
}

int64_t Value::whole() const {
  if (!isWhole()) failAs("a whole number");
  return holds<bool>() ? static_cast<int64_t>(std::get<bool>(data_)) : std::get<int64_t>(data_);
}

double Value::number() const {
  if (!isNumber()) failAs("a number");
  return isWhole() ? static_cast<double>(whole()) : std::get<double>(data_);
}

const std::string& Value::text() const {
  if (!isText()) failAs("text");
  return std::get<std::string>(data_);
}

std::string Value::typeName() const {
  constexpr std::array kNames{"NoneType", "bool", "int", "float", "str", "list", "dict", "function", "namespace"};
  return list() != nullptr && list()->isTuple ? "tuple" : kNames[data_.index()];
}

bool Value::truthy() const {
  if (isNumber()) return number() != 0;
  if (isText()) return !text().empty();
  if (list() != nullptr) return !list()->items.empty();
  if (dict() != nullptr) return !dict()->entries.empty();
  return !isNone();
}

std::string Value::repr() const {
  if (isNone()) return "None";
  if (holds<bool>()) return truthy() ? "True" : "False";
  if (isWhole()) return std::to_string(whole());
  if (isText()) return "'" + text() + "'";
  if (isNumber()) {
    const std::string digits = fmt::to_string(number());
    return digits.find_first_of(".en") == std::string::npos ? digits + ".0" : digits;
  }
  std::vector<std::string> parts;
  if (dict() != nullptr) {
    for (const auto& [key, value] : dict()->entries) parts.push_back(key.repr() + ": " + value.repr());
    return "{" + join(parts) + "}";
  }
  if (list() == nullptr) return function() != nullptr ? function()->name : "a namespace";
  for (const Value& item : list()->items) parts.push_back(item.repr());
  return list()->isTuple ? "(" + join(parts) + (parts.size() == 1 ? ",)" : ")") : "[" + join(parts) + "]";
}

std::vector<Value> Value::elements() const {
  if (list() != nullptr) return list()->items;
  std::vector<Value> items;
  if (dict() != nullptr) {
    for (const auto& entry : dict()->entries) items.push_back(entry.first);
  } else if (isText()) {
    for (const char c : text()) items.emplace_back(std::string(1, c));
  } else {
    failAs("a list");
  }
  return items;
}

bool Value::operator==(const Value& other) const {
  if (isNumber() && other.isNumber()) return number() == other.number();
  if (data_.index() != other.data_.index()) return false;
  if (list() != nullptr) return list()->isTuple == other.list()->isTuple && list()->items == other.list()->items;
  if (function() != nullptr) return function()->name == other.function()->name;
  if (dict() == nullptr) return data_ == other.data_;
  return dict()->entries.size() == other.dict()->entries.size() &&
         std::ranges::all_of(dict()->entries, [&](const auto& entry) {
           const Value* theirs = other.dict()->find(entry.first);
           return theirs != nullptr && *theirs == entry.second;
         });
}

const Value* Dict::find(const Value& key) const {
  const auto found = std::ranges::find(entries, key, &std::pair<Value, Value>::first);
  return found == entries.end() ? nullptr : &found->second;
}

const Value& Dict::at(const Value& key) const {
  if (const Value* value = find(key)) return *value;
  std::vector<std::string> keys;
  for (const auto& entry : entries) keys.push_back(entry.first.str());
  throw InputError(fmt::format("there is no key {:.60}{}", key.repr(), suggestion(key.str(), keys)));
}

void Dict::set(const Value& key, Value value) {
  constexpr size_t kMostKeys = 1000;
  if (key.list() != nullptr || key.dict() != nullptr) key.failAs("text or a number as a key");
  const auto found = std::ranges::find(entries, key, &std::pair<Value, Value>::first);
  (found == entries.end() ? entries.emplace_back(key, Value()) : *found).second = std::move(value);
  if (entries.size() > kMostKeys) throw InputError(fmt::format("the limit is {} keys in a dict", kMostKeys));
}

const Value& Arguments::operator[](size_t index) const {
  if (index >= positional.size()) throw InputError("a function is given too few arguments");
  return positional[index];
}

Value Arguments::optional(size_t index, const std::string& name, const Value& fallback) const {
  const Value* given = index < positional.size() ? &positional[index] : named.find(name);
  return given == nullptr ? fallback : *given;
}

Value Function::call(const Arguments& arguments) const {
  if (arguments.positional.size() > mostArguments) throw InputError(name + "() is given too many arguments");
  for (const auto& [key, value] : arguments.named.entries) {
    if (std::ranges::count(keywords, key.text()) + std::ranges::count(keywords, "*") > 0) continue;
    throw InputError(fmt::format("the argument '{}' of {}() is not supported", key.text(), name));
  }
  return body(arguments);
}

std::optional<Value> numberFromText(std::string_view text) {
  const auto number = parseNumber(text);
  if (!number) return std::nullopt;
  text = trim(text);
  if (text.starts_with('+')) text.remove_prefix(1);
  int64_t whole = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), whole);
  return error == std::errc() && end == text.data() + text.size() ? Value(whole) : Value(*number);
}

Value fromLiteral(Value value) {
  if (!value.isText()) return value;
  const std::string& text = value.text();
  if (text.size() >= 2 && text.front() == '\'' && text.back() == '\'') return text.substr(1, text.size() - 2);
  if (text == "true" || text == "True") return true;
  if (text == "false" || text == "False") return false;
  return numberFromText(text).value_or(value);
}

void checkLength(double length) {
  constexpr int kLongest = 200'000;
  if (length > kLongest) throw InputError(fmt::format("a text or list is longer than the limit of {}", kLongest));
}

}  // namespace workcell::xacro
