#include "formats/xacro/evaluator.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/diagnostic.hpp"
#include "core/text.hpp"
#include "formats/xacro/builtins.hpp"
#include "formats/xacro/methods.hpp"
#include "formats/xacro/operators.hpp"
#include "formats/xacro/parser.hpp"

namespace workcell::xacro {
namespace {

class Evaluator {
 public:
  Evaluator(const Names& names, Budget& budget) : names_(names), budget_(budget) {}

  Value valueOf(const Expression& e) {
    const Budget::Level level(budget_);
    Value value = compute(e);
    budget_.spend(value.isText() ? value.text().size() : value.dict() != nullptr ? value.dict()->entries.size() : 0);
    return value;
  }

 private:
  using Kind = Expression::Kind;

  Value compute(const Expression& e) {
    const auto part = [&](size_t index) { return valueOf(e.parts[index]); };
    switch (e.kind) {
      case Kind::Constant:
        return e.value;
      case Kind::Name:
        return named(e.text);
      case Kind::Not:
        return !part(0).truthy();
      case Kind::And:
      case Kind::Or: {
        const Value left = part(0);
        return left.truthy() == (e.kind == Kind::Or) ? left : part(1);
      }
      case Kind::Sign: {
        const Value operand = part(0);
        if (!operand.isNumber()) operand.failAs("a number");
        return arithmetic("*", operand, int64_t{e.text == "-" ? -1 : 1});
      }
      case Kind::Arithmetic: {
        const std::vector<Value> operands = paidParts(e);
        return paid(arithmetic(e.text, operands[0], operands[1]));
      }
      case Kind::Comparison:
        return holds(e);
      case Kind::Labelled:
        return part(0);
      case Kind::Conditional:
        return part(part(1).truthy() ? 0 : 2);
      case Kind::List:
      case Kind::Tuple:
        return paid(List{paidParts(e), e.kind == Kind::Tuple});
      case Kind::Dict:
        return paid(dictionary(paidParts(e)));
      case Kind::Comprehension:
        return paid(comprehension(e));
      case Kind::Attribute:
        return attribute(e);
      case Kind::Index: {
        const Value owner = part(0);
        return itemAt(owner, paid(part(1)));
      }
      case Kind::Slice: {
        const std::vector<Value> v = paidParts(e);
        return slice(v[0], v[1], v[2], v[3]);
      }
      case Kind::Call:
        return paid(call(e));
    }
    throw std::logic_error("unknown kind of expression");
  }

  /// For a value that is about to be walked or kept. A text may be taken apart into letters.
  Value paid(Value value) {
    budget_.spendOn(value);
    if (value.isText()) budget_.spend(value.text().size() * sizeof(Value) / 2);
    return value;
  }

  std::vector<Value> paidParts(const Expression& e) {
    std::vector<Value> values;
    for (const Expression& part : e.parts) values.push_back(paid(valueOf(part)));
    return values;
  }

  std::optional<Value> find(const std::string& name) {
    budget_.spend(loopVariables_.size());
    const auto variable = std::find_if(loopVariables_.rbegin(), loopVariables_.rend(),
                                       [&](const auto& entry) { return entry.first == name; });
    if (variable != loopVariables_.rend()) return variable->second;
    if (auto value = names_.find(name, nullptr)) return value;
    const Value* builtin = findBuiltin(name);
    return builtin == nullptr ? std::nullopt : std::optional(*builtin);
  }

  Value named(const std::string& name) {
    if (const auto value = find(name)) return *value;
    const std::string hint = suggestion(name, names_.all());
    throw InputError(fmt::format("'{:.60}' is not defined, or not supported{}", name, hint.ends_with('?') ? hint : ""));
  }

  bool holds(const Expression& chain) {
    Value left = paid(valueOf(chain.parts[0]));
    for (size_t i = 1; i < chain.parts.size(); ++i) {
      Value right = valueOf(chain.parts[i]);
      const bool looksAtKeysOnly = right.dict() != nullptr && chain.parts[i].text.ends_with("in");
      if (!compare(chain.parts[i].text, left, looksAtKeysOnly ? right : paid(right))) return false;
      left = std::move(right);
    }
    return true;
  }

  static Dict dictionary(const std::vector<Value>& keysAndValues) {
    Dict dict;
    for (size_t i = 0; i < keysAndValues.size(); i += 2) dict.set(keysAndValues[i], keysAndValues[i + 1]);
    return dict;
  }

  List comprehension(const Expression& e) {
    const std::vector<Expression>& variables = e.parts[1].parts;
    List result;
    for (const Value& item : paid(valueOf(e.parts[2])).elements()) {
      const std::vector<Value> values = variables.size() == 1 ? std::vector{item} : paid(item).elements();
      if (values.size() != variables.size()) item.failAs(fmt::format("{} values", variables.size()));
      for (size_t i = 0; i < values.size(); ++i) loopVariables_.emplace_back(variables[i].text, values[i]);
      if (e.parts.size() == 3 || valueOf(e.parts[3]).truthy()) result.items.push_back(paid(valueOf(e.parts[0])));
      loopVariables_.resize(loopVariables_.size() - values.size());
    }
    return result;
  }

  Value attribute(const Expression& e) {
    const Expression& ownerExpression = e.parts[0];
    const bool inModule =
        ownerExpression.kind == Kind::Name && !find(ownerExpression.text) &&
        (ownerExpression.text == "math" || ownerExpression.text == "python" || ownerExpression.text == "xacro");
    if (inModule) return named(ownerExpression.text + "." + e.text);
    const Value owner = valueOf(ownerExpression);
    if (owner.scope() != nullptr) {
      if (const auto value = names_.find(e.text, owner.scope())) return *value;
      throw InputError(fmt::format("the namespace has no property '{}'", e.text));
    }
    if (const Value* entry = owner.dict() != nullptr ? owner.dict()->find(e.text) : nullptr) return *entry;
    if (auto method = findMethod(owner, e.text)) {
      method->body = [&budget = budget_, owner, body = method->body](const Arguments& arguments) {
        budget.spendOn(owner);
        return body(arguments);
      };
      return *method;
    }
    if (owner.dict() != nullptr) return owner.dict()->at(e.text);
    throw InputError(fmt::format("'.{}' is not supported on a value of type {}", e.text, owner.typeName()));
  }

  Value call(const Expression& e) {
    const bool mapping = e.parts.size() == 3 && e.parts[0].kind == Kind::Name && e.parts[0].text == "map";
    const Value callee = valueOf(e.parts[mapping ? 1 : 0]);
    if (callee.function() == nullptr) callee.failAs("a function");
    if (mapping) {
      List results;
      for (const Value& item : paid(valueOf(e.parts[2])).elements())
        results.items.push_back(paid(callee.function()->call({{item}})));
      return results;
    }
    Arguments arguments;
    for (size_t i = 1; i < e.parts.size(); ++i) {
      const Value value = paid(valueOf(e.parts[i]));
      if (e.parts[i].kind == Kind::Labelled) {
        arguments.named.set(e.parts[i].text, value);
      } else {
        arguments.positional.push_back(value);
      }
    }
    return callee.function()->call(arguments);
  }

  const Names& names_;
  Budget& budget_;
  std::vector<std::pair<std::string, Value>> loopVariables_;
};

}  // namespace

Value evaluate(std::string_view source, const Names& names, Budget& budget) {
  constexpr size_t kUnitsPerLetter = 30;
  budget.spend(kUnitsPerLetter * source.size());
  Value value = Evaluator(names, budget).valueOf(parseExpression(source));
  budget.spendOn(value);
  return value;
}

}  // namespace workcell::xacro
