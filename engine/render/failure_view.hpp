#pragma once

#include "render/run_view.hpp"

namespace workcell {

inline constexpr Color kFaultColor{0.9F, 0.12F, 0.1F};

/// Turns the bodies at fault red where they stand. One that is at fault only in the ghost stays as it is.
void tintBodiesAtFault(DrawList& list, const FailureSite& site);

/// The see-through ghost, and a mark at the site's point whose size suits the camera.
void addFailureMarks(DrawList& list, const Recording& recording, const Camera& camera);

/// On the site of the run's failure, from a side where nothing hides it. The run must have a site.
Camera failureView(const Recording& recording, PictureSize size);

}  // namespace workcell
