#pragma once

// Changes to a scene's YAML tree before it is read.

#include "formats/yaml/yaml.hpp"
#include "scene/scene.hpp"

namespace workcell {

struct Setting {
  YamlPath path;
  YamlNode value;
  Location where;  ///< for errors
};

/// Reads PATH=VALUE. Throws InputError.
Setting parseSetting(const std::string& text, const Location& where);

/// Applies PATH=VALUE, as in `objects.block.xyz.0=1.2`, creating the keys that are missing. Throws InputError.
void applySetting(YamlNode& root, const std::string& setting);
void applySetting(YamlNode& root, const Setting& setting);

/// Replaces each `{choose: [...]}`, `{uniform: [LOW, HIGH]}` and `{normal: [MEAN, SD]}` by a draw.
/// A draw depends on the seed and its own path alone, so editing one value leaves the others as they were.
/// Gives the values of the params, which may be drawn, and which a draw may use.
Params drawRandomValues(YamlNode& root, int seed);

}  // namespace workcell
