#pragma once

// The declarations of engine/scene as constant data, for all that describes or edits scenes without reading one.

#include "formats/yaml/yaml.hpp"
#include "scene/field.hpp"

namespace workcell {

struct DeclaredRecord;

struct Declared {
  enum class Kind { Flag, Count, Number, Text, Vector, Numbers, Color, Speed, Joints, Record, List, Map, OneOf };

  std::string key;
  std::string help;
  Kind kind = Kind::Text;
  Dimension dimension = Dimension::Number;
  Range range;
  bool required = false;
  Meaning meaning = Meaning::Plain;
  std::vector<std::string> choices;
  int size = 0;                            ///< of a Vector
  YamlNode fallback;                       ///< the default; null if there is none, or the help tells it
  const DeclaredRecord* record = nullptr;  ///< of a Record or a OneOf
  std::shared_ptr<const Declared> item;    ///< of a List, a Map, a Vector, Numbers and Joints
  bool orFile = false;                     ///< of a List: a bare text names a file that holds it
};

/// The fields of a Record, or the alternatives of a OneOf.
struct DeclaredRecord {
  std::string title;
  std::vector<Declared> fields;
  bool shorthand = false;
  bool isChoice = false;
  std::optional<Declared> tag;  ///< the key that names the alternative; none where the map's only key does

  const Declared* find(std::string_view key) const;
};

const Declared& declaredScene();

/// Each once, the scene's first.
const std::vector<const DeclaredRecord*>& declaredRecords();

using RecordNamer = std::function<std::string(const DeclaredRecord&)>;

/// What it takes, with the unit and the range: "3 numbers in m, from 0 to 10".
std::string valueInWords(const Declared& declared, const RecordNamer& nameOf = &DeclaredRecord::title);

/// The record whose keys a value takes. For a OneOf with a tag, it is that of the alternative which `node` names.
const DeclaredRecord* recordOf(const Declared& declared, const YamlNode* node);

/// What one step of a path leads to from `declared`, whose value is `node` or is not written. Null if it is unknown.
const Declared* declaredChild(const Declared& declared, const YamlNode* node, const std::string& step);
const Declared* declaredAt(const YamlNode& root, const YamlPath& path);

/// A bare value as the map that it stands for: `vacuum` as `{model: vacuum}`, and `release` as `{release: }`.
/// Any other value comes back as it is.
YamlNode spelledOut(const Declared& declared, const YamlNode& node);

/// Whether a single value written for it is read as an expression.
bool takesExpression(const Declared& declared);

/// Whether this is `{choose: [...]}`, `{uniform: [...]}` or `{normal: [...]}`.
bool isDraw(const YamlNode& node);

/// Visits each value that is written, with its declaration: outer ones first, and each value inside a draw.
using ValueVisitor = std::function<void(const YamlPath& path, const YamlNode& node, const Declared& declared)>;
void forEachValue(const YamlNode& root, const ValueVisitor& visit);

}  // namespace workcell
