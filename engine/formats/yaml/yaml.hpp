#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "core/diagnostic.hpp"

namespace workcell {

/// How and where a value is written, in bytes from the start of the text, so that it can be edited in place.
struct YamlSource {
  enum class Style : char { Flow, Block, Pair };  ///< a Pair is a map without braces, as in `[wait: 2]`
  enum class Origin : char { Written, Alias, Merge };

  size_t begin = 0;  ///< with its anchor and tag
  size_t end = 0;
  size_t keyBegin = 0;
  size_t keyEnd = 0;
  size_t previousEnd = 0;  ///< of the entry written before it; 0 for the first
  size_t lastEnd = 0;      ///< of its own last entry; 0 if it has none
  Style style = Style::Flow;
  Origin origin = Origin::Written;  ///< what is inside an alias or comes from a merge is written elsewhere
  bool anchored = false;
  bool tagged = false;
};

/// A YAML value with its place in the text. Aliases and `<<` merges are already expanded.
struct YamlNode {
  enum class Kind { Null, Scalar, List, Map };

  Kind kind = Kind::Null;
  std::string text;  ///< of a scalar
  bool quoted = false;
  bool keyQuoted = false;
  std::string tag;              ///< as in "!degrees"
  std::vector<YamlNode> items;  ///< of a list, or a map's values in file order
  Location where;
  std::string key;  ///< where this is a map's value
  Location keyWhere;
  YamlSource source;

  bool isNull() const { return kind == Kind::Null; }
  bool isScalar() const { return kind == Kind::Scalar; }
  bool isList() const { return kind == Kind::List; }
  bool isMap() const { return kind == Kind::Map; }

  /// A map's value, or null.
  const YamlNode* find(std::string_view name) const;
  YamlNode* find(std::string_view name);

  /// A map's value, or a list's item by its index in digits; or null.
  const YamlNode* child(const std::string& step) const;
  /// What a path of such steps leads to, or null.
  const YamlNode* at(std::span<const std::string> path) const;
  YamlNode* at(std::span<const std::string> path);
  /// The step that leads to an item.
  std::string stepTo(size_t item) const { return isMap() ? items[item].key : std::to_string(item); }

  /// Takes another value, and keeps its key.
  void assign(YamlNode value);

  [[noreturn]] void fail(const std::string& cause) const { throw InputError(where, cause); }
};

/// Keys and list indices, from the root.
using YamlPath = std::vector<std::string>;

YamlPath operator/(YamlPath path, std::string_view step);
YamlPath parentOf(YamlPath path);

/// A step of a path as a list index, if it is one.
std::optional<size_t> listIndex(const std::string& step);

/// Whether they say the same, whatever their style and the order of their keys.
bool sameValue(const YamlNode& one, const YamlNode& other);

/// Files written for ROS repeat keys, which are all left in the map in order, and give units as tags. Our own do
/// neither.
enum class YamlDialect { Own, Ros };

/// Reads one document. Throws InputError for bad syntax, what the dialect lacks, or too much nesting or alias
/// expansion.
YamlNode parseYaml(std::string_view text, const std::string& file, YamlDialect dialect = YamlDialect::Own);

}  // namespace workcell
