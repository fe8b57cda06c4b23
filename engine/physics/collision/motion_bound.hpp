#pragma once

#include "model/geometry.hpp"
#include "model/robot.hpp"

namespace workcell {

/// How the joints move over a stretch of a path; both are by coordinate, and not negative.
struct JointSpread {
  VecX step;   ///< from its start to its end
  VecX stray;  ///< the farthest that it leaves the straight way between them
};

/// Bounds how the points of a body move as seen from another, in any pose.
class MotionBound {
 public:
  /// `box` holds the points, in the frame of `body`.
  MotionBound(const Robot& robot, int body, const Bounds& box, int seenFrom);

  /// No point gets farther than this from where it starts.
  double travel(const JointSpread& spread) const;

  /// No point gets farther than this from the straight line between its ends. It shrinks with the square of the step.
  double sag(const JointSpread& spread) const;

 private:
  struct Lever {
    int coordinate = 0;
    double turn = 0;    ///< rad, for a unit of the coordinate; 0 for a slide
    double travel = 0;  ///< m, likewise
  };

  std::vector<Lever> levers_;  ///< from the body that it is seen from
};

}  // namespace workcell
