#pragma once

#include "core/files.hpp"
#include "record/sample.hpp"

namespace workcell {

/// The text of the scene that this run was made from, to stand in `folder` and repeat it with no options.
std::string sceneAsRun(const RunHeader& header, const Path& folder);

}  // namespace workcell
