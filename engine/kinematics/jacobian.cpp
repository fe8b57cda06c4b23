#include "kinematics/jacobian.hpp"

#include "kinematics/joint_walk.hpp"

namespace workcell {

[[gnu::flatten]] void linkJacobian(const Robot& robot, const BodyPoses& poses, int link, Jacobian& J) {
  J.setZero(6, robot.dof());
  const Placement& place = robot.placement(link);
  const Vec3 tip = poses[place.body] * place.X_BL.p;
  for (int i = place.body; i > 0; i = robot.bodies()[i].parent) {
    const Body& body = robot.bodies()[i];
    addJointColumn(body, poses[i], tip, J.col(body.coordinate));
  }
}

/// On the way inwards the columns are found in the link's own axes, and then all turned to the root's.
void linkJacobian(const Robot& robot, const VecX& q, int link, Jacobian& J) {
  J.setZero(6, robot.dof());
  vectorised([&robot, &q, link, columns = J.data()] {
    PoseRows X = PoseRows::of(robot.placement(link).X_BL);
    ptrdiff_t first = robot.dof();
    ptrdiff_t last = -1;
    walkInwards(robot, q, robot.placement(link).body, [&](int /*index*/, const Body& body, const JointPlace& place) {
      const Quad linear = body.multiplier * (body.slides ? X.z : X.y * X.x[3] - X.x * X.y[3]);
      const Quad angular = (body.slides ? 0 : body.multiplier) * X.z;
      const ptrdiff_t coordinate = body.coordinate;
      Vec6::Map(columns + 6 * coordinate) += Vec6(linear[0], linear[1], linear[2], angular[0], angular[1], angular[2]);
      first = std::min(first, coordinate);
      last = std::max(last, coordinate);
      X = X.inParentOf(body, place);
    });
    const QuadMatrix R_RL = QuadMatrix::of(X.pose().R);
    for (ptrdiff_t i = first; i <= last; ++i) {
      double* column = columns + 6 * i;
      const Quad linear = R_RL.times(column);
      const Quad angular = R_RL.times(column + 3);
      Vec6::Map(column) = Vec6(linear[0], linear[1], linear[2], angular[0], angular[1], angular[2]);
    }
  });
}

}  // namespace workcell
