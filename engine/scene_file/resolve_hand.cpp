#include "scene_file/resolve_hand.hpp"

#include "kinematics/fingers.hpp"
#include "kinematics/flange.hpp"

namespace workcell {
namespace {

/// In the frame of the link `tip`, with z out of the pen: the middle of the end that is farthest from its origin.
Pose penPoint(const Geometries& shapes) {
  const Bounds box = bounds(shapes);
  const Vec3 ends = (box.max().array() >= -box.min().array()).select(box.max(), box.min());
  int axis = 0;
  ends.cwiseAbs().maxCoeff(&axis);
  Vec3 point = box.center();
  point[axis] = ends[axis];
  return {rotationWithZ(std::copysign(1.0, ends[axis]) * Vec3::Unit(axis)), point};
}

/// In the frame of the link `spec.tcp`. None if that link will do.
std::optional<Pose> ownCentrePoint(const Robot& arm, const RobotSpec& spec) {
  const Link& flange = arm.links()[spec.tcp];
  const std::vector<int> joints = jointsBeyond(arm, spec.flangeBody);
  if (spec.draws && joints.empty()) {
    if (bounds(flange.collisions).isEmpty()) return std::nullopt;
    return penPoint(flange.collisions);
  }
  // Scenes give the goals of twin fingers at the palm's last link, as MoveIt does.
  if (!spec.tip.empty() || flange.name == "tool0" || (spec.padLinks.empty() && hasTwinFingers(arm, spec.flangeBody)))
    return std::nullopt;
  const auto fingers = Fingers::find(arm, spec.flangeBody, spec.tcp, joints, spec.padLinks);
  if (!fingers) return std::nullopt;
  const Pose centre = fingers->centrePoint();
  const bool marksTheGrasp = flange.collisions.empty() && centre.p.norm() < fingers->jaw(0).padLength;
  return marksTheGrasp ? std::nullopt : std::optional(centre);
}

}  // namespace

std::vector<int> padLinksOf(const Robot& robot, const std::vector<Name>& pads) {
  std::vector<int> links;
  links.reserve(pads.size());
  for (const Name& pad : pads) links.push_back(locatingErrors(pad.where, [&] { return robot.link(pad.text); }));
  const auto withFirst = [&](int link) { return robot.placement(link).body == robot.placement(links[0]).body; };
  if (!links.empty() && std::ranges::all_of(links, withFirst))
    throw InputError(pads[0].where, "'pads' takes two or more links, with a joint that moves between them");
  return links;
}

int palmOf(const Robot& robot, const std::vector<int>& padLinks) {
  int palm = robot.placement(padLinks[0]).body;
  for (const int link : padLinks) {
    while (!robot.carries(palm, robot.placement(link).body)) palm = robot.bodies()[palm].parent;
  }
  return palm;
}

RobotDescription withOwnCentrePoint(const Robot& arm, RobotSpec& spec) {
  RobotDescription description = arm.description();
  if (arm.findLink("tcp") || (spec.flangeBody == 0 && spec.padLinks.empty())) return description;
  if (const std::optional<Pose> centre = ownCentrePoint(arm, spec)) {
    description.links.push_back({.name = "tcp", .parent = spec.tcp, .joint = {.name = "tcp_mount", .origin = *centre}});
    spec.tcp = static_cast<int>(arm.links().size());
  }
  return description;
}

}  // namespace workcell
