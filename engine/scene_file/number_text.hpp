#pragma once

#include "core/units.hpp"
#include "formats/yaml/yaml.hpp"

namespace workcell {

/// An SI value as a scene would have it: to a millionth, in the unit of `old`, which itself comes back if it says the
/// same. Where `old` is no number, or a bare 0, angles are in degrees and the rest is plain.
std::string numberText(double value, Dimension dimension, const std::string& old = "");

/// Likewise for each item of a list.
YamlNode numberList(std::span<const double> values, Dimension dimension, const YamlNode* old = nullptr);

}  // namespace workcell
