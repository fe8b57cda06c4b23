#include "formats/xacro/builtins.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "core/diagnostic.hpp"
#include "core/math.hpp"
#include "core/text.hpp"
#include "formats/xacro/operators.hpp"

namespace workcell::xacro {
namespace {

using Args = const Arguments&;
constexpr size_t kAnyNumber = SIZE_MAX;

Value truncated(double number) {
  if (!(std::abs(number) < 0x1p62)) throw InputError(fmt::format("{} is too large for a whole number", number));
  return static_cast<int64_t>(number);
}

Value finiteResult(const std::string& name, double result) {
  if (!std::isfinite(result)) throw InputError(name + "() has no finite value for this argument");
  return result;
}

Value toFloat(Args args) {
  if (!args[0].isText()) return args[0].number();
  const std::string text = lowerCase(trim(args[0].text()));
  if (text == "inf" || text == "-inf") return text == "inf" ? kInfinity : -kInfinity;
  return numberFromText(text).value_or(args[0]).number();
}

Value toInt(Args args) {
  return args[0].isText() ? numberFromText(args[0].text()).value_or(args[0]).whole() : truncated(args[0].number());
}

/// Halves go to the even side, and decimals are those of the exact binary value, as in Python.
Value rounded(Args args) {
  const Value digits = args.optional(1, "ndigits");
  if (digits.isNone()) return truncated(std::nearbyint(args[0].number()));
  const auto places = static_cast<int>(std::clamp<int64_t>(digits.whole(), -300, 300));
  const double unit = std::pow(10.0, -places);
  const double result = places < 0
                            ? std::nearbyint(args[0].number() / unit) * unit
                            : parseNumber(fmt::format("{:.{}f}", args[0].number(), places)).value_or(args[0].number());
  return args[0].isWhole() ? truncated(result) : result;
}

Value extreme(std::string_view better, Args args) {
  const std::vector<Value> items = args.positional.size() > 1 ? args.positional : args[0].elements();
  if (items.empty()) throw InputError("an empty list has no least or greatest item");
  return *std::ranges::min_element(items, [&](const Value& a, const Value& b) { return compare(better, a, b); });
}

Value sumOf(Args args) {
  Value total = int64_t{0};
  for (const Value& item : args[0].elements()) total = arithmetic("+", total, item.isNumber() ? item : item.number());
  return total;
}

Value rangeOf(Args args) {
  const bool fromZero = args.positional.size() < 2;
  const double start = fromZero ? 0 : static_cast<double>(args[0].whole());
  const auto stop = static_cast<double>(args[fromZero ? 0 : 1].whole());
  const auto step = static_cast<double>(args.optional(2, "", int64_t{1}).whole());
  if (step == 0) throw InputError("the step of range() cannot be zero");
  const double count = std::ceil((stop - start) / step);
  checkLength(count);
  List numbers;
  for (int i = 0; i < count; ++i) numbers.items.push_back(truncated(start + i * step));
  return numbers;
}

Value makeDict(Args args) {
  Dict dict;
  const Value source = args.optional(0, "", List());
  if (source.dict() != nullptr) {
    dict = *source.dict();
  } else {
    for (const Value& pair : source.elements()) dict.set(itemAt(pair, int64_t{0}), itemAt(pair, int64_t{1}));
  }
  for (const auto& [key, value] : args.named.entries) dict.set(key, value);
  return dict;
}

Value zipped(const std::vector<Value>& sources) {
  List rows;
  for (size_t column = 0; column < sources.size(); ++column) {
    const std::vector<Value> items = sources[column].elements();
    if (column == 0) std::generate_n(std::back_inserter(rows.items), items.size(), [] { return List{{}, true}; });
    rows.items.resize(std::min(rows.items.size(), items.size()));
    for (size_t row = 0; row < rows.items.size(); ++row) rows.items[row].list()->items.push_back(items[row]);
  }
  return rows;
}

Value lengthOf(Args args) { return std::ssize(args[0].elements()); }

Value sortedItems(Args args) {
  List list{args[0].elements()};
  std::ranges::stable_sort(list.items, [](const Value& a, const Value& b) { return compare("<", a, b); });
  return list;
}

Value isInstance(Args args) {
  const std::vector<Value> types = args[1].list() != nullptr ? args[1].elements() : std::vector{args[1]};
  return std::ranges::any_of(types, [&](const Value& type) {
    return type.repr() == args[0].typeName() || (type.repr() == "int" && args[0].isWhole());
  });
}

Value typeOf(Args args) {
  const Value* type = findBuiltin(args[0].typeName());
  return type == nullptr ? Value() : *type;
}

std::vector<Function> pythonFunctions() {
  return {
      {"float", 1, toFloat},
      {"int", 1, toInt},
      {"bool", 1, [](Args a) { return a[0].truthy(); }},
      {"str", 1, [](Args a) { return a.optional(0, "", std::string()).str(); }},
      {"repr", 1, [](Args a) { return a[0].repr(); }},
      {"list", 1, [](Args a) { return List{a.optional(0, "", List()).elements()}; }},
      {"tuple", 1,
       [](Args a) {
         return List{a.optional(0, "", List()).elements(), true};
       }},
      {"dict", 1, makeDict, {"*"}},
      {"len", 1, lengthOf},
      {"abs", 1, [](Args a) { return arithmetic("*", a[0], int64_t{std::signbit(a[0].number()) ? -1 : 1}); }},
      {"round", 2, rounded, {"ndigits"}},
      {"min", kAnyNumber, [](Args a) { return extreme("<", a); }},
      {"max", kAnyNumber, [](Args a) { return extreme(">", a); }},
      {"sum", 1, sumOf},
      {"any", 1, [](Args a) { return std::ranges::any_of(a[0].elements(), &Value::truthy); }},
      {"all", 1, [](Args a) { return std::ranges::all_of(a[0].elements(), &Value::truthy); }},
      {"range", 3, rangeOf},
      {"sorted", 1, sortedItems},
      {"reversed", 1, [](Args a) { return slice(List{a[0].elements()}, {}, {}, int64_t{-1}); }},
      {"zip", kAnyNumber, [](Args a) { return zipped(a.positional); }},
      {"enumerate", 1,
       [](Args a) {
         return zipped({rangeOf({{lengthOf(a)}}), a[0]});
       }},
      {"isinstance", 2, isInstance},
      {"type", 1, typeOf},
  };
}

Dict mathModule() {
  const std::map<std::string, double (*)(double)> ofOne{{"sin", std::sin},
                                                        {"cos", std::cos},
                                                        {"tan", std::tan},
                                                        {"asin", std::asin},
                                                        {"acos", std::acos},
                                                        {"atan", std::atan},
                                                        {"sinh", std::sinh},
                                                        {"cosh", std::cosh},
                                                        {"tanh", std::tanh},
                                                        {"asinh", std::asinh},
                                                        {"acosh", std::acosh},
                                                        {"atanh", std::atanh},
                                                        {"exp", std::exp},
                                                        {"log10", std::log10},
                                                        {"log2", std::log2},
                                                        {"sqrt", std::sqrt},
                                                        {"fabs", std::fabs},
                                                        {"radians", [](double x) { return x * kDegree; }},
                                                        {"degrees", [](double x) { return x * (180 / kPi); }}};
  const std::map<std::string, double (*)(double, double)> ofTwo{{"atan2", std::atan2},
                                                                {"pow", std::pow},
                                                                {"fmod", std::fmod},
                                                                {"hypot", std::hypot},
                                                                {"copysign", std::copysign}};
  const std::map<std::string, double (*)(double)> toWhole{
      {"floor", std::floor}, {"ceil", std::ceil}, {"trunc", std::trunc}};
  Dict math;
  const auto add = [&](const Function& function) { math.set(function.name, function); };
  for (const auto& f : ofOne) add({f.first, 1, [f](Args a) { return finiteResult(f.first, f.second(a[0].number())); }});
  for (const auto& f : ofTwo) {
    add({f.first, 2, [f](Args a) { return finiteResult(f.first, f.second(a[0].number(), a[1].number())); }});
  }
  for (const auto& f : toWhole) add({f.first, 1, [f](Args a) { return truncated(f.second(a[0].number())); }});
  add({"log", 2, [](Args a) {
         return finiteResult("log", std::log(a[0].number()) / std::log(a.optional(1, "", std::numbers::e).number()));
       }});
  for (const auto& [name, value] :
       {std::pair{"pi", kPi}, {"tau", 2 * kPi}, {"e", std::numbers::e}, {"inf", kInfinity}}) {
    math.set(std::string(name), value);
  }
  return math;
}

std::map<std::string, Value> allBuiltins() {
  std::map<std::string, Value> names{{"True", true}, {"False", false}, {"None", Value()}};
  for (const Function& function : pythonFunctions()) names[function.name] = names["python." + function.name] = function;
  for (const auto& [name, value] : mathModule().entries) names[name.text()] = names["math." + name.text()] = value;
  return names;
}

}  // namespace

const Value* findBuiltin(const std::string& name) {
  static const std::map<std::string, Value> builtins = allBuiltins();
  const auto found = builtins.find(name);
  return found == builtins.end() ? nullptr : &found->second;
}

}  // namespace workcell::xacro
