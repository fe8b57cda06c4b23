#include "scene_file/resolve.hpp"
#include "scene_file/resolve_follow.hpp"

namespace workcell {
namespace {

/// A pattern that turns its poses means the parts to be turned so.
void takeTurnOfPattern(PoseSpec& at, const Scene& scene) {
  const std::optional<PoseSpec> slot = scene.patternPose(at.frame);
  if (slot && slot->rpy && !at.rpy) at.rpy = Vec3::Zero();
}

}  // namespace

void resolveStep(Step& step, const Scene& scene, const RobotSpec* robot, Warnings& warnings) {
  const Path folder = Path(scene.file).parent_path();
  if (auto* draw = std::get_if<DrawStep>(&step.action)) loadDrawing(*draw, folder, warnings);
  if (auto* follow = std::get_if<FollowStep>(&step.action)) resolveFollow(*follow, step.where, folder, warnings);
  if (auto* locate = std::get_if<LocateStep>(&step.action))
    resolveBody(locate->target, folder, Visuals::Read, warnings);
  if (auto* play = std::get_if<PlayStep>(&step.action)) resolvePlay(*play, *robot, folder, warnings);
  if (auto* place = std::get_if<PlaceStep>(&step.action)) takeTurnOfPattern(place->at, scene);
  if (const auto* move = std::get_if<MoveStep>(&step.action)) {
    warnAboutRadians(*robot, move->joints, "", warnings);
    warnAboutRadians(*robot, move->jointSpeed, "/s", warnings);
  }
}

}  // namespace workcell
