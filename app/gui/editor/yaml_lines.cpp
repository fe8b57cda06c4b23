#include "gui/editor/yaml_lines.hpp"

#include <algorithm>
#include "core/text.hpp"

namespace workcell {
namespace {

bool endsWord(std::string_view line, size_t at) { return at + 1 >= line.size() || line[at + 1] == ' '; }

bool isSign(std::string_view line, size_t at) {
  return std::string_view("{}[],").find(line[at]) != std::string_view::npos || (line[at] == ':' && endsWord(line, at));
}

YamlToken firstToken(std::string_view rest) {
  using enum YamlToken::Kind;
  if (rest[0] == ' ') return {Plain, rest.substr(0, rest.find_first_not_of(' '))};
  if (rest[0] == '#') return {Comment, rest};
  if (isSign(rest, 0) || (rest[0] == '-' && endsWord(rest, 0))) return {Sign, rest.substr(0, 1)};
  if (rest[0] == '"' || rest[0] == '\'')
    return {Quoted, rest.substr(0, std::min(rest.find(rest[0], 1), rest.size()) + 1)};
  size_t end = 1;
  while (end < rest.size() && !isSign(rest, end) && !rest.substr(end).starts_with(" #")) ++end;
  const std::string_view text = rest.substr(0, end);
  const bool numeric =
      std::string_view("0123456789+-.").find(text[0]) != std::string_view::npos && text.find_first_of("0123456789") < 3;
  return {rest.substr(end).starts_with(':')              ? Key
          : numeric || text == "true" || text == "false" ? Number
                                                         : Plain,
          text};
}

}  // namespace

std::vector<YamlToken> yamlTokens(std::string_view line) {
  std::vector<YamlToken> tokens;
  while (!line.empty()) line.remove_prefix(tokens.emplace_back(firstToken(line)).text.size());
  return tokens;
}

size_t indentAfter(std::string_view line) {
  const size_t own = std::min(line.find_first_not_of(' '), line.size());
  int depth = 0;
  bool opensBlock = false;
  for (const YamlToken& token : yamlTokens(line)) {
    if (token.kind == YamlToken::Kind::Comment || trim(token.text).empty()) continue;
    opensBlock = token.text == ":";
    if (token.kind == YamlToken::Kind::Sign)
      depth += (token.text == "{" || token.text == "[") - (token.text == "}" || token.text == "]");
  }
  // After a whole step comes the next one, with its own dash.
  if (!opensBlock && depth <= 0) return own;
  return std::min(line.find_first_not_of(" -"), line.size()) + 2;
}

}  // namespace workcell
