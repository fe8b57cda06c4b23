#pragma once

#include "core/files.hpp"
#include "render/run_view.hpp"

namespace workcell {

enum class PlotLayout {
  Lanes,    ///< one for each signal, with its own scale
  Percent,  ///< all in one, as a share of their limits
  Units,    ///< one for each unit
};

/// What the app remembers between starts. Sizes are in points.
struct Settings {
  PictureSize window{1600, 900};
  float leftWidth = 270;
  float rightWidth = 300;
  float treeHeight = 260;
  float plotsShare = 0.37F;  ///< of the window's height, with the timeline
  Overlays overlays{.plannedPath = true, .cameras = true};
  bool cameraPicture = true;
  bool envelope = false;
  bool limits = false;  ///< a plot is scaled so that they show
  PlotLayout plotLayout = PlotLayout::Lanes;
  std::vector<std::string> recent;  ///< the latest first

  void addRecent(const Path& file);
};

/// workcell/app.json in the user's configuration folder.
Path settingsFile();

/// What is missing or damaged gets its default.
Settings readSettings(const Path& file);
void writeSettings(const Path& file, Settings settings);

}  // namespace workcell
