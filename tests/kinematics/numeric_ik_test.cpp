#include <gtest/gtest.h>

#include "kinematics/inverse.hpp"
#include "support/corpus.hpp"
#include "support/random_robot.hpp"
#include "support/robots.hpp"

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

TEST_F(Corpus, NumericIkSolvesSevenJointArmsWithinTheirLimits) {
  for (const auto& [entry, tipName] :
       {std::pair{"_expanded/panda.urdf", "panda_link8"}, {"kuka_iiwa/model.urdf", "lbr_iiwa_link_7"}}) {
    const Robot robot(loadRobot(folder / entry));
    const int tip = robot.link(tipName);
    InverseKinematics ik(robot, tip);
    Random random(3);
    int solved = 0;
    for (int trial = 0; trial < 10000; ++trial) {
      const Pose goal = linkPose(robot, randomPositions(robot, random), tip);
      const VecX q = ik.closest(goal, robot.home()).q;
      if (withinLimits(robot, q) && poseError(linkPose(robot, q, tip), goal).norm() < 1e-6) ++solved;
    }
    RecordProperty(tipName, solved);
    EXPECT_GE(solved, 9980) << entry;
  }
}

TEST(NumericIk, SolvesArmsOfFourAndFiveJoints) {
  const Robot robot = builtinRobot("kr210");
  Random random(4);
  for (const int tip : {robot.link("link4"), robot.link("link5")}) {
    InverseKinematics ik(robot, tip);
    for (int trial = 0; trial < 300; ++trial) {
      const Pose goal = linkPose(robot, randomPositions(robot, random), tip);
      const IkResult result = ik.closest(goal, robot.home());
      EXPECT_TRUE(result.converged && withinLimits(robot, result.q));
      EXPECT_LT(poseError(linkPose(robot, result.q, tip), goal).norm(), 1e-8);
    }
  }
}

TEST(NumericIk, FollowsALineAlongAWristSingularity) {
  const Robot robot = builtinRobot("ur3-long");
  const int tip = robot.defaultTip();
  InverseKinematics ik(robot, tip);
  VecX q = Vec6(0, 0, kPi / 2, -kPi / 2, 0, 0);
  Pose goal = linkPose(robot, q, tip);
  for (int step = 0; step < 200; ++step) {
    goal.p += Vec3(0, 0.0005, -0.0005);
    const IkResult next = ik.refine(goal, q);
    ASSERT_LT(next.positionError + next.rotationError, 1e-9);
    ASSERT_LT((next.q - q).norm(), 0.005);
    q = next.q;
  }
}

TEST(NumericIk, RefineStopsAtALimit) {
  const Robot robot = builtinRobot("irb1600");
  const int tip = robot.defaultTip();
  const Pose goal = linkPose(robot, Vec6(0, 0, 0, 0, 120, 0) * kDegree, tip);
  const IkResult result = InverseKinematics(robot, tip).refine(goal, Vec6(0, 0, 0, 0, 110, 0) * kDegree);
  EXPECT_FALSE(result.converged);
  EXPECT_EQ(result.q[4], robot.joint(4).upper);
}

TEST(NumericIk, SaysHowFarOutOfReachAPoseIs) {
  const Robot robot = builtinRobot("irb1600");
  const int tip = robot.defaultTip();
  Pose goal = linkPose(robot, Vec6(0, 90, -90, 0, 0, 0) * kDegree, tip);  // stretched out along x
  goal.p.x() += 0.25;
  InverseKinematics ik(robot, tip);
  EXPECT_TRUE(ik.solveAll(goal, robot.home()).empty());
  const IkResult result = ik.closest(goal, robot.home());
  EXPECT_FALSE(result.converged);
  EXPECT_NEAR(result.positionError, 0.25, 1e-4);
  EXPECT_LT(result.rotationError, 1e-3);
}

}  // namespace
}  // namespace workcell
