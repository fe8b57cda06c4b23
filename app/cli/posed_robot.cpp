#if WORKCELL_GRAPHICS

#include "cli/posed_robot.hpp"

#include "cli/robot_numbers.hpp"
#include "kinematics/forward.hpp"

namespace workcell {

Moment posedAt(const Recording& start, const Scene& scene, const std::string& positions) {
  if (scene.robots.empty()) throw InputError({"--q"}, "the scene has no robot");
  const auto arm = std::ranges::find_if(scene.robots, [](const RobotSpec& each) { return !each.armJoints.empty(); });
  const RobotSpec& spec = arm == scene.robots.end() ? scene.robots.front() : *arm;
  const Robot& robot = *spec.robot;
  const VecX q = parseJointValues("--q", positions, robot, JointQuantity::Position);
  warnAboutLimits(robot, q);
  BodyPoses poses;
  forwardKinematics(robot, q, poses);

  Moment moment(start, 0);
  const auto root = std::ranges::find(start.bodies(), spec.name.text, &CellBody::owner) - start.bodies().begin();
  Pose X_WR = *moment.poses[root];
  if (scene.names().size() == 1 && !spec.isWheeled()) {
    Bounds box(Vec3::Zero());
    for (int body = 0; body < robot.bodyCount(); ++body) box.extend(bounds(robot.visuals(body), X_WR * poses[body]));
    X_WR.p.z() -= box.min().z();
  }
  for (int body = 0; body < robot.bodyCount(); ++body) moment.poses[root + body] = X_WR * poses[body];
  return moment;
}

}  // namespace workcell

#endif
