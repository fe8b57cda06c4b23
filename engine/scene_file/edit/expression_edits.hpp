#pragma once

#include "scene_file/declarations.hpp"

namespace workcell {

// Changes to the text of an expression that leave the rest of it as it was typed.

/// With `change` added, in SI units. A constant term at its end takes the change, so that edits do not pile up.
std::string shiftedExpression(const std::string& text, Dimension dimension, double change);

/// With another name for a param.
std::string withParamRenamed(const std::string& text, const std::string& name, const std::string& newName);

/// With another owner in each `signal(OWNER/NAME)`.
std::string withSignalOwnerRenamed(const std::string& text, const std::string& name, const std::string& newName);

/// Whether a loop or a routine around this place has a variable of this name, which then hides anything else so named.
bool isVariableAt(const YamlNode& root, const YamlPath& path, const std::string& name);

}  // namespace workcell
