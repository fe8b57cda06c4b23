#pragma once

// Gauss-Newton steps that pull a pose onto the picture. The distance from each measured point to the model's surface
// fixes what depth can tell. A face that is seen alone can still slide and turn in its plane, so the model's outline
// and creases are also pulled between the pixels at which the picture has edges.

#include "vision/locate/segmentation.hpp"

namespace workcell::vision {

/// From about a spacing of the anchors away to about a pixel, by the model's samples.
Pose alignRoughly(const Segmentation& view, const PartModel& model, const Pose& X_CM);

/// From there, by the pixels that the model covers.
Pose alignFinely(const Segmentation& view, const PartModel& model, const Pose& X_CM);

}  // namespace workcell::vision
