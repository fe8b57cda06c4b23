#include "dynamics/mass_matrix.hpp"

#include "kinematics/forward.hpp"

namespace workcell {

[[gnu::flatten]] void massMatrix(const Robot& robot, CompositeBodyScratch& scratch, const VecX& q, MatX& M) {
  auto& states = scratch.bodies;
  for (int i = 1; i < robot.bodyCount(); ++i) {
    const Body& body = robot.bodies()[i];
    auto& own = states[i];
    own.X_RB = body.parent == 0 ? body.X_PB : states[body.parent].X_RB * body.X_PB;
    applyJoint(body, q, own.X_RB);
    own.describe(body);
  }
  M.setZero(robot.dof(), robot.dof());
  for (int i = robot.bodyCount() - 1; i > 0; --i) {
    const Body& body = robot.bodies()[i];
    const auto& own = states[i];
    const Vec6 momentum = own.momentum();
    M(body.coordinate, body.coordinate) += own.axis.dot(momentum);
    for (int j = body.parent; j > 0; j = robot.bodies()[j].parent) {
      const double entry = states[j].axis.dot(momentum);
      M(body.coordinate, robot.bodies()[j].coordinate) += entry;
      M(robot.bodies()[j].coordinate, body.coordinate) += entry;
    }
    if (body.parent == 0) continue;
    states[body.parent].mass += own.mass;
    states[body.parent].firstMoment += own.firstMoment;
    states[body.parent].tensor += own.tensor;
  }
}

}  // namespace workcell
