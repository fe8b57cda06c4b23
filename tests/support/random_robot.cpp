#include "support/random_robot.hpp"

namespace workcell {

VecX randomVector(Random& random, int count, double size) {
  VecX values(count);
  for (double& value : values) value = random.uniform(-size, size);
  return values;
}

Vec3 randomVec3(Random& random, double size) { return randomVector(random, 3, size); }

Pose randomPose(Random& random, double size) {
  const Vec3 xyz = randomVec3(random, size);
  return poseFromXyzRpy(xyz, randomVec3(random, kPi));
}

Robot randomTree(Random& random, const TreeOptions& options) {
  constexpr JointType kTypes[] = {JointType::Revolute, JointType::Revolute, JointType::Continuous, JointType::Prismatic,
                                  JointType::Fixed};
  RobotDescription description{.name = "random"};
  for (int i = 0; i < options.links; ++i) {
    Link link{.name = "link" + std::to_string(i), .parent = i - 1};
    if (options.branches && i > 1 && random.index(3) == 0) link.parent = random.index(i);
    link.joint = {.name = "joint" + std::to_string(i),
                  .type = i == 1 ? JointType::Revolute : kTypes[random.index(std::size(kTypes))],
                  .origin = randomPose(random, 0.4),
                  .axis = randomVec3(random).normalized()};
    if (options.mimics && i > 1 && link.joint.moves() && random.index(5) == 0) {
      link.joint.mimic = Mimic{"joint1", random.uniform(-2, 2), random.uniform(-0.5, 0.5)};
    }
    const Geometry lump{Box{randomVec3(random, 0.1) + Vec3::Constant(0.15)}, randomPose(random, 0.2)};
    const Inertia shape = unitDensityInertia({lump});
    link.inertia = random.uniform(0.5, 5) / shape.mass * shape;
    description.links.push_back(link);
  }
  return Robot(description);
}

}  // namespace workcell
