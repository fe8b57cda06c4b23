#pragma once

#include "formats/xacro/budget.hpp"
#include "formats/yaml/yaml.hpp"

namespace workcell::xacro {

/// YAML as `load_yaml` gives it, with tags such as `!degrees` turned into SI. Throws InputError.
Value valueFromYaml(const YamlNode& node, Budget& budget);

}  // namespace workcell::xacro
