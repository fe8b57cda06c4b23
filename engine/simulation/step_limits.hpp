#pragma once

#include "record/bottleneck.hpp"
#include "scene/scene.hpp"

namespace workcell {

/// Shares out the time of each robot's steps among the limits that its actions noted. What they leave is put down to
/// the kind of step, so that the parts add up to the step's time.
std::vector<StepLimit> stepLimits(const Scene& scene, const std::vector<StepSpan>& steps,
                                  const std::vector<LimitSpan>& spans);

}  // namespace workcell
