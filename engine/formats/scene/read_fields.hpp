#pragma once

#include "formats/yaml/yaml.hpp"
#include "scene/field.hpp"

namespace workcell {

/// Reads YAML into a declared field. Throws InputError; likely slips become warnings.
void readField(const YamlNode& node, const Field& field, Warnings& warnings);

}  // namespace workcell
