#include "formats/svg/style_sheet.hpp"

#include <fmt/format.h>
#include "core/text.hpp"

namespace workcell::svg {
namespace {

/// Where the first of `stops` stands outside of quotes and brackets; the text's length if none does.
size_t findAtTopLevel(std::string_view text, std::string_view stops) {
  size_t depth = 0;
  char quote = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '\\') {
      ++i;
    } else if (quote != 0) {
      if (c == quote || c == '\n') quote = 0;
    } else if (depth == 0 && stops.find(c) != std::string_view::npos) {
      return i;
    } else if (c == '"' || c == '\'') {
      quote = c;
    } else if (c == '(' || c == '[' || c == '{') {
      ++depth;
    } else if ((c == ')' || c == ']' || c == '}') && depth > 0) {
      --depth;
    }
  }
  return text.size();
}

/// Takes the text before the first of `stops` off the front, and the stop with it.
std::string_view takeBefore(std::string_view& rest, std::string_view stops) {
  const std::string_view piece = rest.substr(0, findAtTopLevel(rest, stops));
  rest.remove_prefix(std::min(piece.size() + 1, rest.size()));
  return trim(piece);
}

std::string withoutComments(std::string_view text) {
  std::string plain;
  char quote = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    if (quote == 0 && text.substr(i).starts_with("/*")) {
      i = std::min(text.find("*/", i + 2), text.size()) + 1;
      continue;
    }
    const char c = text[i];
    plain += c;
    quote = quote == 0 ? (c == '"' || c == '\'' ? c : '\0') : (c == quote || c == '\n' ? '\0' : quote);
  }
  return plain;
}

bool opensBlock(std::string_view statement) {
  return statement.substr(findAtTopLevel(statement, "{;")).starts_with('{');
}

void checkRuleCount(size_t count) {
  constexpr size_t kMostRules = 20'000;
  if (count > kMostRules) throw InputError(fmt::format("the limit is {} rules in a style sheet", kMostRules));
}

void addRules(std::string_view text, int depth, std::vector<StyleRule>& rules, std::vector<std::string>& ignored) {
  constexpr int kDeepest = 16;
  if (depth > kDeepest) throw InputError(fmt::format("a style sheet is nested past the limit of {} levels", kDeepest));
  while (!(text = trim(text)).empty()) {
    checkRuleCount(std::max(rules.size(), ignored.size()));
    const bool isAtRule = text[0] == '@';
    const bool hasBlock = !isAtRule || opensBlock(text);
    std::string_view head = takeBefore(text, isAtRule ? "{;" : "{");
    const std::string_view block = hasBlock ? takeBefore(text, "}") : "";
    if (isAtRule) {
      const std::string name = lowerCase(head.substr(0, head.find_first_of(" \t\n(\"'")));
      if (name == "@media") {
        if (holdsOnScreen(head.substr(name.size()), ignored)) addRules(block, depth + 1, rules, ignored);
      } else if (name != "@font-face" && name != "@charset" && name != "@namespace" && name != "@page") {
        ignored.push_back(fmt::format("'{:.30}' in a style sheet is ignored", name));
      }
      continue;
    }
    if (findAtTopLevel(block, "{") < block.size()) ignored.emplace_back("a style rule inside another is ignored");
    StyleRule& rule = rules.emplace_back(StyleRule{.declarations = parseDeclarations(block)});
    while (!head.empty()) {
      const std::string_view written = takeBefore(head, ",");
      if (std::optional<Selector> selector = Selector::parse(written)) {
        rule.selectors.push_back(std::move(*selector));
      } else {
        ignored.push_back(fmt::format("the selector '{:.60}' is not supported, so its styles are ignored", written));
      }
      checkRuleCount(std::max(rule.selectors.size(), ignored.size()));
    }
  }
}

}  // namespace

std::vector<Declaration> parseDeclarations(std::string_view text) {
  const std::string plain = withoutComments(text);
  std::vector<Declaration> declarations;
  for (std::string_view rest = plain; !rest.empty();) {
    if (opensBlock(rest)) {  // a nested rule, after which the declarations go on
      takeBefore(rest, "{");
      takeBefore(rest, "}");
      continue;
    }
    std::string_view declaration = takeBefore(rest, ";");
    const std::string property = lowerCase(takeBefore(declaration, ":"));
    const std::string_view value = takeBefore(declaration, "!");
    if (!value.empty())
      declarations.push_back({property, std::string(value), lowerCase(trim(declaration)) == "important"});
  }
  return declarations;
}

std::vector<StyleRule> parseStyleSheet(std::string_view text, std::vector<std::string>& ignored) {
  std::vector<StyleRule> rules;
  addRules(withoutComments(text), 0, rules, ignored);
  return rules;
}

bool holdsOnScreen(std::string_view media, std::vector<std::string>& ignored) {
  for (const std::string& query : split(lowerCase(media), ',')) {
    if (query.empty() || query == "all" || query == "screen" || query == "only screen" || query == "not print")
      return true;
    if (query != "print") ignored.push_back(fmt::format("the styles for the media '{:.60}' are ignored", query));
  }
  return false;
}

}  // namespace workcell::svg
