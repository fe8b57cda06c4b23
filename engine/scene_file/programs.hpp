#pragma once

#include "formats/yaml/yaml.hpp"
#include "scene_file/scope.hpp"

namespace workcell {

/// A step that is no flow, as it reads in this scope: its files are loaded and its names checked. `robot` is null in
/// a device's program. Throws InputError.
Step readStep(const Step& step, const Scope& scope, const RobotSpec* robot, Warnings& warnings);

/// Reads and checks a list of steps for one robot or device of a loaded scene. Throws InputError.
ProgramSpec readProgram(const Scene& scene, const Name& owner, const YamlNode& steps, Warnings& warnings);

}  // namespace workcell
