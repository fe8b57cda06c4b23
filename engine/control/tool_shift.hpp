#pragma once

#include <Eigen/Cholesky>

#include "kinematics/jacobian.hpp"

namespace workcell {

/// Finds the joint positions that put the TCP at an offset from a planned pose, as that offset changes step by step.
/// Each call takes one Gauss–Newton step, from the last answer, on
///   w² |position error|² + |angle error|² + λ |Δq|²
///
///   Δq   the change from the planned joint positions
///   w    a large weight: at a singular pose the tool tilts a little rather than leave its position
///   λ    a small damping, so that no joint swings there
///
/// Assumes that the plan and the offset change little between calls. It ignores joint limits, and throws nothing.
class ToolShift {
 public:
  /// `robot` must outlive it.
  ToolShift(const Robot& robot, int tcp);

  /// `shift` moves the planned pose, in the root's frame. It does not allocate.
  const VecX& apply(const VecX& planned, const Pose& shift);

  /// Where the last call was to put the TCP, in the root's frame.
  const Pose& target() const { return target_; }

  void reset() { change_.setZero(); }

 private:
  const Robot& robot_;
  int tcp_;
  Pose target_;
  BodyPoses poses_;
  Jacobian jacobian_;
  MatX normal_;
  Eigen::LLT<MatX> factors_;
  VecX change_, step_, shifted_;
};

}  // namespace workcell
