#include "formats/yaml/call_commas.hpp"

#include <vector>
#include "core/expression_tokens.hpp"

namespace workcell {

std::string hideCallCommas(std::string_view text) {
  constexpr size_t kNameLength = 3;
  std::string hidden(text);
  std::vector<size_t> commas;
  int depth = 0;
  for (size_t i = kNameLength; i < text.size(); ++i) {
    const char c = text[i];
    if (depth == 0) {
      const std::string_view name = text.substr(i - kNameLength, kNameLength);
      const bool isCall = c == '(' && (name == "min" || name == "max" || name == "mod");
      if (isCall && (i == kNameLength || !isNameCharacter(text[i - kNameLength - 1]))) depth = 1;
      commas.clear();
      continue;
    }
    if (c == ',') commas.push_back(i);
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    for (size_t k = 0; depth == 0 && k < commas.size(); ++k) hidden[commas[k]] = kHiddenComma;
    // A call that is not closed must not swallow what follows it.
    if (std::string_view("\n[]{}:#\"'").find(c) != std::string_view::npos) depth = 0;
  }
  return hidden;
}

void restoreCallCommas(std::string& scalar, std::string_view hidden, std::string_view written) {
  size_t source = hidden.find(kHiddenComma);
  for (char& c : scalar) {
    if (c != kHiddenComma || source == std::string_view::npos) continue;
    c = written[source];
    source = hidden.find(kHiddenComma, source + 1);
  }
}

}  // namespace workcell
