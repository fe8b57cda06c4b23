#include "simulation/scene_as_run.hpp"

#include "scene_file/edit/scene_copy.hpp"

namespace workcell {

std::string sceneAsRun(const RunHeader& header, const Path& folder) {
  return sceneTextFor(folder, header.sceneText, header.sceneFile, {header.settings, header.seed});
}

}  // namespace workcell
