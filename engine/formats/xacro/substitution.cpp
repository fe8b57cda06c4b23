#include "formats/xacro/substitution.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "formats/xacro/evaluator.hpp"

namespace workcell::xacro {
namespace {

/// Where the bracket that starts the text is closed.
size_t closingBracket(std::string_view text) {
  const char closer = text[0] == '{' ? '}' : ')';
  int open = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] == text[0]) ++open;
    if (text[i] == closer && --open == 0) return i;
  }
  throw InputError(fmt::format("'${:.60}' lacks its closing '{}'", text, closer));
}

/// `$(eval)` sees the arguments as well as the properties.
Value expressionValue(const std::string& source, bool seesArguments, Scope& scope, Context& context) {
  const auto find = [&](const std::string& name, Scope* within) -> std::optional<Value> {
    if (within != nullptr) return findProperty(name, *within, context);
    if (const auto argument = seesArguments ? context.findArgument(name) : std::nullopt) return fromLiteral(*argument);
    if (auto property = findProperty(name, scope, context)) return property;
    if (seesArguments && (name == "true" || name == "false")) return name == "true";
    if (!seesArguments || name != "arg") return context.function(name);
    return Function{name, 1,
                    [&context](const Arguments& a) { return fromLiteral(context.command("arg", {a[0].text()})); }};
  };
  try {
    return evaluate(source, {find, [&] { return scope.visibleNames(&Scope::properties); }}, context.budget);
  } catch (const InputError& error) {
    if (!error.where().file.empty()) throw;
    throw InputError(context.where, fmt::format("{} (in ${{{:.80}}})", error.cause(), source));
  }
}

Value bracketValue(char bracket, std::string_view inside, Scope& scope, Context& context) {
  const std::string text = substitute(inside, scope, context).str();
  if (bracket == '{') return expressionValue(text, false, scope, context);
  const std::vector<std::string> parts = words(text);
  if (parts.empty()) throw InputError("$() is empty");
  if (parts[0] == "eval") return expressionValue(std::string(trim(text).substr(4)), true, scope, context).str();
  return context.command(parts[0], {parts.begin() + 1, parts.end()});
}

}  // namespace

Value substitute(std::string_view text, Scope& scope, Context& context) {
  const Budget::Level level(context.budget);
  context.budget.spend(text.size());
  const size_t wholeLength = text.size();
  std::string result;
  for (size_t dollar = 0; (dollar = text.find('$')) != std::string::npos;) {
    const size_t bracket = std::min(text.find_first_not_of('$', dollar), text.size());
    const bool opens = bracket < text.size() && (text[bracket] == '{' || text[bracket] == '(');
    const bool escaped = bracket > dollar + 1;
    result += text.substr(0, opens ? bracket - 1 : bracket);
    text.remove_prefix(bracket);
    if (!opens || escaped) continue;
    const size_t end = closingBracket(text);
    Value value = bracketValue(text[0], text.substr(1, end - 1), scope, context);
    if (end + 2 == wholeLength) return value;
    const std::string piece = value.str();
    context.budget.spend(piece.size());
    checkLength(static_cast<double>((result += piece).size()));
    text.remove_prefix(end + 1);
  }
  return result.append(text);
}

std::optional<Value> findProperty(const std::string& name, Scope& scope, Context& context) {
  context.budget.spend(scope.depth() * 4);
  Scope* owner = scope.definer(&Scope::properties, name);
  if (owner == nullptr) return std::nullopt;
  Property& property = owner->properties.at(name);
  if (property.state == Property::State::Evaluating) {
    throw InputError(property.where, fmt::format("the property '{}' is defined by itself", name));
  }
  if (property.state == Property::State::Unevaluated) {
    property.state = Property::State::Evaluating;
    const Location user = std::exchange(context.where, property.where);
    property.value =
        locatingErrors(property.where, [&] { return fromLiteral(substitute(property.value.text(), *owner, context)); });
    context.where = user;
    property.state = Property::State::Ready;
  }
  return property.value;
}

}  // namespace workcell::xacro
