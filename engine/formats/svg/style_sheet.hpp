#pragma once

#include "formats/svg/selector.hpp"

namespace workcell::svg {

struct Declaration {
  std::string property;  ///< in lower case
  std::string value;
  bool important = false;
};

struct StyleRule {
  std::vector<Selector> selectors;
  std::vector<Declaration> declarations;
};

/// The text of a `style` attribute, or what stands between a rule's braces.
std::vector<Declaration> parseDeclarations(std::string_view text);

/// The rules that hold on a screen. What is not read adds a message to `ignored`. Throws InputError past its limits.
std::vector<StyleRule> parseStyleSheet(std::string_view text, std::vector<std::string>& ignored);

/// Whether a list of media, as after `@media`, takes in every screen. One that depends on the screen is `ignored`.
bool holdsOnScreen(std::string_view media, std::vector<std::string>& ignored);

}  // namespace workcell::svg
