#include "kinematics/jacobian.hpp"

namespace workcell {

void linkJacobian(const Robot& robot, const BodyPoses& poses, int link, Jacobian& J) {
  J.setZero(6, robot.dof());
  const Placement& place = robot.placement(link);
  const Vec3 tip = poses[place.body] * place.X_BL.p;
  for (int i = place.body; i > 0; i = robot.bodies()[i].parent) {
    const Body& body = robot.bodies()[i];
    const Vec3 axis = body.multiplier * poses[i].R.col(2);
    if (body.slides) {
      J.col(body.coordinate).head<3>() += axis;
    } else {
      J.col(body.coordinate).head<3>() += axis.cross(tip - poses[i].p);
      J.col(body.coordinate).tail<3>() += axis;
    }
  }
}

}  // namespace workcell
