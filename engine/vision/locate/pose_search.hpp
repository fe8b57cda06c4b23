#pragma once

// The rough search. A point of the picture, with its normal, may be any anchor of the model at any turn about that
// normal. Each such pose is scored by how the model's samples meet the depth picture.

#include "vision/locate/segmentation.hpp"

namespace workcell::vision {

struct ScoredPose {
  Pose X_CM;
  double score = 0;  ///< about the area that it explains, over the model's mean silhouette
};

/// Pixels to start from, well inside their segments, the most promising first.
std::vector<int> seedPixels(const Segmentation& view, const PartModel& model);

/// The best few poses that put the model's surface through this pixel, the best first.
std::vector<ScoredPose> posesThrough(const Segmentation& view, const PartModel& model, int seed);

/// The score of a pose that has been aligned.
double closeScore(const Segmentation& view, const PartModel& model, int seed, const Pose& X_CM);

/// Keeps the best `count`, and of those that look alike only one.
void keepBestDistinct(std::vector<ScoredPose>& poses, const PartModel& model, size_t count);

}  // namespace workcell::vision
