#include <gtest/gtest.h>

#include "kinematics/inverse.hpp"
#include "support/random_robot.hpp"

namespace workcell {
namespace {

TEST(NumericIk, ReachesPosesOfRandomTreesAndLeavesOtherJointsAlone) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Robot robot = randomTree(random, {.links = 4 + trial % 9});
    const int tip = robot.defaultTip();
    const Pose goal = linkPose(robot, randomVector(random, robot.dof()), tip);
    const VecX near = randomVector(random, robot.dof());
    const std::vector<VecX> solutions = InverseKinematics(robot, tip).solveAll(goal, near);
    ASSERT_FALSE(solutions.empty()) << trial;
    for (const VecX& q : solutions) {
      EXPECT_LT(poseError(linkPose(robot, q, tip), goal).norm(), 2 * kIkTolerance);
      EXPECT_LE((solutions[0] - near).norm(), (q - near).norm());
      VecX others = q - near;
      for (const int coordinate : robot.chain(tip)) others[coordinate] = 0;
      EXPECT_EQ(others.norm(), 0);
    }
  }
}

TEST(NumericIk, RefineStaysNearItsStart) {
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    const Robot robot = randomTree(random, {.branches = false});
    const int tip = robot.defaultTip();
    const VecX q = randomVector(random, robot.dof());
    const VecX start = q + randomVector(random, robot.dof(), 0.01);
    const IkResult result = InverseKinematics(robot, tip).refine(linkPose(robot, q, tip), start);
    EXPECT_TRUE(result.converged);
    EXPECT_LT(poseError(linkPose(robot, result.q, tip), linkPose(robot, q, tip)).norm(), 1e-9);
    EXPECT_LT((result.q - start).norm(), 0.05);
  }
}

}  // namespace
}  // namespace workcell
