#include "formats/xacro/macro.hpp"

#include "core/text.hpp"

namespace workcell::xacro {
namespace {

/// The length of the leading word, in which quotes and brackets may hold spaces.
size_t defaultLength(std::string_view text) {
  char quote = 0;
  int open = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (quote != 0) {
      if (c == quote) quote = 0;
    } else if (c == '\'' || c == '"') {
      quote = c;
    } else if (c == '{' || c == '(' || c == '}' || c == ')') {
      open += c == '{' || c == '(' ? 1 : -1;
    } else if (open <= 0 && (c == ' ' || c == '\t' || c == '\n')) {
      return i;
    }
  }
  if (quote != 0 || open > 0) throw InputError("a quote or bracket in the macro's params is not closed");
  return text.size();
}

void readDefault(std::string_view& rest, Parameter& parameter) {
  // After "a:= ", a word that is itself a parameter means that the default is empty.
  const std::string_view ahead = trim(rest);
  const std::string_view word = ahead.substr(0, defaultLength(ahead));
  const bool spaced = ahead.data() != rest.data();
  const bool isParameter = word.starts_with('*') || word.find(":=") != std::string::npos;
  std::string_view value = spaced && isParameter ? "" : word;
  rest = ahead.substr(value.size());
  parameter.forwarded = value.starts_with('^');
  if (value == "^") return;
  if (parameter.forwarded) value.remove_prefix(value.starts_with("^|") ? 2 : 1);
  parameter.fallback = value;
}

}  // namespace

std::vector<Parameter> parseParameters(std::string_view text) {
  constexpr size_t kMostParameters = 500;
  std::vector<Parameter> parameters;
  while (!(text = trim(text)).empty()) {
    const std::string_view name = text.substr(0, text.find_first_of(" \t\n:="));
    if (name.empty()) throw InputError("a parameter of the macro has no name");
    if (parameters.size() == kMostParameters) throw InputError("the limit is 500 parameters of a macro");
    Parameter& parameter = parameters.emplace_back(Parameter{std::string(name)});
    text = trim(text.substr(name.size()));
    if (!text.starts_with(":=") && !text.starts_with('=')) continue;
    text.remove_prefix(text.find('=') + 1);
    readDefault(text, parameter);
  }
  return parameters;
}

}  // namespace workcell::xacro
