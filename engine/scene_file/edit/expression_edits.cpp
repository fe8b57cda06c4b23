#include "scene_file/edit/expression_edits.hpp"

#include "core/expression_tokens.hpp"
#include "scene_file/number_text.hpp"

namespace workcell {
namespace {

/// None for text that is no expression, as a name given to a routine need not be.
std::vector<ExpressionToken> tokensIn(const std::string& text) {
  try {
    std::vector<ExpressionToken> tokens = expressionTokens(text);
    tokens.pop_back();
    return tokens;
  } catch (const InputError&) {
    return {};
  }
}

template <class Test>
std::string withTokensRenamed(const std::string& text, const std::string& name, const std::string& newName,
                              Test names) {
  std::string renamed = text;
  const std::vector<ExpressionToken> tokens = tokensIn(text);
  for (size_t i = tokens.size(); i-- > 0;) {
    if (names(tokens[i])) renamed.replace(tokens[i].text.data() - text.data(), name.size(), newName);
  }
  return renamed;
}

}  // namespace

std::string shiftedExpression(const std::string& text, Dimension dimension, double change) {
  using enum ExpressionToken::Kind;
  if (numberText(change, dimension) == "0") return text;
  const std::vector<ExpressionToken> tokens = tokensIn(text);
  const size_t count = tokens.size();
  std::string start = text;
  std::string term;
  const bool endsInTerm = count > 2 && tokens[count - 1].kind == Number &&
                          (tokens[count - 2].text == "+" || tokens[count - 2].text == "-") &&
                          (tokens[count - 3].kind != Symbol || tokens[count - 3].text == ")");
  if (endsInTerm) {
    term = tokens[count - 1].text;
    change += (tokens[count - 2].text == "+" ? 1 : -1) * tokens[count - 1].number.value;
    start.erase(start.rfind(term));
    start.erase(start.find_last_not_of(" +-−") + 1);
  }
  if (numberText(change, dimension) == "0") return start;
  return start + (change < 0 ? " - " : " + ") + numberText(std::abs(change), dimension, term);
}

std::string withParamRenamed(const std::string& text, const std::string& name, const std::string& newName) {
  return withTokensRenamed(text, name, newName, [&](const ExpressionToken& token) {
    return token.kind == ExpressionToken::Kind::Word && token.text == name;
  });
}

std::string withSignalOwnerRenamed(const std::string& text, const std::string& name, const std::string& newName) {
  return withTokensRenamed(text, name, newName, [&](const ExpressionToken& token) {
    return token.kind == ExpressionToken::Kind::Signal && token.text.starts_with(name + '/');
  });
}

bool isVariableAt(const YamlNode& root, const YamlPath& path, const std::string& name) {
  const auto declares = [&](const YamlNode* names) {
    return names != nullptr && (names->text == name || std::ranges::count(names->items, name, &YamlNode::text) > 0);
  };
  for (size_t i = 1; i < path.size(); ++i) {
    const YamlNode* holder = path[i] == "steps" ? root.at(std::span(path).first(i)) : nullptr;
    if (holder == nullptr) continue;
    if (declares(holder->find("each")) || declares(holder->find("index")) || declares(holder->find("args")))
      return true;
  }
  return false;
}

}  // namespace workcell
