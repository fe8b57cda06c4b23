#pragma once

#include "core/files.hpp"
#include "render/run_view.hpp"

namespace workcell {

/// What the app remembers between starts. Sizes are in points.
struct Settings {
  PictureSize window{1600, 900};
  float leftWidth = 250;
  float rightWidth = 300;
  float treeHeight = 290;
  float plotsHeight = 210;
  Overlays overlays{.plannedPath = true, .cameras = true};
  bool cameraPicture = true;
  bool envelope = false;
  bool limits = true;
  std::vector<std::string> recent;  ///< the latest first

  void addRecent(const Path& file);
};

/// workcell/app.json in the user's configuration folder.
Path settingsFile();

/// What is missing or damaged gets its default.
Settings readSettings(const Path& file);
void writeSettings(const Path& file, Settings settings);

}  // namespace workcell
