// The physics and the controllers are built from one Robot, and must agree on how it moves.

#include <gtest/gtest.h>

#include "dynamics/inverse_dynamics.hpp"
#include "physics/world.hpp"
#include "support/random_robot.hpp"

namespace workcell {
namespace {

Robot withRandomDrives(const Robot& robot, Random& random) {
  RobotDescription description = robot.description();
  for (Link& link : description.links) {
    link.joint.damping = random.uniform(0, 3);
    link.joint.rotorInertia = random.uniform(0, 0.5);
  }
  return Robot(description);
}

/// Damping acts on the speed that a step ends with.
VecX dampingTorque(const Robot& robot, const VecX& qd) {
  VecX tau = VecX::Zero(robot.dof());
  for (int i = 1; i < robot.bodyCount(); ++i) {
    const Body& body = robot.bodies()[i];
    tau[body.coordinate] += square(body.multiplier) * robot.jointOfBody(i).damping * qd[body.coordinate];
  }
  return tau;
}

/// The largest difference between the torques applied and those that explain the motion, as random ones shake a tree.
double worstTorqueError(const TreeOptions& options, bool withDrives) {
  Random random(1);
  double worst = 0;
  for (int tree = 0; tree < 40; ++tree) {
    const Robot bare = randomTree(random, options);
    const auto robot = std::make_shared<const Robot>(withDrives ? withRandomDrives(bare, random) : bare);
    VecX rotors(robot->dof());
    for (int i = 0; i < robot->dof(); ++i) rotors[i] = robot->joint(i).rotorInertia;
    const Pose X_WR = randomPose(random);
    World world;
    Articulation& arm =
        world.addArticulation({.robot = robot, .X_WR = X_WR, .q = randomVector(random, robot->dof(), 2)});
    NewtonEulerScratch scratch(*robot);
    VecX explained;
    for (int step = 0; step < 200; ++step) {
      const VecX q = arm.q();
      const VecX qd = arm.qd();
      const VecX tau = randomVector(random, robot->dof(), 20);
      for (int i = 0; i < robot->dof(); ++i) arm.setTorque(i, tau[i]);
      world.solve();
      world.advance();
      const VecX qdd = (arm.qd() - qd) / world.step();
      inverseDynamics(*robot, scratch, q, qd, qdd, explained, {.acceleration = kGravity * X_WR.R.row(2).transpose()});
      explained += rotors.cwiseProduct(qdd) + dampingTorque(*robot, arm.qd());
      worst = std::max(worst, (explained - tau).cwiseAbs().maxCoeff<Eigen::PropagateNaN>());
      EXPECT_LT((arm.q() - q - world.step() * arm.qd()).norm(), 1e-12);
    }
  }
  return worst;
}

TEST(SameDynamics, OnRandomTrees) { EXPECT_LT(worstTorqueError({.mimics = false}, false), 1e-8); }
TEST(SameDynamics, WithMimicJoints) { EXPECT_LT(worstTorqueError({}, false), 1e-8); }
TEST(SameDynamics, WithRotorInertiaAndDamping) { EXPECT_LT(worstTorqueError({}, true), 1e-8); }

}  // namespace
}  // namespace workcell
