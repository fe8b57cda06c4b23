#include "scene/mounting.hpp"

namespace workcell {
namespace {

std::optional<Mounting> movedBy(std::optional<Mounting> under, const PoseSpec& pose) {
  if (under) under->X_LM = under->X_LM * pose.local();
  return under;
}

}  // namespace

std::optional<Mounting> linkUnder(const Scene& scene, const PoseSpec& pose) {
  if (pose.frame.empty()) return std::nullopt;
  if (const std::optional<PoseSpec> slot = scene.patternPose(pose.frame)) return movedBy(linkUnder(scene, *slot), pose);
  const auto [owner, link] = splitFrame(pose.frame.text);
  if (const RobotSpec* robot = scene.findRobot(owner)) return Mounting{robot, robot->frameLink(link), pose.local()};
  const ObjectSpec* object = scene.findObject(owner);
  if (object == nullptr || object->mount.empty()) return std::nullopt;
  return movedBy(linkUnder(scene, object->pose), pose);
}

std::optional<Mounting> mountingOf(const Scene& scene, const Name& mount, const PoseSpec& pose) {
  std::optional<Mounting> under = mount.empty() ? std::nullopt : linkUnder(scene, pose);
  if (under && under->robot->robot->placement(under->link).body == 0 && !hasMovingRoot(scene, *under->robot))
    return std::nullopt;
  return under;
}

const RobotSpec* carrierOf(const Scene& scene, const RobotSpec& spec) {
  const std::optional<Mounting> under = spec.isWheeled() ? std::nullopt : linkUnder(scene, spec.pose);
  if (!under) return nullptr;
  // An object on the foot of a robot that is bolted down is a fixed one, and carries nothing along.
  const ObjectSpec* object = scene.findObject(spec.pose.frame.text);
  return object == nullptr || mountingOf(scene, object->mount, object->pose) ? under->robot : nullptr;
}

bool isMountedOn(const Scene& scene, const std::string& name, const RobotSpec& robot) {
  const RobotSpec* spec = scene.findRobot(name);
  while (spec != nullptr && spec != &robot) spec = carrierOf(scene, *spec);
  return spec != nullptr;
}

}  // namespace workcell
