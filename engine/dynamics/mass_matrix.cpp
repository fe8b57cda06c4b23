#include "dynamics/mass_matrix.hpp"

#include "kinematics/joint_walk.hpp"

namespace workcell {

void massMatrix(const Robot& robot, CompositeBodyScratch& scratch, const VecX& q, MatX& M) {
  M.setZero(robot.dof(), robot.dof());
  // Local views: the compiler must assume that any vector store changes what a reference leads to.
  vectorised([&robot, &q, &M, states = scratch.bodies.data()] {
    const Body* const bodies = robot.bodies().data();
    auto entries = MatX::Map(M.data(), M.rows(), M.cols());
    walkOutwards(robot, q, [&](int i, const Body& body, const JointPlace& place) {
      states[i].X_RB = childPose(states[body.parent].X_RB, body, place);
      states[i].describe(body);
    });
    for (int i = robot.bodyCount() - 1; i > 0; --i) {
      const int parent = bodies[i].parent;
      const int coordinate = bodies[i].coordinate;
      const RootFrameBody& own = states[i];
      const Spatial momentum = own.inertia * own.axis;
      entries(coordinate, coordinate) += own.axis.dot(momentum);
      if (parent == 0) continue;
      states[parent].inertia += own.inertia;
      for (int j = parent; j > 0; j = bodies[j].parent) {
        const double entry = states[j].axis.dot(momentum);
        entries(coordinate, bodies[j].coordinate) += entry;
        entries(bodies[j].coordinate, coordinate) += entry;
      }
    }
  });
}

}  // namespace workcell
