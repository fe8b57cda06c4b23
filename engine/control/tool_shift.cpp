#include "control/tool_shift.hpp"

namespace workcell {

ToolShift::ToolShift(const Robot& robot, int tcp) : robot_(robot), tcp_(tcp), change_(VecX::Zero(robot.dof())) {}

const VecX& ToolShift::apply(const VecX& planned, const Pose& shift) {
  constexpr double kPositionWeight = 300;  // w, rad/m
  constexpr double kDamping = 1e-3;        // λ
  target_ = shift * linkPose(robot_, planned, tcp_);
  shifted_ = planned + change_;
  forwardKinematics(robot_, shifted_, poses_);
  linkJacobian(robot_, poses_, tcp_, jacobian_);
  Vec6 error = poseError(linkPose(robot_, poses_, tcp_), target_);
  error.head<3>() *= kPositionWeight;
  jacobian_.topRows<3>() *= kPositionWeight;
  normal_ = jacobian_.transpose().lazyProduct(jacobian_);
  normal_.diagonal().array() += kDamping;
  step_ = jacobian_.transpose().lazyProduct(error) - kDamping * change_;
  factors_.compute(normal_);
  factors_.solveInPlace(step_);
  change_ += step_;
  return shifted_ = planned + change_;
}

}  // namespace workcell
