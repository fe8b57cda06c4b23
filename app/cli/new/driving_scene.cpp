#include "cli/new/driving_scene.hpp"

#include "scene_file/edit/placement.hpp"

namespace workcell {
namespace {

/// The diameter of the circle about its root that the robot stands within.
double spanOf(const RobotSpec& base) {
  const Bounds box = boundsAtStart(base);
  return 2 * box.min().cwiseAbs().cwiseMax(box.max().cwiseAbs()).head<2>().norm();
}

}  // namespace

Starter drivingScene(const RobotOptions& model, const Path& file) {
  YamlText scene(templateText("drive.yaml"), file.string());
  useModel(scene, "base", model, file);
  const double span = spanOf(robotOf(scene, file));
  const double side = 2 * toCentimetres(span / 4);
  const double distance = toCentimetres(0.3 + 1.5 * span);
  setList(scene, "objects.crate.box", Vec3::Constant(side));
  setList(scene, "objects.crate.xyz", Vec3(distance, 0, side / 2));
  setList(scene, "programs.base.0.drive.to", Vec2(2 * distance, 0));
  if (!failureOf(scene.text(), file)) return {scene.text()};
  scene.remove({"robots", "base", "collision"});
  Starter starter{scene.text()};
  if (const std::optional<Failure> failure = failureOf(starter.text, file)) {
    starter.notes.push_back("this robot does not get round the crate: " + failure->message);
  }
  return starter;
}

}  // namespace workcell
