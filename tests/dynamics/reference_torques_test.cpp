#include <gtest/gtest.h>

#include "dynamics/inverse_dynamics.hpp"
#include "dynamics/mass_matrix.hpp"
#include "kinematics/jacobian.hpp"
#include "support/robots.hpp"

namespace workcell {
namespace {

// The values were worked out independently from the makers' DH and mass tables.

VecX torquesOf(const Robot& robot, const Vec6& q, const Vec6& qd = Vec6::Zero(), const Vec6& qdd = Vec6::Zero()) {
  NewtonEulerScratch scratch(robot);
  VecX tau;
  inverseDynamics(robot, scratch, q, qd, qdd, tau);
  return tau;
}

double largestGap(const VecX& found, const Vec6& expected) { return (found - expected).cwiseAbs().maxCoeff(); }

TEST(ReferenceTorques, Ur20) {
  const Robot robot = builtinRobot("ur20");
  EXPECT_LT(largestGap(torquesOf(robot, Vec6::Zero()), {0, -306.25266, -81.55254, 0, 0, 0}), 1e-5);
  const VecX moving =
      torquesOf(robot, {0.3, -1.1, 1.4, -0.7, 0.9, 0.2}, {0.5, -0.4, 0.6, 1, -0.8, 0.3}, {1, 0.5, -1, 2, 1, -2});
  EXPECT_LT(largestGap(moving, {9.69258, -183.86597, -82.13275, -4.18275, 0.36934, -0.00058}), 1e-5);
  CompositeBodyScratch scratch(robot);
  MatX M;
  massMatrix(robot, scratch, VecX::Zero(6), M);
  EXPECT_LT(largestGap(M.diagonal(), {41.07686, 39.34774, 5.89252, 0.11412, 0.02389, 0.0012}), 1e-5);
}

TEST(ReferenceTorques, LongUr3PressingAPenOnAWall) {
  const Robot arm = builtinRobot("ur3-long");
  const Robot withPen(withTool(arm.description(), arm.defaultTip(), builtinRobot("pen").description()));
  const Vec6 q(0, 0, kPi / 2, -kPi / 2, 0, 0);
  BodyPoses poses;
  Jacobian J;
  forwardKinematics(withPen, q, poses);
  linkJacobian(withPen, poses, withPen.link("tcp"), J);
  const VecX tau = torquesOf(withPen, q) - wrenchTorques(J, {5, 0, 0, 0, 0, 0});
  EXPECT_LT(largestGap(tau, {-1.939, -11.784, -11.784, 0, 0, 0}), 1e-3) << tau.transpose();
}

}  // namespace
}  // namespace workcell
