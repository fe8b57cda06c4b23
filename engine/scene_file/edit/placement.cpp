#include "scene_file/edit/placement.hpp"

#include "kinematics/forward.hpp"

namespace workcell {

Bounds boundsAtStart(const RobotSpec& spec) {
  BodyPoses poses;
  forwardKinematics(*spec.robot, spec.q, poses);
  Bounds box(Vec3::Zero());
  for (int body = 0; body < spec.robot->bodyCount(); ++body) {
    box.extend(bounds(spec.robot->collisions(body), poses[body]));
  }
  return box;
}

double standingHeight(const RobotSpec& spec) {
  constexpr double kMillimetre = 1e-3;
  const double depth = -boundsAtStart(spec).min().z();
  return spec.isWheeled() || depth < kMillimetre ? 0 : (std::ceil(depth / kMillimetre) + 2) * kMillimetre;
}

}  // namespace workcell
