#include "dynamics/forward_dynamics.hpp"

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

using ArticulatedState = ArticulatedBodyScratch::BodyState;

void startArticulated(const QuadInertia& rigid, ArticulatedState& own) {
  const Quad& h = rigid.firstMoment;
  const QuadMatrix skewed{quadOf(0, h[2], -h[1]), quadOf(-h[2], 0, h[0]), quadOf(h[1], -h[0], 0)};
  const QuadMatrix mass = QuadMatrix::diagonal(rigid.mass);
  own.inertia = {{{rigid.tensor.x, -1 * skewed.x},
                  {rigid.tensor.y, -1 * skewed.y},
                  {rigid.tensor.z, -1 * skewed.z},
                  {skewed.x, mass.x},
                  {skewed.y, mass.y},
                  {skewed.z, mass.z}}};
  own.force = {};
}

/// Overwrites the torques in `qdd` with what they do to a robot at rest, whose poses `inverseDynamics` has left.
bool articulatedBodies(const Robot& robot, ArticulatedBodyScratch& scratch, double* qdd) {
  const Body* const bodies = robot.bodies().data();
  const NewtonEulerScratch::BodyState* const posed = scratch.newtonEuler.bodies.data();
  RootFrameBody* const rigid = scratch.composite.bodies.data();
  ArticulatedState* const states = scratch.bodies.data();
  const int count = robot.bodyCount();
  for (int i = 1; i < count; ++i) {
    rigid[i].X_RB = rigid[bodies[i].parent].X_RB * posed[i].X_PB;
    rigid[i].describe(bodies[i]);
    startArticulated(rigid[i].inertia, states[i]);
  }
  for (int i = count - 1; i > 0; --i) {
    ArticulatedState& own = states[i];
    const Spatial& S = rigid[i].axis;
    const auto& I = own.inertia;
    const Spatial U = (I[0] * S.angular[0] + I[1] * S.angular[1] + I[2] * S.angular[2]) +
                      (I[3] * S.linear[0] + I[4] * S.linear[1] + I[5] * S.linear[2]);
    const double D = S.dot(U);
    if (!(D > kNoInertia)) return false;
    own.coupling = U * (1 / D);
    const double free = (qdd[bodies[i].coordinate] - S.dot(own.force)) / D;
    qdd[bodies[i].coordinate] = free;
    if (bodies[i].parent == 0) continue;
    ArticulatedState& parent = states[bodies[i].parent];
#pragma GCC unroll 3
    for (int k = 0; k < 3; ++k) {
      parent.inertia[k] = parent.inertia[k] + I[k] + own.coupling * -U.angular[k];
      parent.inertia[k + 3] = parent.inertia[k + 3] + I[k + 3] + own.coupling * -U.linear[k];
    }
    parent.force = parent.force + own.force + U * free;
  }
  for (int i = 1; i < count; ++i) {
    const Spatial& carrier = states[bodies[i].parent].acceleration;
    qdd[bodies[i].coordinate] -= states[i].coupling.dot(carrier);
    states[i].acceleration = carrier + rigid[i].axis * qdd[bodies[i].coordinate];
  }
  return true;
}

}  // namespace

bool forwardDynamics(const Robot& robot, ArticulatedBodyScratch& scratch, const VecX& q, const VecX& qd,
                     const VecX& tau, VecX& qdd, const RootMotion& root) {
  // With gravity and the speed terms taken off the torques, what is left accelerates a robot at rest.
  inverseDynamics(robot, scratch.newtonEuler, q, qd, scratch.zero, scratch.bias, root);
  qdd = tau - scratch.bias;
  if (robot.dof() == robot.bodyCount() - 1)
    return vectorised([&] { return articulatedBodies(robot, scratch, qdd.data()); });
  massMatrix(robot, scratch.composite, q, scratch.M);
  return solveInPlace(scratch.M, qdd);
}

}  // namespace workcell
