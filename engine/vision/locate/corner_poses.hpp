#pragma once

#include "vision/locate/segmentation.hpp"

namespace workcell::vision {

/// For a flat segment that several parts fill side by side: the ways in which the model's bounding box lies flush with
/// it, in the first corner of what is not yet taken. The segment's margins must be up to date.
std::vector<Pose> posesInCorner(const Segmentation& view, const PartModel& model, const Segment& segment);

}  // namespace workcell::vision
