#include "simulation/contact_rules.hpp"

#include <fmt/format.h>

namespace workcell {
namespace {

constexpr double kUpright = 0.7;      // of a normal that bears weight
constexpr double kGentleSpeed = 0.5;  // m/s: faster than this, setting a part down is a crash
constexpr double kSupportMemory = 1;  // s
constexpr double kTakeUpTime = 0.1;   // s: what a part touches this soon after the grip is what it is lifted from
constexpr double kSuspectOverlap = 0.001;

}  // namespace

const CellRobot* ContactRules::robotOf(BodyId body) const {
  const auto found = std::ranges::find_if(robots_, [&](const auto& robot) { return robot->plant.owns(body); });
  return found == robots_.end() ? nullptr : found->get();
}

bool ContactRules::isSupport(BodyId part, BodyId body) const {
  return std::ranges::any_of(supports_, [&](const Support& it) { return it.part == part && it.body == body; });
}

void ContactRules::noteSupport(BodyId part, BodyId body) {
  const auto found =
      std::ranges::find_if(supports_, [&](const Support& it) { return it.part == part && it.body == body; });
  (found == supports_.end() ? supports_.emplace_back() : *found) = {part, body, cell_.time()};
}

bool ContactRules::robotMayTouch(const CellRobot& robot, BodyId own, const Contact& contact) {
  const BodyId other = contact.other(own);
  if (robot.plant.owns(other)) return false;
  const bool isRoot = own == robot.plant.root();
  const bool standsOn = contact.normalInto(own).z() > kUpright;
  if (standsOn && (robot.plant.isWheel(own) || (isRoot && !robot.spec().isWheeled()))) return true;

  // Loose parts ride on a base, and lean on the sides of what holds them there.
  const bool isPart = cell_.bodies[other].kind == CellBody::Kind::Part;
  if (isRoot && isPart) {
    const Pose X_RO = robot.plant.rootPose().inverse() * cell_.world.pose(other);
    const Bounds footprint = bounds(cell_.bodies[own].collisions);
    return !robot.spec().isWheeled() || footprint.contains(Vec3(X_RO.p.x(), X_RO.p.y(), footprint.center().z()));
  }
  if (!robot.plant.isTool(own)) return false;
  if (robot.toolMayTouch || isSupport(own, other)) {
    noteSupport(own, other);
    return true;
  }
  return robot.gripper() != nullptr && robot.gripper()->worksOn(other);
}

bool ContactRules::loadMayTouch(const CellRobot& robot, const Contact& contact) {
  const BodyId part = *robot.payload.part();
  const BodyId other = contact.other(part);
  const bool known = isSupport(part, other) || cell_.time() < robot.payload.heldSince() + kTakeUpTime;
  const bool setDown = contact.normalInto(part).z() > kUpright && contact.closingSpeed < kGentleSpeed;
  const CellRobot* taker = robotOf(other);
  const bool handedOver = taker != nullptr && taker->gripper() != nullptr && taker->gripper()->worksOn(part);
  if (!known && !setDown && !handedOver && !robot.loadMayTouch && !robot.toolMayTouch) return false;
  noteSupport(part, other);
  return true;
}

std::optional<std::pair<const CellRobot*, std::string>> ContactRules::check() {
  std::erase_if(supports_, [&](const Support& it) { return cell_.time() - it.time > kSupportMemory; });
  for (const Contact& contact : cell_.world.contacts()) {
    for (const auto& robot : robots_) {
      for (const BodyId own : {contact.a, contact.b}) {
        const BodyId other = contact.other(own);
        const bool isLoad = robot->payload.part() == own && !robot->plant.isTool(other);
        if (!isLoad && robot->gripper() != nullptr && robot->gripper()->worksOn(own)) noteSupport(own, other);
        if (!isLoad && !robot->plant.owns(own)) continue;
        if (isLoad ? loadMayTouch(*robot, contact) : robotMayTouch(*robot, own, contact)) continue;
        if (cell_.allows(own, other)) continue;
        const std::string holder = isLoad ? fmt::format(", held by '{}',", robot->name()) : "";
        return {{robot.get(),
                 fmt::format("'{}'{} hit '{}' at ({:.3f}, {:.3f}, {:.3f})", cell_.bodies[own].name, holder,
                             cell_.bodies[other].name, contact.point.x(), contact.point.y(), contact.point.z())}};
      }
    }
  }
  return std::nullopt;
}

void ContactRules::warnAboutOverlaps() const {
  constexpr size_t kMostNamed = 10;
  std::map<std::pair<BodyId, BodyId>, double> depths;
  for (const Contact& contact : cell_.world.contacts()) {
    if (contact.depth < kSuspectOverlap) continue;
    double& depth = depths[{contact.b, contact.a}];
    depth = std::max(depth, contact.depth);
  }
  size_t named = 0;
  for (const auto& [pair, depth] : depths) {
    const std::string& name = cell_.bodies[pair.first].name;
    const ObjectSpec* object = cell_.scene().findObject(name);
    const Location where = object != nullptr ? object->name.where : Location{cell_.scene().file};
    if (named++ == kMostNamed)
      return cell_.warn(where, fmt::format("{} more pairs start inside each other", depths.size() - kMostNamed));
    cell_.warn(where,
               fmt::format("'{}' starts {:.1f} mm inside '{}'", name, 1000 * depth, cell_.bodies[pair.second].name));
  }
}

}  // namespace workcell
