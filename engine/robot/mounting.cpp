#include "robot/mounting.hpp"

#include "kinematics/forward.hpp"

namespace workcell {

const RobotSpec* carrierOf(const Scene& scene, const RobotSpec& spec) {
  return spec.isWheeled() ? nullptr : scene.findRobot(splitFrame(spec.pose.frame.text).first);
}

bool isMountedOn(const Scene& scene, const std::string& name, const RobotSpec& robot) {
  const RobotSpec* spec = scene.findRobot(name);
  while (spec != nullptr && spec != &robot) spec = carrierOf(scene, *spec);
  return spec != nullptr;
}

Robot withMountedRobots(const Scene& scene, const RobotSpec& spec) {
  Robot carrier = *spec.robot;
  for (const RobotSpec& other : scene.robots) {
    if (carrierOf(scene, other) != &spec) continue;
    const Robot mounted = withMountedRobots(scene, other);
    BodyPoses poses;
    forwardKinematics(mounted, other.q, poses);
    Inertia whole;
    for (int body = 0; body < mounted.bodyCount(); ++body) whole = whole + poses[body] * mounted.bodies()[body].inertia;
    carrier = carrier.withPayload(spec.frameLink(splitFrame(other.pose.frame.text).second), other.pose.local() * whole);
  }
  return carrier;
}

}  // namespace workcell
