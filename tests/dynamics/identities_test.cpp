#include <gtest/gtest.h>

#include "dynamics/inverse_dynamics.hpp"
#include "dynamics/mass_matrix.hpp"
#include "support/random_robot.hpp"

namespace workcell {
namespace {

TEST(Identities, MassMatrixTimesAccelerationPlusBiasIsInverseDynamics) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Robot robot = randomTree(random);
    const int n = robot.dof();
    const VecX q = randomVector(random, n, 3), qd = randomVector(random, n), qdd = randomVector(random, n);
    NewtonEulerScratch newtonEuler(robot);
    CompositeBodyScratch composite(robot);
    VecX tau, bias;
    MatX M;
    inverseDynamics(robot, newtonEuler, q, qd, qdd, tau);
    inverseDynamics(robot, newtonEuler, q, qd, VecX::Zero(n), bias);
    massMatrix(robot, composite, q, M);
    EXPECT_LT((M * qdd + bias - tau).norm(), 1e-11);
  }
}

}  // namespace
}  // namespace workcell
