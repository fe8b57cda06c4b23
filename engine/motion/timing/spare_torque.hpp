#pragma once

#include <array>

#include "model/robot_description.hpp"

namespace workcell {

/// The torque that a joint has left to accelerate with in one direction, at a point of a path. It falls with the path's
/// speed ṡ, by the joint's damping and its torque–speed curve.
class SpareTorque {
 public:
  /// atRest − fall × ṡ². It is positive at rest.
  struct Line {
    double atRest = 0;
    double fall = 0;
  };

  /// The joint must be stronger than the `load` at rest. `drag` is its damping torque and `rate` its speed at ṡ = 1.
  /// `margin` is the share of its torque that is left for feedback.
  SpareTorque(const Joint& joint, double load, double drag, double rate, double margin);

  /// Two lines of which the lower is never above the spare torque, and equals it at `expectedSpeed` as far as that
  /// can be reached. Without a curve they are the same.
  std::array<Line, 2> linesUnder(double expectedSpeed, double topSpeed) const;

 private:
  double at(double speed) const { return share_ * joint_.effortAt(rate_ * speed) - load_ - drag_ * speed; }

  const Joint& joint_;
  double share_;
  double load_;
  double drag_;
  double rate_;
};

}  // namespace workcell
