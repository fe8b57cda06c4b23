#include <gtest/gtest.h>

#include <kdl/chaindynparam.hpp>
#include <kdl/chainfdsolver_recursive_newton_euler.hpp>
#include <kdl/treefksolverpos_recursive.hpp>
#include <kdl/treeidsolver_recursive_newton_euler.hpp>
#include <kdl/treejnttojacsolver.hpp>

#include "dynamics/coriolis.hpp"
#include "dynamics/forward_dynamics.hpp"
#include "kinematics/jacobian.hpp"
#include "support/kdl_peer.hpp"
#include "support/random_robot.hpp"

namespace workcell {
namespace {

KDL::JntArray jointArray(const VecX& values) {
  KDL::JntArray array;
  array.data = values;
  return array;
}

/// A random tree in both libraries. Copying a KDL tree numbers its joints anew, so they are matched by name.
struct TwinTrees {
  explicit TwinTrees(Random& random) : robot(randomTree(random)), tree(kdlTree(robot)) {}

  /// KDL's joint positions are G q + offsets.
  std::pair<MatX, VecX> coupling(const KDL::Tree& numbered) const {
    MatX G = MatX::Zero(robot.bodyCount() - 1, robot.dof());
    VecX offsets = VecX::Zero(G.rows());
    const std::vector<std::string> names = robot.jointNames();
    for (const Link& link : robot.links()) {
      if (link.parent < 0 || !link.joint.moves()) continue;
      const Mimic mimic = link.joint.mimic.value_or(Mimic{link.joint.name});
      const auto row = numbered.getSegment(link.name)->second.q_nr;
      G(row, std::ranges::find(names, mimic.leader) - names.begin()) = mimic.multiplier;
      offsets[row] = mimic.offset;
    }
    return {G, offsets};
  }

  Robot robot;
  KDL::Tree tree;
};

TEST(Kdl, AgreesOnPosesAndJacobiansOfRandomTrees) {
  Random random(1);
  for (int trial = 0; trial < 100; ++trial) {
    const TwinTrees twins(random);
    const Robot& robot = twins.robot;
    const auto [G, offsets] = twins.coupling(KDL::Tree(twins.tree));
    const VecX q = randomVector(random, robot.dof(), 4);
    const KDL::JntArray positions = jointArray(G.lazyProduct(q) + offsets);
    BodyPoses poses;
    forwardKinematics(robot, q, poses);
    for (int link = 1; link < std::ssize(robot.links()); ++link) {
      KDL::Frame frame;
      KDL::Jacobian theirs(G.rows());
      ASSERT_GE(KDL::TreeFkSolverPos_recursive(twins.tree).JntToCart(positions, frame, robot.links()[link].name), 0);
      ASSERT_GE(KDL::TreeJntToJacSolver(twins.tree).JntToJac(positions, theirs, robot.links()[link].name), 0);
      Jacobian J;
      linkJacobian(robot, poses, link, J);
      EXPECT_LT(poseError(linkPose(robot, poses, link), fromKdl(frame)).norm(), 1e-12);
      EXPECT_LT(poseError(linkPose(robot, q, link), fromKdl(frame)).norm(), 1e-12);
      EXPECT_LT((J - theirs.data.lazyProduct(G)).norm(), 1e-12);
      linkJacobian(robot, q, link, J);
      EXPECT_LT((J - theirs.data.lazyProduct(G)).norm(), 1e-12);
    }
  }
}

TEST(Kdl, AgreesOnTorquesOfRandomTreesUnderAWrench) {
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    const TwinTrees twins(random);
    const Robot& robot = twins.robot;
    const auto [G, offsets] = twins.coupling(twins.tree);
    const int n = robot.dof();
    const int tip = robot.defaultTip();
    const VecX q = randomVector(random, n, 3), qd = randomVector(random, n), qdd = randomVector(random, n);
    const Vec6 wrench = randomVector(random, 6, 20);
    BodyPoses poses;
    Jacobian J;
    VecX tau;
    NewtonEulerScratch scratch(robot);
    forwardKinematics(robot, q, poses);
    linkJacobian(robot, poses, tip, J);
    inverseDynamics(robot, scratch, q, qd, qdd, tau);

    const KDL::Wrench onTip = toKdl(linkPose(robot, poses, tip))
                                  .M.Inverse(KDL::Wrench(toKdl(Vec3(wrench.head<3>())), toKdl(Vec3(wrench.tail<3>()))));
    KDL::JntArray theirs(G.rows());
    KDL::TreeIdSolver_RNE solver(twins.tree, {0, 0, -kGravity});
    ASSERT_GE(solver.CartToJnt(jointArray(G.lazyProduct(q) + offsets), jointArray(G.lazyProduct(qd)),
                               jointArray(G.lazyProduct(qdd)), {{robot.links()[tip].name, onTip}}, theirs),
              0);
    EXPECT_LT((tau - wrenchTorques(J, wrench) - G.transpose().lazyProduct(theirs.data)).norm(), 1e-10);
  }
}

TEST(Kdl, AgreesOnMassCoriolisAndAccelerationsOfRandomChains) {
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    const Robot robot = randomTree(random, {.branches = false, .mimics = false});
    const KDL::Chain chain = kdlChain(robot, robot.defaultTip());
    const int n = robot.dof();
    const VecX q = randomVector(random, n, 3), qd = randomVector(random, n), tau = randomVector(random, n, 50);
    ArticulatedBodyScratch scratch(robot);
    MatX M;
    VecX qdd;
    massMatrix(robot, scratch.composite, q, M);
    ASSERT_TRUE(forwardDynamics(robot, scratch, q, qd, tau, qdd));

    KDL::ChainDynParam terms(chain, {0, 0, -kGravity});
    KDL::JntSpaceInertiaMatrix mass(n);
    KDL::JntArray coriolis(n), accelerations(n);
    terms.JntToMass(jointArray(q), mass);
    terms.JntToCoriolis(jointArray(q), jointArray(qd), coriolis);
    KDL::ChainFdSolver_RNE(chain, {0, 0, -kGravity})
        .CartToJnt(jointArray(q), jointArray(qd), jointArray(tau), KDL::Wrenches(chain.getNrOfSegments()),
                   accelerations);
    EXPECT_LT((M - mass.data).norm(), 1e-10);
    EXPECT_LT((coriolisMatrix(robot, q, qd).lazyProduct(qd) - coriolis.data).norm(), 1e-10);
    EXPECT_LT((qdd - accelerations.data).norm(), 1e-9 * qdd.norm());
  }
}

}  // namespace
}  // namespace workcell
