#include "kinematics/jacobian.hpp"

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

}  // namespace workcell
