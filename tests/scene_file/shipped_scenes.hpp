#pragma once

#include <algorithm>

#include "core/data_folder.hpp"

namespace workcell {

/// Every scene under scenes/, the templates too.
inline std::vector<Path> shippedScenes() {
  std::vector<Path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(dataFolder() / "scenes")) {
    if (hasEnding(entry.path(), ".yaml") && !hasEnding(entry.path(), ".dh.yaml")) files.push_back(entry.path());
  }
  std::ranges::sort(files);
  return files;
}

}  // namespace workcell
