#include "dynamics/forward_dynamics.hpp"

#include "kinematics/forward.hpp"

namespace workcell {
namespace {

/// Less than this, in kg·m² or kg, is rounding error.
constexpr double kNoInertia = 1e-14;

/// Overwrites x with M⁻¹ x, by elimination, which needs no pivoting for a positive definite M.
bool solveInPlace(MatX& M, VecX& x) {
  const auto n = x.size();
  for (int k = 0; k < n; ++k) {
    if (!(M(k, k) > kNoInertia)) return false;
    for (int i = k + 1; i < n; ++i) {
      const double factor = M(i, k) / M(k, k);
      M.col(i).tail(n - i) -= factor * M.col(k).tail(n - i);
      x[i] -= factor * x[k];
    }
  }
  for (auto k = n - 1; k >= 0; --k) x[k] = (x[k] - M.col(k).tail(n - k - 1).dot(x.tail(n - k - 1))) / M(k, k);
  return true;
}

}  // namespace

[[gnu::flatten]] bool forwardDynamics(const Robot& robot, ArticulatedBodyScratch& scratch, const VecX& q,
                                      const VecX& qd, const VecX& tau, VecX& qdd, const RootMotion& root) {
  // With gravity and the speed terms taken off the torques, what is left accelerates a robot at rest.
  inverseDynamics(robot, scratch.newtonEuler, q, qd, scratch.zero, scratch.bias, root);
  qdd = tau - scratch.bias;
  if (robot.dof() < robot.bodyCount() - 1) {
    massMatrix(robot, scratch.composite, q, scratch.M);
    return solveInPlace(scratch.M, qdd);
  }
  auto& states = scratch.bodies;
  for (int i = 1; i < robot.bodyCount(); ++i) {
    const Body& body = robot.bodies()[i];
    auto& own = states[i];
    RootFrameBody& rigid = scratch.composite.bodies[i];
    rigid.X_RB = scratch.composite.bodies[body.parent].X_RB * scratch.newtonEuler.bodies[i].X_PB;
    rigid.describe(body);
    own.axis = rigid.axis;
    const Mat3 h = skew(rigid.firstMoment);
    own.inertia.topLeftCorner<3, 3>() = rigid.tensor;
    own.inertia.topRightCorner<3, 3>() = h;
    own.inertia.bottomLeftCorner<3, 3>() = -h;
    own.inertia.bottomRightCorner<3, 3>() = rigid.mass * Mat3::Identity();
    own.force.setZero();
  }
  for (int i = robot.bodyCount() - 1; i > 0; --i) {
    const Body& body = robot.bodies()[i];
    auto& own = states[i];
    const Vec6 U = own.inertia * own.axis;
    const double D = own.axis.dot(U);
    if (!(D > kNoInertia)) return false;
    own.coupling = U / D;
    double& free = qdd[body.coordinate];
    free = (free - own.axis.dot(own.force)) / D;
    if (body.parent == 0) continue;
    states[body.parent].inertia += own.inertia - U.lazyProduct(own.coupling.transpose());
    states[body.parent].force += own.force + U * free;
  }
  states[0].acceleration.setZero();
  for (int i = 1; i < robot.bodyCount(); ++i) {
    const Body& body = robot.bodies()[i];
    qdd[body.coordinate] -= states[i].coupling.dot(states[body.parent].acceleration);
    states[i].acceleration = states[body.parent].acceleration + states[i].axis * qdd[body.coordinate];
  }
  return true;
}

}  // namespace workcell
