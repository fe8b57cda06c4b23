#pragma once

#include "cli/new/template_scene.hpp"

namespace workcell {

/// A commented scene in which the robot moves a block, or drives if it has wheels. It is found by running layouts
/// within the robot's reach until one passes; an arm that can pick in none gets joint moves instead. With no model
/// named, it is the template as it is.
Starter starterScene(const RobotOptions& model, const Path& file);

}  // namespace workcell
