#include <gtest/gtest.h>

#include "dynamics/coriolis.hpp"
#include "dynamics/forward_dynamics.hpp"
#include "kinematics/jacobian.hpp"
#include "support/allocations.hpp"
#include "support/random_robot.hpp"

namespace workcell {
namespace {

/// A random tree in a random state.
class Identities : public testing::Test {
 protected:
  static constexpr int kTrials = 200;

  void draw(const TreeOptions& options = {}) {
    robot = randomTree(random, options);
    scratch = ArticulatedBodyScratch(robot);
    q = randomVector(random, robot.dof(), 3);
    qd = randomVector(random, robot.dof());
    qdd = randomVector(random, robot.dof());
  }

  VecX torques(const VecX& speeds, const VecX& accelerations, const RootMotion& root = {}) {
    VecX tau;
    inverseDynamics(robot, scratch.newtonEuler, q, speeds, accelerations, tau, root);
    return tau;
  }

  MatX massAt(const VecX& positions) {
    MatX M;
    massMatrix(robot, scratch.composite, positions, M);
    return M;
  }

  MatX massRate(const VecX& direction) { return (massAt(q + 1e-5 * direction) - massAt(q - 1e-5 * direction)) / 2e-5; }

  Random random{1};
  Robot robot = randomTree(random);
  ArticulatedBodyScratch scratch{robot};
  VecX q, qd, qdd;
};

TEST_F(Identities, TermsOfTheEquationOfMotionSumToInverseDynamics) {
  for (int trial = 0; trial < kTrials; ++trial) {
    draw();
    const VecX sum =
        massAt(q).lazyProduct(qdd) + coriolisMatrix(robot, q, qd).lazyProduct(qd) + torques(0 * qd, 0 * qd);
    EXPECT_LT((sum - torques(qd, qdd)).norm(), 1e-11);
    EXPECT_EQ(massAt(q), massAt(q).transpose());
  }
}

TEST_F(Identities, ForwardDynamicsInvertsInverseDynamicsOnAMovingRoot) {
  for (int trial = 0; trial < kTrials; ++trial) {
    draw({.mimics = trial % 2 == 0});
    const RootMotion root{randomVec3(random), randomVec3(random), randomVec3(random, 10)};
    VecX found;
    ASSERT_TRUE(forwardDynamics(robot, scratch, q, qd, torques(qd, qdd, root), found, root));
    EXPECT_LT((found - qdd).norm(), 1e-9);
  }
}

TEST_F(Identities, CoriolisMatrixIsMadeOfTheChristoffelSymbols) {
  for (int trial = 0; trial < kTrials; ++trial) {
    draw();
    MatX slopes(robot.dof(), robot.dof());  // column j is dM/dq_j qd
    for (int j = 0; j < robot.dof(); ++j) slopes.col(j) = massRate(VecX::Unit(robot.dof(), j)).lazyProduct(qd);
    const MatX C = coriolisMatrix(robot, q, qd);
    const MatX rate = massRate(qd);
    EXPECT_LT((2 * C - (rate + slopes - slopes.transpose())).norm(), 1e-7 * (1 + C.norm()));
    EXPECT_LT((rate - C - C.transpose()).norm(), 1e-7 * (1 + C.norm()));
  }
}

TEST_F(Identities, JacobianIsTheDerivativeOfThePose) {
  for (int trial = 0; trial < kTrials; ++trial) {
    draw();
    const int link = random.index(robot.links().size());
    BodyPoses poses;
    Jacobian J;
    forwardKinematics(robot, q, poses);
    linkJacobian(robot, poses, link, J);
    const Vec6 difference = poseError(linkPose(robot, q - 1e-6 * qd, link), linkPose(robot, q + 1e-6 * qd, link));
    EXPECT_LT((J.lazyProduct(qd) - difference / 2e-6).norm(), 1e-7);
  }
}

TEST_F(Identities, CallsAfterTheFirstAllocateNothing) {
  for (int trial = 0; trial < 10; ++trial) {
    draw({.mimics = trial % 2 == 0});
    const int tip = robot.defaultTip();
    BodyPoses poses;
    Jacobian J;
    VecX tau, found;
    MatX M;
    const auto everything = [&] {
      forwardKinematics(robot, q, poses);
      linkPose(robot, q, tip);
      linkJacobian(robot, poses, tip, J);
      linkJacobian(robot, q, tip, J);
      inverseDynamics(robot, scratch.newtonEuler, q, qd, qdd, tau);
      massMatrix(robot, scratch.composite, q, M);
      return forwardDynamics(robot, scratch, q, qd, tau, found);
    };
    const size_t atFirst = allocationCount();
    ASSERT_TRUE(everything());
    const size_t before = allocationCount();
    ASSERT_GT(before, atFirst);
    everything();
    EXPECT_EQ(allocationCount(), before);
  }
}

TEST_F(Identities, ForwardDynamicsRefusesAJointThatMovesNoInertia) {
  draw();
  RobotDescription description = robot.description();
  description.links.push_back({.name = "ghost", .parent = 1, .joint = {.name = "free", .type = JointType::Revolute}});
  const Robot ghostly(description);
  ArticulatedBodyScratch own(ghostly);
  const VecX ones = VecX::Ones(ghostly.dof());
  EXPECT_FALSE(forwardDynamics(ghostly, own, ones, ones, ones, qdd));
}

}  // namespace
}  // namespace workcell
