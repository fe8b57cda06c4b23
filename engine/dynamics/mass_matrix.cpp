#include "dynamics/mass_matrix.hpp"

#include "kinematics/forward.hpp"

namespace workcell {

void massMatrix(const Robot& robot, CompositeBodyScratch& scratch, const VecX& q, MatX& M) {
  auto& states = scratch.bodies;
  for (int i = 1; i < robot.bodyCount(); ++i) {
    const Body& body = robot.bodies()[i];
    auto& own = states[i];
    own.X_RB = states[body.parent].X_RB * body.X_PB;
    applyJoint(body, q, own.X_RB);
    const Vec3 axis = body.multiplier * own.X_RB.R.col(2);
    own.angular = body.slides ? Vec3::Zero() : axis;
    own.linear = body.slides ? axis : own.X_RB.p.cross(axis);
    const Inertia inertia = own.X_RB * body.inertia;
    own.mass = inertia.mass;
    own.firstMoment = inertia.firstMoment();
    own.tensor = inertia.tensorAboutOrigin();
  }
  M.setZero(robot.dof(), robot.dof());
  for (int i = robot.bodyCount() - 1; i > 0; --i) {
    const Body& body = robot.bodies()[i];
    const auto& own = states[i];
    const Vec3 force = own.mass * own.linear + own.angular.cross(own.firstMoment);
    const Vec3 moment = own.tensor * own.angular + own.firstMoment.cross(own.linear);
    for (int j = i; j > 0; j = robot.bodies()[j].parent) {
      const double entry = states[j].angular.dot(moment) + states[j].linear.dot(force);
      M(body.coordinate, robot.bodies()[j].coordinate) += entry;
      if (j != i) M(robot.bodies()[j].coordinate, body.coordinate) += entry;
    }
    if (body.parent == 0) continue;
    states[body.parent].mass += own.mass;
    states[body.parent].firstMoment += own.firstMoment;
    states[body.parent].tensor += own.tensor;
  }
}

}  // namespace workcell
