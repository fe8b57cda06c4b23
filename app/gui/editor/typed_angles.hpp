#pragma once

#include "formats/yaml/yaml.hpp"
#include "gui/document.hpp"

namespace workcell {

// In a scene's text a bare number for an angle is in radians, but in the app's fields it is in degrees. `value` stands
// at `path` of the scene `root`. Rates of turn count as angles, and so do the values of joints that turn.

/// For what was typed: "90" becomes "90 deg".
YamlNode bareAnglesAsDegrees(const Document& document, const YamlNode& root, const YamlPath& path, YamlNode value);

/// For what is shown: "1.5708" and "90 deg" both become "90°".
YamlNode anglesInDegrees(const Document& document, const YamlNode& root, const YamlPath& path, YamlNode value);

}  // namespace workcell
