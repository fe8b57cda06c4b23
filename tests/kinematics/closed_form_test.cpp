#include <gtest/gtest.h>

#include "kinematics/inverse.hpp"
#include "support/corpus.hpp"
#include "support/random_robot.hpp"
#include "support/robots.hpp"

namespace workcell {
namespace {

const std::vector<std::string> kBuiltinArms = {"ur20", "ur3", "ur3-long", "irb1600", "kr210", "librarian"};

void expectAllReach(const Robot& robot, int tip, const std::vector<VecX>& solutions, const Pose& goal,
                    double tolerance) {
  for (const VecX& q : solutions) {
    ASSERT_LT(poseError(linkPose(robot, q, tip), goal).norm(), tolerance) << q.transpose();
    ASSERT_TRUE(withinLimits(robot, q)) << q.transpose();
  }
}

/// Of `count` random joint vectors, how many are not among the solutions for their own pose, up to whole turns.
int countLost(const Robot& robot, int tip, int count, double tolerance = 1e-9) {
  InverseKinematics ik(robot, tip);
  EXPECT_TRUE(ik.closedForm());
  Random random(1);
  int lost = 0;
  for (int trial = 0; trial < count; ++trial) {
    const VecX q = randomPositions(robot, random);
    const Pose goal = linkPose(robot, q, tip);
    const std::vector<VecX> solutions = ik.solveAll(goal, robot.home());
    expectAllReach(robot, tip, solutions, goal, tolerance);
    const auto isOriginal = [&](const VecX& found) {
      return std::ranges::all_of(robot.chain(tip), [&](int i) { return std::abs(wrapAngle(found[i] - q[i])) < 1e-4; });
    };
    if (std::ranges::none_of(solutions, isOriginal)) ++lost;
  }
  return lost;
}

/// Six random axes, some of them made parallel to the one before or made to meet it, by joint number.
Robot armWith(Random& random, const std::vector<int>& parallel, const std::vector<int>& meeting) {
  RobotDescription arm{.links = {{.name = "base"}}};
  for (int i = 1; i <= 7; ++i) {
    Joint joint{.name = std::to_string(i),
                .type = i < 7 ? JointType::Continuous : JointType::Fixed,
                .origin = randomPose(random, 0.5)};
    const double tilt = std::ranges::count(parallel, i) > 0 ? kPi * random.index(2) : random.uniform(0.5, 2.6);
    joint.origin.R = rotationFromRpy({tilt, 0, random.uniform(-kPi, kPi)});
    if (std::ranges::count(meeting, i) > 0) joint.origin.p = Vec3(0, 0, i == 6 ? 0 : joint.origin.p.z());
    arm.links.push_back({.name = "link" + joint.name, .parent = i - 1, .joint = joint});
  }
  return Robot(arm);
}

TEST(ClosedFormIk, RecoversEveryRandomPoseOfTheBuiltinArms) {
  for (const std::string& name : kBuiltinArms) {
    const Robot robot = builtinRobot(name);
    EXPECT_EQ(countLost(robot, robot.defaultTip(), 10000), 0) << name;
  }
}

TEST_F(Corpus, ClosedFormIkRecoversEveryRandomPose) {
  for (const char* entry :
       {"_expanded/ur3.urdf", "_expanded/ur20.urdf", "example-robot-data/robots/ur_description/urdf/ur5_robot.urdf",
        "_expanded/abb_irb2400.urdf", "_expanded/kuka_kr16.urdf", "_expanded/kuka_kr210.urdf",
        "_expanded/fanuc_m900ia.urdf", "moveit_resources_fanuc_description/urdf/fanuc.urdf"}) {
    const Robot robot(loadRobot(folder / entry));
    EXPECT_EQ(countLost(robot, robot.findLink("gripper_link").value_or(robot.defaultTip()), 10000), 0) << entry;
  }
}

TEST(ClosedFormIk, IsChosenFromTheAxesOfAnyArm) {
  using Joints = std::vector<int>;
  const std::vector<std::pair<Joints, Joints>> shapes = {{{3}, {5, 6}}, {{2}, {5, 6}}, {{}, {2, 5, 6}}, {{}, {3, 5, 6}},
                                                         {{}, {5, 6}},  {{3, 4}, {6}}, {{3, 4}, {}}};
  Random random(2);
  for (size_t shape = 0; shape < shapes.size(); ++shape) {
    for (int trial = 0; trial < 20; ++trial) {
      EXPECT_EQ(countLost(armWith(random, shapes[shape].first, shapes[shape].second), 7, 100), 0)
          << shape << " " << trial;
    }
  }
  EXPECT_FALSE(InverseKinematics(armWith(random, {}, {}), 7).closedForm());
  EXPECT_FALSE(InverseKinematics(armWith(random, {3}, {6}), 7).closedForm());
  EXPECT_FALSE(InverseKinematics(armWith(random, {2, 3}, {5, 6}), 7).closedForm());
  EXPECT_FALSE(InverseKinematics(builtinRobot("ur20"), 5).closedForm());
}

TEST(ClosedFormIk, PolishesAwayRoundedAngles) {
  for (const std::string& name : kBuiltinArms) {
    for (const double grain : {1e-2, 1e-4, 1e-7}) {
      RobotDescription rounded = builtinRobot(name).description();
      for (Link& link : rounded.links) {
        link.joint.origin.R = rotationFromRpy((rpyFromRotation(link.joint.origin.R) / grain).array().round() * grain);
      }
      const Robot robot(rounded);
      // Where a pose is as near to singular as the rounding is large, a whole range of positions is within tolerance.
      EXPECT_LE(countLost(robot, robot.defaultTip(), 1000, 2 * kIkTolerance), 1) << name << " " << grain;
    }
  }
}

TEST(ClosedFormIk, KeepsTheGivenJointsAtSingularPoses) {
  Random random(3);
  for (const std::string& name : kBuiltinArms) {
    const Robot robot = builtinRobot(name);
    const int tip = robot.defaultTip();
    InverseKinematics ik(robot, tip);
    for (int trial = 0; trial < 1000; ++trial) {
      VecX q = randomPositions(robot, random);
      for (int i = 0; i < 6; ++i) {  // multiples of a right angle are where the singular poses lie
        const double square = std::trunc(q[i] / (kPi / 2)) * (kPi / 2);
        if (random.index(3) > 0 && square >= robot.joint(i).lower && square <= robot.joint(i).upper) q[i] = square;
      }
      const Pose goal = linkPose(robot, q, tip);
      const std::vector<VecX> fromAfar = ik.solveAll(goal, randomPositions(robot, random));
      const std::vector<VecX> fromThere = ik.solveAll(goal, q);
      ASSERT_FALSE(fromAfar.empty() || fromThere.empty()) << name << " " << q.transpose();
      expectAllReach(robot, tip, fromAfar, goal, 2 * kIkTolerance);
      expectAllReach(robot, tip, fromThere, goal, 2 * kIkTolerance);
      EXPECT_LT((fromThere[0] - q).norm(), 1e-4) << name << " " << q.transpose() << "\n" << fromThere[0].transpose();
    }
  }
}

TEST(ClosedFormIk, ReachesASingularPoseThatWasRounded) {
  const Robot robot = builtinRobot("ur20");
  InverseKinematics ik(robot, robot.defaultTip());
  Random random(4);
  for (int trial = 0; trial < 300; ++trial) {
    VecX q = randomPositions(robot, random);
    q[2] /= 10;
    q[4] = 0;
    const Pose goal =
        linkPose(robot, q, robot.defaultTip()) * poseFromXyzRpy(randomVec3(random, 1e-7), randomVec3(random, 1e-7));
    EXPECT_FALSE(ik.solveAll(goal, robot.home()).empty()) << q.transpose();
  }
}

TEST(ClosedFormIk, ListsWholeTurnsOnRequest) {
  const Robot robot = builtinRobot("ur20");
  const int tip = robot.defaultTip();
  const VecX q = Vec6(0.3 - 2 * kPi, -1.1, 1.4, 2 * kPi - 0.7, 0.9, 0.2);
  const Pose goal = linkPose(robot, q, tip);
  InverseKinematics ik(robot, tip);
  EXPECT_EQ(ik.solveAll(goal, q).size(), 8);
  EXPECT_LT((ik.solveAll(goal, q)[0] - q).norm(), 1e-9);
  const std::vector<VecX> all = ik.solveAll(goal, robot.home(), 0, Turns::All);
  EXPECT_EQ(all.size(), 8 * 32);  // five joints have two turns each
  expectAllReach(robot, tip, all, goal, 1e-9);
}

TEST(ClosedFormIk, ServesAToolAndLeavesItsFingers) {
  const Robot arm = builtinRobot("ur20");
  const Robot robot(withTool(arm.description(), arm.defaultTip(), builtinRobot("robotiq-2f85").description()));
  const int tcp = robot.link("tcp");
  EXPECT_EQ(countLost(robot, tcp, 200), 0);
  VecX q = robot.home();
  q[6] = 0.4;
  for (const VecX& found : InverseKinematics(robot, tcp).solveAll(linkPose(robot, q, tcp), q)) EXPECT_EQ(found[6], 0.4);
}

}  // namespace
}  // namespace workcell
