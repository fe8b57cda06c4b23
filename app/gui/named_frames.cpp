#include "gui/named_frames.hpp"

#include "formats/dh/dh_file.hpp"

namespace workcell {

std::vector<NamedFrame> namedFrames(const Recording& recording, const Moment& moment, const Scene* scene) {
  std::vector<NamedFrame> frames{{"", "world", "world"}};
  const std::vector<ToolPoint>& tools = recording.header().tools;
  const auto addOfRobot = [&](const std::string& robot, const std::string& link, const Pose& X_WF) {
    const bool alone = scene != nullptr && scene->robots.size() == 1;
    frames.push_back({robot, robot + '/' + link, alone ? link : robot + '/' + link, X_WF});
  };
  for (size_t i = 0; i < moment.poses.size(); ++i) {
    const CellBody& body = recording.bodies()[i];
    if (!moment.poses[i] || body.kind == CellBody::Kind::Floor) continue;
    if (body.kind != CellBody::Kind::Robot) {
      if (body.index == 0) frames.push_back({body.owner, body.name, body.name, *moment.poses[i]});
      continue;
    }
    const RobotSpec* spec = scene == nullptr ? nullptr : scene->findRobot(body.owner);
    for (int link = 0; spec != nullptr && link < std::ssize(spec->robot->links()); ++link) {
      const Placement& place = spec->robot->placement(link);
      const std::string& name = spec->robot->links()[link].name;
      // A DH table has one frame for each row; its links only carry them.
      const bool onlyCarries = name.starts_with("link") && isDhFile(spec->robot->description().file);
      if (place.body == body.index && !onlyCarries) addOfRobot(body.owner, name, *moment.poses[i] * place.X_BL);
    }
  }
  for (const ToolPoint& tool : tools) {
    const std::optional<Pose>& X_WB = moment.poses.at(tool.body);
    if (!X_WB) continue;
    const Pose X_WT = *X_WB * tool.X_BT;
    const auto isItsLink = [&](const NamedFrame& it) {
      return it.owner == tool.robot && it.name.ends_with("/tcp") && poseError(it.X_WF, X_WT).norm() < 1e-6;
    };
    if (std::ranges::none_of(frames, isItsLink)) addOfRobot(tool.robot, "tcp", X_WT);
  }
  return frames;
}

std::vector<Label> addFrames(DrawList& list, const std::vector<NamedFrame>& frames, const Camera& camera,
                             PictureSize size) {
  constexpr double kAxisShare = 0.07;  // of the picture's height
  std::vector<Label> labels;
  for (const NamedFrame& frame : frames) {
    const std::optional<Vec2> at = camera.project(frame.X_WF.p, size);
    if (!at) continue;
    list.addFrame(frame.X_WF, kAxisShare * size.height * camera.pixelLength(frame.X_WF.p, size));
    labels.push_back({frame.label, *at});
  }
  return labels;
}

}  // namespace workcell
