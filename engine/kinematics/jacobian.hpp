#pragma once

#include "kinematics/forward.hpp"

namespace workcell {

/// A column per coordinate, linear rows first, in the root link's axes.
using Jacobian = Eigen::Matrix<double, 6, Eigen::Dynamic>;

/// Adds the motion that a body's joint gives to a point.
inline void addJointColumn(const Body& body, const Pose& X_RB, const Vec3& point, Jacobian::ColXpr column) {
  const Vec3 axis = body.multiplier * X_RB.R.col(2);
  if (body.slides) {
    column.head<3>() += axis;
  } else {
    column.head<3>() += axis.cross(point - X_RB.p);
    column.tail<3>() += axis;
  }
}

/// Of the link's origin. A mimic joint adds to its leader's column. No allocation once J has the robot's size.
void linkJacobian(const Robot& robot, const BodyPoses& poses, int link, Jacobian& J);

/// The same from the joints' positions, visiting only those that move the link.
void linkJacobian(const Robot& robot, const VecX& q, int link, Jacobian& J);

/// The joint torques by which a force and a torque on the link, in the root's axes, push the robot.
inline VecX wrenchTorques(const Jacobian& J, const Vec6& wrench) { return J.transpose().lazyProduct(wrench); }

}  // namespace workcell
