#pragma once

#include "core/pose.hpp"
#include "gui/ui/widgets.hpp"
#include "gui/verdict.hpp"

namespace workcell {

ImU32 verdictColor(Verdict::Kind kind);

/// In degrees, or millimetres if the joint slides.
std::string jointPositionText(double q, bool slides);

/// Position and roll, pitch and yaw.
void poseReadout(const Pose& pose);

/// A joint's torque, or force if it slides, over a bar that shows its share of the limit.
void loadGauge(const std::string& joint, double load, double limit, bool slides);

}  // namespace workcell
