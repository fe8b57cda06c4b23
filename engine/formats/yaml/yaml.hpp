#pragma once

#include <string_view>

#include "core/diagnostic.hpp"

namespace workcell {

/// A YAML value with its place in the text. Aliases and `<<` merges are already expanded.
struct YamlNode {
  enum class Kind { Null, Scalar, List, Map };

  Kind kind = Kind::Null;
  std::string text;  ///< of a scalar
  bool quoted = false;
  std::string tag;              ///< as in "!degrees"
  std::vector<YamlNode> items;  ///< of a list, or a map's values in file order
  Location where;
  std::string key;  ///< where this is a map's value
  Location keyWhere;

  bool isNull() const { return kind == Kind::Null; }
  bool isScalar() const { return kind == Kind::Scalar; }
  bool isList() const { return kind == Kind::List; }
  bool isMap() const { return kind == Kind::Map; }

  /// A map's value, or null.
  const YamlNode* find(std::string_view name) const;
  YamlNode* find(std::string_view name);

  [[noreturn]] void fail(const std::string& cause) const { throw InputError(where, cause); }
};

/// Files written for ROS repeat keys, which its reader allows. `Kept` leaves all of them in the map, in order.
enum class RepeatedKeys { Refused, Kept };

/// Reads one document. Throws InputError for bad syntax, a repeated key, or too much nesting or alias expansion.
YamlNode parseYaml(std::string_view text, const std::string& file, RepeatedKeys repeats = RepeatedKeys::Refused);

}  // namespace workcell
