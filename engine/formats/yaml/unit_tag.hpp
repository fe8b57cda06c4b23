#pragma once

#include "formats/yaml/yaml.hpp"

namespace workcell {

/// What a value with one of ROS's unit tags, such as `!degrees`, is multiplied by to be in SI units; 1 without a tag.
/// Throws InputError for any other tag that starts with `!`.
double unitOfTag(const YamlNode& node);

/// Our own files write a unit after its number. Throws InputError for a tag that starts with `!`.
void refuseTag(const YamlNode& node);

}  // namespace workcell
