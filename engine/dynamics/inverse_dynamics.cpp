#include "dynamics/inverse_dynamics.hpp"

#include "kinematics/forward.hpp"

namespace workcell {

[[gnu::flatten]] void inverseDynamics(const Robot& robot, NewtonEulerScratch& scratch, const VecX& q, const VecX& qd,
                                      const VecX& qdd, VecX& tau, const RootMotion& root) {
  auto& states = scratch.bodies;
  states[0].angularVelocity = root.angularVelocity;
  states[0].angularAcceleration = root.angularAcceleration;
  states[0].acceleration = root.acceleration;
  for (int i = 1; i < robot.bodyCount(); ++i) {
    const Body& body = robot.bodies()[i];
    const auto& parent = states[body.parent];
    auto& own = states[i];
    own.X_PB = body.X_PB;
    applyJoint(body, q, own.X_PB);
    const Vec3& p = own.X_PB.p;
    const auto toOwn = own.X_PB.R.transpose();
    Vec3 w = toOwn * parent.angularVelocity;
    Vec3 alpha = toOwn * parent.angularAcceleration;
    Vec3 a = toOwn * (parent.acceleration + parent.angularAcceleration.cross(p) +
                      parent.angularVelocity.cross(parent.angularVelocity.cross(p)));
    const double speed = body.multiplier * qd[body.coordinate];
    const double acceleration = body.multiplier * qdd[body.coordinate];
    if (body.slides) {
      a += Vec3(2 * w.y() * speed, -2 * w.x() * speed, acceleration);
    } else {
      alpha += Vec3(w.y() * speed, -w.x() * speed, acceleration);
      w.z() += speed;
    }
    // Newton's and Euler's equations about the body's origin, with h = m c.
    const Vec3& h = body.firstMoment;
    own.force = body.inertia.mass * a + alpha.cross(h) + w.cross(w.cross(h));
    own.moment = body.tensorAboutOrigin * alpha + w.cross(body.tensorAboutOrigin * w) + h.cross(a);
    own.angularVelocity = w;
    own.angularAcceleration = alpha;
    own.acceleration = a;
  }
  tau.setZero(robot.dof());
  for (int i = robot.bodyCount() - 1; i > 0; --i) {
    const Body& body = robot.bodies()[i];
    const auto& own = states[i];
    tau[body.coordinate] += body.multiplier * (body.slides ? own.force.z() : own.moment.z());
    if (body.parent == 0) continue;
    const Vec3 force = own.X_PB.R * own.force;
    states[body.parent].force += force;
    states[body.parent].moment += own.X_PB.R * own.moment + own.X_PB.p.cross(force);
  }
}

Vec6 rootWrench(const Robot& robot, const NewtonEulerScratch& scratch) {
  const auto& root = scratch.bodies[0];
  const Body& body = robot.bodies()[0];
  const Vec3& h = body.firstMoment;
  const Vec3& w = root.angularVelocity;
  Vec3 force = body.inertia.mass * root.acceleration + root.angularAcceleration.cross(h) + w.cross(w.cross(h));
  Vec3 moment = body.tensorAboutOrigin * root.angularAcceleration + w.cross(body.tensorAboutOrigin * w) +
                h.cross(root.acceleration);
  for (int i = 1; i < robot.bodyCount(); ++i) {
    if (robot.bodies()[i].parent != 0) continue;
    const auto& child = scratch.bodies[i];
    force += child.X_PB.R * child.force;
    moment += child.X_PB.R * child.moment + child.X_PB.p.cross(child.X_PB.R * child.force);
  }
  return (Vec6() << force, moment).finished();
}

}  // namespace workcell
