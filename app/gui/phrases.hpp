#pragma once

#include "formats/yaml/yaml.hpp"

namespace workcell {

/// What a step or an expectation says, in a few words: "Line to block", and then "5 mm up".
struct Phrase {
  std::string text;
  std::string note;
};

Phrase stepPhrase(const YamlNode& step);
Phrase expectationPhrase(const YamlNode& expectation);

}  // namespace workcell
