#include "scene_file/scope.hpp"

#include <fmt/format.h>
#include "core/expression.hpp"
#include "core/expression_tokens.hpp"
#include "core/text.hpp"

namespace workcell {

InputError unknownName(const std::string& word, const std::vector<std::string>& known) {
  return InputError(fmt::format("unknown name '{}': it is not a finite number, a param or a variable{}", word,
                                known.empty() ? "" : suggestion(word, known)));
}

Scope Scope::open() {
  Scope scope;
  scope.isOpen_ = true;
  scope.signals_ = [](const Name&) { return NAN; };
  return scope;
}

Scope Scope::withoutValues() const {
  Scope scope = *this;
  scope.hidesValues_ = true;
  return scope;
}

Scope Scope::with(Variable variable) const {
  Scope inner = *this;
  std::erase_if(inner.variables_, [&](const Variable& outer) { return outer.name == variable.name; });
  if (!variable.name.empty()) inner.variables_.push_back(std::move(variable));
  return inner;
}

Scope Scope::withoutVariables() const {
  Scope outer = *this;
  outer.variables_.clear();
  return outer;
}

const Variable* Scope::find(const std::string& word) const {
  const auto found = std::ranges::find(variables_, word, &Variable::name);
  return found == variables_.end() ? nullptr : &*found;
}

bool Scope::knows(const std::string& word) const {
  return isUndecided(word) || find(word) != nullptr || (scene_ != nullptr && scene_->params.contains(word));
}

bool Scope::isUndecided(const std::string& word) const {
  if (isOpen_) return !word.empty() && std::ranges::all_of(word, isNameCharacter);
  const Variable* variable = find(word);
  return variable != nullptr && variable->number && variable->number->anyUnit;
}

Amount Scope::valueOf(const std::string& word) const {
  if (isOpen_) return Amount::unknown();
  if (const Variable* variable = find(word)) {
    if (variable->number) return *variable->number;
    if (variable->notANumber) throw InputError(*variable->notANumber);
    throw InputError(fmt::format("'{}' stands for the name '{}', and not for a number", word, variable->text));
  }
  if (scene_ != nullptr && scene_->params.contains(word)) {
    Amount param = scene_->params.at(word);
    if (hidesValues_) param.value = NAN;
    return param;
  }
  std::vector<std::string> known;
  for (const Variable& variable : variables_) known.push_back(variable.name);
  if (scene_ != nullptr) {
    for (const auto& [param, value] : scene_->params) known.push_back(param);
  }
  throw unknownName(word, known);
}

double Scope::signal(const Name& given) const {
  if (!signals_) throw InputError("only a step can read a signal");
  return signals_({name(given.text), given.where});
}

Amount Scope::evaluate(const Name& expression) const {
  const ExpressionNames names{[&](const std::string& word) { return valueOf(word); },
                              [&](const std::string& word) {
                                return signal({word, expression.where});
                              }};
  return locatingErrors(expression.where, [&] { return evaluateExpression(expression.text, names); });
}

/// Only what stands before the slash, or else `each: part` would change `eye/part`.
std::string Scope::name(const std::string& text) const {
  const std::string owner = text.substr(0, text.find('/'));
  const Variable* variable = find(owner);
  return variable == nullptr || variable->text.empty() ? text : variable->text + text.substr(owner.size());
}

Name Scope::frame(const Name& given) const {
  const std::string text = name(given.text);
  const auto [owner, rest] = splitFrame(text);
  if (rest.empty() || scene_ == nullptr || scene_->findPattern(owner) == nullptr) return {text, given.where};
  const double number = evaluate({rest, given.where}).value;
  return {fmt::format("{}/{:g}", owner, std::isnan(number) ? 0.0 : number + 0.0), given.where};
}

Variable Scope::variable(const std::string& variableName, const Name& value) const {
  if (const Variable* same = find(value.text)) return {variableName, same->number, same->text, same->notANumber};
  Variable variable{variableName};
  const bool isNamed = scene_ != nullptr && scene_->hasName(splitFrame(name(value.text)).first);
  try {
    variable.number = evaluate(value);
  } catch (const InputError& error) {
    // It may be a signal, a file or a colour, so the fault only counts if it is used as a number.
    if (!isNamed) variable.notANumber = error;
  }
  if (isNamed) variable.text = frame(value).text;
  if (variable.notANumber) variable.text = name(value.text);
  return variable;
}

}  // namespace workcell
