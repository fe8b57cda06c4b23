#pragma once

#include "core/files.hpp"
#include "gui/view_choices.hpp"
#include "report/plot_range.hpp"

namespace workcell {

/// The view as the user has set it up, without the handles and the selection.
struct ExportedView {
  Recording recording;
  std::shared_ptr<const Scene> scene;  ///< null for a saved run
  Camera camera;
  Moment moment;
  Overlays overlays;
  std::set<std::string> hidden;
  std::string followed;
  bool marksFailure = true;
};

// These start an OpenGL of their own, for a thread other than the window's. They throw InputError.

void writeViewPicture(const Path& file, const ExportedView& view);

/// `goesOn` is told how far it has got, from 0 to 1. Where it says no, the film ends.
void writeViewFilm(const Path& file, const ExportedView& view, Interval times, double speed,
                   const std::function<bool(double)>& goesOn);

}  // namespace workcell
