#pragma once

#include <string>
#include <vector>

namespace workcell {

// What the text pane needs to know of one line of YAML, however unfinished.

struct YamlToken {
  enum class Kind { Plain, Key, Number, Quoted, Comment, Sign };

  Kind kind = Kind::Plain;
  std::string_view text;
};

/// Together they are the whole line.
std::vector<YamlToken> yamlTokens(std::string_view line);

/// How far the line that follows this one is indented: as its own first key, and two more if it opens a block.
size_t indentAfter(std::string_view line);

}  // namespace workcell
