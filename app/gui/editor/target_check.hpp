#pragma once

#include "gui/document.hpp"
#include "motion/planner.hpp"

namespace workcell {

/// Whether an arm can take a step's goal, with the cell as it is at some time. The way there is not planned.
class TargetCheck {
 public:
  struct Verdict {
    std::optional<VecX> q;  ///< at the goal
    std::string problem;    ///< why there is none
  };

  /// With `ofPart`, goals are poses of the carried part and not of the TCP. `spec` must outlive this.
  TargetCheck(const Document& document, const RobotSpec& spec, size_t tool, double time, bool ofPart);

  /// The body of the loose part that the tool has at that time.
  std::optional<int> carried() const { return carried_; }
  /// The part's pose for a goal that does not say how it is turned.
  Mat3 carriedRotation() const { return X_WT_.R * X_TO_.R; }

  const Pose& carriedInTool() const { return X_TO_; }

  /// The pairs of the run's bodies that sink into each other with the robot at `q`.
  std::vector<std::array<int, 2>> collisionsAt(const VecX& q);

  /// With `anyYaw`, quarter turns about the vertical are tried too.
  Verdict check(const Pose& goal, bool anyYaw) const;

 private:
  void findCarried(const Document& document, const Moment& moment, const RobotSpec& spec);

  void allowListed();

  struct Obstacle {
    int number = 0;  ///< in the checker
    int body = 0;
  };

  const Robot& robot_;
  int root_;                                   ///< the robot's first body in the run
  std::map<std::string, Obstacle> obstacles_;  ///< by name
  std::vector<std::pair<int, int>> listed_;    ///< a body of the robot and an obstacle that the scene lets touch
  MotionPlanner planner_;
  bool ofPart_;
  VecX start_;
  Pose X_WT_;
  Pose X_TO_;
  std::optional<int> carried_;
};

}  // namespace workcell
