#include "actions/mechanism.hpp"

#include "cell/supports.hpp"

namespace workcell {
namespace {

/// What the passive joints under this link move; nothing if there is none, or if it is no robot's link.
void addSwungWith(const Cell& cell, BodyId link, std::vector<BodyId>& bodies) {
  const RobotSpec* spec = cell.scene().findRobot(cell.bodies[link].owner);
  if (spec == nullptr) return;
  const Robot& model = *spec->robot;
  const auto passiveJointsUnder = [&](int body) {
    std::vector<int> joints = model.chain(model.bodies()[body].link);
    std::erase_if(joints, [&](int joint) { return std::ranges::count(spec->passiveJoints, joint) == 0; });
    return joints;
  };
  const std::vector<int> hinges = passiveJointsUnder(cell.bodies[link].index);
  const BodyId root = link - cell.bodies[link].index;
  for (BodyId id = root; id < cell.bodies.count(); ++id) {
    const int body = cell.bodies.linkOf(id) - root;
    if (body < 0 || body >= model.bodyCount() || std::ranges::count(bodies, id) > 0) continue;
    const std::vector<int> own = passiveJointsUnder(body);
    if (std::ranges::find_first_of(own, hinges) != own.end()) bodies.push_back(id);
  }
}

}  // namespace

std::vector<BodyId> mechanismInHand(const Cell& cell, const CellRobot& robot) {
  const bool squeezes = robot.gripper() != nullptr && robot.gripper()->isSqueezing();
  std::vector<BodyId> bodies;
  for (const Contact& contact : cell.world.contacts()) {
    const BodyId other = robot.plant.isTool(contact.a) ? contact.b : contact.a;
    if (!robot.plant.isTool(contact.other(other)) || robot.plant.carries(other)) continue;
    if (squeezes || cell.allows(contact.a, contact.b)) addSwungWith(cell, cell.bodies.linkOf(other), bodies);
  }
  const std::vector<BodyId> contents = partsRestingOn(cell, bodies);
  bodies.insert(bodies.end(), contents.begin(), contents.end());
  return bodies;
}

}  // namespace workcell
