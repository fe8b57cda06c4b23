#pragma once

#include <optional>

#include "core/units.hpp"
#include "formats/yaml/yaml.hpp"

namespace workcell {

/// A field of a scene that has a value, written or by default.
struct SceneValue {
  std::string path;
  std::optional<Quantity> number;           ///< none for a value of another kind
  Dimension dimension = Dimension::Number;  ///< of the field
  std::string expression;                   ///< in place of a number
};

/// Those whose path matches the pattern, in which `*` stands for any text within one key or index.
std::vector<SceneValue> findSceneValues(const YamlNode& root, const std::string& pattern);

}  // namespace workcell
