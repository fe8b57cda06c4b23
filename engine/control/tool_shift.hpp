#pragma once

#include <Eigen/Cholesky>

#include "kinematics/jacobian.hpp"

namespace workcell {

/// Finds the joint positions that carry the TCP a given way off a planned pose, as that way changes step by step.
/// Position comes first and orientation second, so at a singular pose the tool tilts a little and no joint swings.
class ToolShift {
 public:
  /// `robot` must outlive it.
  ToolShift(const Robot& robot, int tcp);

  /// `shift` is in the root's axes. It does not allocate.
  const VecX& apply(const VecX& planned, const Vec3& shift);

  void reset() { change_.setZero(); }

 private:
  const Robot& robot_;
  int tcp_;
  BodyPoses poses_;
  Jacobian jacobian_;
  MatX normal_;
  Eigen::LLT<MatX> factors_;
  VecX change_, step_, shifted_;
};

}  // namespace workcell
