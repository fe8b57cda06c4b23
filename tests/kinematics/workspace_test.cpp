#include "kinematics/workspace.hpp"

#include <gtest/gtest.h>

#include "kinematics/manipulability.hpp"
#include "support/robots.hpp"

namespace workcell {
namespace {

double enclosedArea(const Outline& outline) {
  double twice = 0;
  for (const auto& loop : outline) {
    for (size_t i = 0; i < loop.size(); ++i) {
      const Vec2& next = loop[(i + 1) % loop.size()];
      twice += loop[i].x() * next.y() - loop[i].y() * next.x();
    }
  }
  return twice / 2;
}

/// Links of 1 m and 0.4 m in a horizontal plane, then a vertical slide of 0.3 m.
Robot scaraArm() {
  const Joint shoulder{.name = "shoulder", .type = JointType::Continuous};
  const Joint elbow{.name = "elbow", .type = JointType::Continuous, .origin = translation({1, 0, 0})};
  const Joint slide{
      .name = "slide", .type = JointType::Prismatic, .origin = translation({0.4, 0, 0}), .lower = 0, .upper = 0.3};
  return Robot({.links = {{"base"}, {"upper", 0, shoulder}, {"lower", 1, elbow}, {"quill", 2, slide}}});
}

TEST(Workspace, OfAScaraIsARing) {
  const Workspace space = computeWorkspace(scaraArm(), 3);
  EXPECT_NEAR(space.reach, 1.4, 1e-5);
  EXPECT_LT((space.bounds.min() - Vec3(-1.4, -1.4, 0)).norm(), 1e-5);
  EXPECT_LT((space.bounds.max() - Vec3(1.4, 1.4, 0.3)).norm(), 1e-5);
  ASSERT_EQ(space.top.size(), 2);
  for (const auto& loop : space.top) {
    for (const Vec2& point : loop) EXPECT_NEAR(std::abs(point.norm() - 1), 0.4, space.extent / 200);
  }
  EXPECT_NEAR(enclosedArea(space.top), kPi * (square(1.4) - square(0.6)), 0.15);
  EXPECT_NEAR(enclosedArea(space.side), 0.8 * 0.3, 0.02);
}

TEST(Workspace, SideOfAnIrb1600PassesThroughTheDataSheetsPoints) {
  const Robot robot = builtinRobot("irb1600");
  const Workspace space = computeWorkspace(robot, robot.link("link5"));
  EXPECT_NEAR(space.reach, 1.45, 1e-5);
  for (const Vec2& edge :
       {Vec2(0.15, 1.787), Vec2(0.404, 0.643), Vec2(1.45, 0.487), Vec2(-0.006, 0.74), Vec2(-1.15, 0.487)}) {
    double nearest = kInfinity;
    for (const auto& loop : space.side) {
      for (const Vec2& point : loop) nearest = std::min(nearest, (point - edge).norm());
    }
    EXPECT_LT(nearest, 0.02) << edge.transpose();
  }
}

TEST(Workspace, OfALinkThatCannotMoveIsEmpty) {
  const Workspace space = computeWorkspace(scaraArm(), 0);
  EXPECT_EQ(space.reach, 0);
  EXPECT_TRUE(space.side.empty() && space.top.empty());
}

Manipulability manipulabilityAt(const Robot& robot, const VecX& q, Jacobian& J) {
  BodyPoses poses;
  forwardKinematics(robot, q, poses);
  linkJacobian(robot, poses, robot.defaultTip(), J);
  return manipulability(J, robot.dof());
}

TEST(Manipulability, IsTheVolumeOfTheJacobianAndZeroWhereSingular) {
  const Robot arm = builtinRobot("ur20");
  Jacobian J;
  // For this arm det J = a2 a3 sin q3 sin q5 (a2 cos q2 + a3 cos(q2 + q3) + d5 sin(q2 + q3 + q4)).
  const double reach = -0.862 * std::cos(-1.1) - 0.7287 * std::cos(0.3) + 0.1593 * std::sin(-0.4);
  EXPECT_NEAR(manipulabilityAt(arm, Vec6(0.3, -1.1, 1.4, -0.7, 0.9, 0.2), J).volume,
              std::abs(0.862 * 0.7287 * std::sin(1.4) * std::sin(0.9) * reach), 1e-12);
  EXPECT_LT(manipulabilityAt(arm, Vec6(0.3, -1.1, 1.4, -0.7, 0, 0.2), J).weakest, 1e-14);
  const double volume = manipulabilityAt(scaraArm(), Vec3(0.2, 1, 0.1), J).volume;
  EXPECT_NEAR(square(volume), Mat3(J.transpose().lazyProduct(J)).determinant(), 1e-12);
}

}  // namespace
}  // namespace workcell
