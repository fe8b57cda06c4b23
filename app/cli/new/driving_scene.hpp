#pragma once

#include "cli/new/template_scene.hpp"

namespace workcell {

/// A commented scene in which a wheeled robot drives round a crate that suits its size. A note says why, if it fails.
Starter drivingScene(const RobotOptions& model, const Path& file);

}  // namespace workcell
