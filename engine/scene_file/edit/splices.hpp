#pragma once

// Which bytes of a YAML text each kind of edit changes. The nodes are those parsed from that text, and are written
// there in full: none is inside an alias or comes from a merge.

#include "formats/yaml/yaml.hpp"

namespace workcell {

/// Bytes from `begin` to `end` give way to `text`.
struct Splice {
  size_t begin = 0;
  size_t end = 0;
  std::string text;
};

using Splices = std::vector<Splice>;

/// They must not overlap.
std::string spliced(std::string text, Splices splices);

class Splicer {
 public:
  explicit Splicer(std::string_view text) : text_(text) {}

  /// `parent` is null for the root. An anchor on the old value stays.
  Splices replace(const YamlNode* parent, const YamlNode& old, const YamlNode& value) const;

  /// `entry` is the whole text of a new entry of a list or map that has some: it will stand at `index`.
  Splices insert(const YamlNode& parent, size_t index, const std::string& entry) const;

  /// Of an entry that is not the only one. The comment on its line goes with it; those above it stay.
  Splices remove(const YamlNode& parent, size_t index) const;

  /// The comments directly above the item, and on its line, go with it.
  Splices move(const YamlNode& list, size_t from, size_t to) const;

  /// A new entry, in the style of its parent.
  std::string entryText(const YamlNode& parent, const YamlNode& entry) const;

  /// An entry as it is written, under another key if its parent is a map.
  std::string copiedText(const YamlNode& parent, size_t index, const std::string& key) const;

 private:
  char at(size_t offset) const { return offset < text_.size() ? text_[offset] : '\0'; }
  size_t lineStart(size_t offset) const;
  size_t lineEnd(size_t offset) const;
  size_t column(size_t offset) const { return offset - lineStart(offset); }
  bool startsLine(size_t offset) const;
  /// Past white space and comments.
  size_t nextToken(size_t offset) const;
  std::string newLineAt(size_t offset) const { return '\n' + std::string(column(offset), ' '); }

  size_t propertiesEnd(const YamlNode& node) const;
  size_t contentBegin(const YamlNode& node) const;
  size_t entryBegin(const YamlNode& parent, const YamlNode& entry) const;
  size_t withCommentsAbove(size_t offset) const;

  Splice removeLines(size_t begin, size_t end) const;
  Splices removeFromFlow(const YamlNode& parent, const YamlNode& entry) const;
  Splices appendToFlow(const YamlNode& parent, const std::string& entry) const;
  Splices replaceRoot(const YamlNode& old, const YamlNode& value) const;

  std::string_view text_;
};

}  // namespace workcell
