#include "dynamics/inverse_dynamics.hpp"

#include "kinematics/joint_walk.hpp"

namespace workcell {
namespace {

using NewtonEulerState = NewtonEulerScratch::BodyState;

/// Newton's and Euler's equations about the body's origin, with h = m c.
WORKCELL_INLINE void setMotion(NewtonEulerState& own, const Body& body, const Quad& w, const Quad& alpha,
                               const Quad& a) {
  const Quad h = quadOf(body.firstMoment);
  const QuadMatrix I = QuadMatrix::of(body.tensorAboutOrigin);
  own.force = body.inertia.mass * a + cross(alpha, h) + cross(w, cross(w, h));
  own.moment = I.times(alpha) + cross(w, I.times(w)) + cross(h, a);
  own.angularVelocity = w;
  own.angularAcceleration = alpha;
  own.acceleration = a;
}

WORKCELL_INLINE void addLoad(const NewtonEulerState& child, NewtonEulerState& parent) {
  const Quad force = child.X_PB.R.times(child.force);
  parent.force += force;
  parent.moment += child.X_PB.R.times(child.moment) + cross(child.X_PB.p, force);
}

void newtonEuler(const Robot& robot, NewtonEulerState* states, const VecX& q, const double* qd, const double* qdd,
                 double* tau, const RootMotion& root) {
  states[0].angularVelocity = quadOf(root.angularVelocity);
  states[0].angularAcceleration = quadOf(root.angularAcceleration);
  states[0].acceleration = quadOf(root.acceleration);
  walkOutwards(robot, q, [&](int i, const Body& body, const JointPlace& place) {
    const NewtonEulerState& parent = states[body.parent];
    const QuadPose X = movedBy(QuadPose::of(body.X_PB), body, place);
    Quad w = X.R.transposeTimes(parent.angularVelocity);
    Quad alpha = X.R.transposeTimes(parent.angularAcceleration);
    Quad a = X.R.transposeTimes(parent.acceleration + cross(parent.angularAcceleration, X.p) +
                                cross(parent.angularVelocity, cross(parent.angularVelocity, X.p)));
    const Quad speed = body.multiplier * qd[body.coordinate] * unitQuad(2);
    const Quad acceleration = body.multiplier * qdd[body.coordinate] * unitQuad(2);
    if (body.slides) {
      a += acceleration + 2 * cross(w, speed);
    } else {
      alpha += acceleration + cross(w, speed);
      w += speed;
    }
    states[i].X_PB = X;
    setMotion(states[i], body, w, alpha, a);
  });
  const Body* const bodies = robot.bodies().data();
  for (int i = robot.bodyCount() - 1; i > 0; --i) {
    const Body& body = bodies[i];
    tau[body.coordinate] += body.multiplier * (body.slides ? states[i].force : states[i].moment)[2];
    if (body.parent > 0) addLoad(states[i], states[body.parent]);
  }
}

}  // namespace

void inverseDynamics(const Robot& robot, NewtonEulerScratch& scratch, const VecX& q, const VecX& qd, const VecX& qdd,
                     VecX& tau, const RootMotion& root) {
  tau.setZero(robot.dof());
  vectorised([&] { newtonEuler(robot, scratch.bodies.data(), q, qd.data(), qdd.data(), tau.data(), root); });
}

Vec6 rootWrench(const Robot& robot, const NewtonEulerScratch& scratch) {
  const NewtonEulerState& motion = scratch.bodies[0];
  NewtonEulerState root;
  setMotion(root, robot.bodies()[0], motion.angularVelocity, motion.angularAcceleration, motion.acceleration);
  for (int i = 1; i < robot.bodyCount(); ++i) {
    if (robot.bodies()[i].parent == 0) addLoad(scratch.bodies[i], root);
  }
  return (Vec6() << vectorOf(root.force), vectorOf(root.moment)).finished();
}

}  // namespace workcell
