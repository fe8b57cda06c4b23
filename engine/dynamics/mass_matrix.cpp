#include "dynamics/mass_matrix.hpp"

#include <span>

#include "kinematics/forward.hpp"

namespace workcell {

[[gnu::flatten]] void massMatrix(const Robot& robot, CompositeBodyScratch& scratch, const VecX& q, MatX& M) {
  // Local views: the compiler must assume that any vector store changes what a reference leads to.
  const std::span bodies(robot.bodies());
  const std::span states(scratch.bodies);
  const int count = robot.bodyCount();
  M.setZero(robot.dof(), robot.dof());
  auto entries = MatX::Map(M.data(), M.rows(), M.cols());

  for (int i = 1; i < count; ++i) {
    states[i].X_RB = bodyPose(bodies[i], q, states[bodies[i].parent].X_RB);
  }
  // A loop of its own lets the processor work on several bodies at once.
  for (int i = 1; i < count; ++i) states[i].describe(bodies[i]);
  for (int i = count - 1; i > 0; --i) {
    const int parent = bodies[i].parent;
    const int coordinate = bodies[i].coordinate;
    const RootFrameBody& own = states[i];
    const Vec6 momentum = own.momentum();
    entries(coordinate, coordinate) += own.axis.dot(momentum);
    if (parent == 0) continue;
    states[parent].mass += own.mass;
    states[parent].firstMoment += own.firstMoment;
    states[parent].tensor += own.tensor;
    for (int j = parent; j > 0; j = bodies[j].parent) {
      const double entry = states[j].axis.dot(momentum);
      entries(coordinate, bodies[j].coordinate) += entry;
      entries(bodies[j].coordinate, coordinate) += entry;
    }
  }
}

}  // namespace workcell
