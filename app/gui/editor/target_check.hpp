#pragma once

#include "gui/document.hpp"
#include "motion/planner.hpp"

namespace workcell {

/// Whether an arm can take a step's goal, with the cell as it is when that step starts. The way there is not planned.
class TargetCheck {
 public:
  struct Verdict {
    std::optional<VecX> q;  ///< at the goal
    std::string problem;    ///< why there is none
  };

  /// With `ofPart`, goals are poses of the carried part and not of the TCP. `spec` must outlive this.
  TargetCheck(const Document& document, const RobotSpec& spec, size_t tool, const StepSpan& span, bool ofPart);

  /// The body of the loose part that the tool has at the step's start.
  std::optional<int> carried() const { return carried_; }
  /// The part's pose for a goal that does not say how it is turned.
  Mat3 carriedRotation() const { return X_WT_.R * X_TO_.R; }

  /// With `anyYaw`, quarter turns about the vertical are tried too.
  Verdict check(const Pose& goal, bool anyYaw) const;

 private:
  void findCarried(const Document& document, const Moment& moment, const RobotSpec& spec);

  MotionPlanner planner_;
  bool ofPart_;
  VecX start_;
  Pose X_WT_;
  Pose X_TO_;
  std::optional<int> carried_;
};

}  // namespace workcell
