#include "simulation/contact_rules.hpp"

#include <fmt/format.h>
#include <utility>
#include "physics/collision/self_collision.hpp"

namespace workcell {
namespace {

bool isAgainst(const Permit::Surface& surface, const Contact& contact, BodyId own) {
  constexpr double kFacing = 0.7;  // cos 45°
  return contact.normalForce() < surface.sideForce || contact.normalInto(own).dot(surface.normal) > kFacing;
}

bool fitsManner(const Permit& permit, const CellRobot& robot, const Contact& contact, BodyId own) {
  constexpr double kGentleSpeed = 0.5;  // m/s: faster than this, setting a part down is a crash
  switch (permit.manner) {
    case Permit::Manner::SetDown:
      return contact.bears(own) && contact.closingSpeed < kGentleSpeed;
    case Permit::Manner::Grasp:
      return robot.gripper() != nullptr && robot.gripper()->isOnGraspingFace(contact, own);
    case Permit::Manner::Press:
      return isAgainst(permit.surface, contact, own);
    case Permit::Manner::Any:
      break;
  }
  return true;
}

bool isLoadOf(const CellRobot& robot, BodyId body) {
  return robot.payload.contains(body) || robot.riders.contains(body);
}

}  // namespace

void ContactRules::noteOngoing(const CellRobot& robot, Permit::Side side, BodyId other,
                               const Permit::Surface& surface) {
  const auto found = std::ranges::find_if(
      ongoing_, [&](const OngoingContact& it) { return it.robot == &robot && it.side == side && it.other == other; });
  (found == ongoing_.end() ? ongoing_.emplace_back() : *found) =
      OngoingContact{&robot, side, other, surface, cell_.time()};
}

/// The tool is in touch with its part for as long as it holds it, and a part that was just taken with what it lay
/// against.
void ContactRules::noteHeld(const CellRobot& robot) {
  constexpr double kTouching = 0.001;
  std::vector<BodyId>& known = held_[&robot];
  for (const BodyId part : robot.payload.parts()) {
    noteOngoing(robot, Permit::Side::Tool, part);
    if (std::ranges::count(known, part) > 0) continue;
    for (const Neighbour& near : cell_.world.neighbours(part, kTouching))
      noteOngoing(robot, Permit::Side::Load, near.body);
  }
  known = robot.payload.parts();
}

bool ContactRules::isPermitted(const CellRobot& robot, Permit::Side side, const Contact& contact, BodyId own) {
  // A robot's plans know what is mounted on it as a part of its links.
  const BodyId other =
      robot.plant.carries(contact.other(own)) ? cell_.bodies.linkOf(contact.other(own)) : contact.other(own);
  for (OngoingContact& it : ongoing_) {
    if (it.robot != &robot || it.side != side || it.other != other || !isAgainst(it.surface, contact, own)) continue;
    it.time = cell_.time();
    return true;
  }
  const Permit* permit =
      robot.permits.find(side, other, [&](const Permit& it) { return fitsManner(it, robot, contact, own); });
  if (permit != nullptr) noteOngoing(robot, side, other, permit->surface);
  return permit != nullptr;
}

/// Whether another robot has a permit for this contact with a fixture, a positioner or a door.
bool ContactRules::isWorkedOn(const CellRobot& robot, const Contact& contact, BodyId own) {
  const RobotSpec& spec = robot.spec();
  if (!cell_.bodies.isMounted(own) && spec.passiveJoints.empty() && (spec.hasTool() || spec.hasGripper())) return false;
  const BodyId other = contact.other(own);
  return std::ranges::any_of(robots_, [&](const auto& it) {
    if (it.get() == &robot) return false;
    if (it->plant.isTool(other)) return isPermitted(*it, Permit::Side::Tool, contact, other);
    return it->payload.contains(other) && isPermitted(*it, Permit::Side::Load, contact, other);
  });
}

/// `own` is a link, or mounted on one.
bool ContactRules::linkMayTouch(const CellRobot& robot, const Contact& contact, BodyId own) {
  constexpr double kStandstill = 0.01;  // m/s
  const BodyId link = cell_.bodies.linkOf(own);
  const BodyId other = contact.other(own);
  if (robot.plant.isFurniture(link)) return true;  // as for a fixed object, what runs into it answers for that
  if (robot.plant.carries(other)) return false;
  if (own != link && cell_.bodies.isPart(other) &&
      cell_.world.velocity(link, contact.point).head<3>().norm() < kStandstill)
    return true;
  const bool bolted = link == robot.plant.root() && !robot.spec().isWheeled();
  constexpr double kLightestGround = 0.05;  // of the robot's mass: a lighter part under a wheel is being run over
  const bool ground =
      !cell_.bodies.isPart(other) || cell_.bodies[other].inertia.mass > kLightestGround * robot.spec().robot->mass();
  const bool caster = own == robot.plant.root() && !bolted && robot.base()->isFixedCaster(contact.point);
  if (contact.bears(own) && (bolted || (ground && (caster || robot.plant.isWheel(own))))) return true;
  if (bolted && cell_.bodies.isPart(other)) return true;
  if (robot.plant.isTool(link) && isPermitted(robot, Permit::Side::Tool, contact, own)) return true;
  if (robot.riders.isLanding(contact, own) || isWorkedOn(robot, contact, own)) return true;
  const auto rider = std::ranges::find(robot.riders.all(), other, &Riders::Rider::part);
  // A rider may lean on what carries it, and on the tool if it rides on the held part.
  return rider != robot.riders.all().end() &&
         (rider->carrier == link || (robot.plant.isTool(link) && robot.payload.contains(rider->carrier)));
}

bool ContactRules::loadMayTouch(const CellRobot& robot, const Contact& contact, BodyId part) {
  const BodyId other = contact.other(part);
  const bool held = robot.payload.contains(part);
  if (held ? robot.plant.isTool(other) : robot.plant.carries(other)) return true;  // that is the link's to answer for
  if (const auto rider = std::ranges::find(robot.riders.all(), other, &Riders::Rider::part);
      rider != robot.riders.all().end() && (!held || rider->carrier == part)) {
    return true;
  }
  // Another robot, or a part in any tool, answers for coming to take it or to set something beside it.
  const bool visited = std::ranges::any_of(robots_, [&](const auto& it) {
    return (it.get() != &robot && it->plant.owns(other) && it->plant.isTool(other)) ||
           (!held && it->payload.contains(other));
  });
  if (!held && robot.riders.hasFallen(part)) return true;  // it is lost, which says more
  if (held && !visited) notePush(robot, contact, part);
  // A part that is dropped on a deck may land on those that are there.
  const bool heaped = !held && robot.riders.isOverDeck(other);
  return visited || heaped || robot.riders.isLanding(contact, part) ||
         isPermitted(robot, Permit::Side::Load, contact, part);
}

void ContactRules::notePush(const CellRobot& robot, const Contact& contact, BodyId part) {
  constexpr double kBearing = 1.5;  // times its weight, from below
  constexpr double kRubbing = 0.2;  // and from any side
  const double upward = std::max(contact.normalInto(part).z(), 0.0);
  if (contact.normalForce() > (kBearing * upward + kRubbing) * robot.payload.massOf(part) * kGravity)
    pushes_[&robot] = {contact, part, cell_.time()};
}

ContactRules::Fault ContactRules::faultOf(const CellRobot& robot, const Contact& contact, BodyId own) const {
  const char* how = robot.payload.contains(own) ? "held by" : cell_.bodies.isMounted(own) ? "mounted on" : "carried by";
  const std::string carrier = robot.plant.owns(own)
                                  ? (own == robot.plant.tip() && robot.spec().hasTool() ? ", with its tool," : "")
                                  : fmt::format(", {} '{}',", how, robot.name());
  const BodyId other = contact.other(own);
  const auto linkOf = [&](BodyId body) { return splitFrame(cell_.bodies[body].name).second; };
  const std::string hint =
      robot.plant.owns(own) && robot.plant.owns(other) ? ignoringHint(linkOf(own), linkOf(other)) : "";
  return {&robot,
          fmt::format("'{}'{} hit '{}' at ({:.3f}, {:.3f}, {:.3f})", cell_.bodies[own].name, carrier,
                      cell_.bodies[contact.other(own)].name, contact.point.x(), contact.point.y(), contact.point.z()) +
              hint,
          {{own, other}, contact.point}};
}

std::optional<ContactRules::Fault> ContactRules::check() {
  constexpr double kPartingTime = 1;  // s without a touch
  std::erase_if(ongoing_, [&](const OngoingContact& it) { return cell_.time() - it.time > kPartingTime; });
  for (const auto& robot : robots_) noteHeld(*robot);
  for (const Contact& contact : cell_.world.contacts()) {
    for (const auto& robot : robots_) {
      for (const BodyId own : {contact.a, contact.b}) {
        const bool isLink = robot->plant.carries(own);
        if (!isLink && !isLoadOf(*robot, own)) continue;
        if (isLink ? linkMayTouch(*robot, contact, own) : loadMayTouch(*robot, contact, own)) continue;
        if (!cell_.allows(own, contact.other(own))) return faultOf(*robot, contact, own);
      }
    }
  }
  return std::nullopt;
}

std::optional<ContactRules::Fault> ContactRules::explainLoss(const CellRobot& robot) const {
  constexpr double kJustBefore = 0.1;  // s
  const auto push = pushes_.find(&robot);
  if (push == pushes_.end() || cell_.time() - push->second.time > kJustBefore ||
      !robot.payload.contains(push->second.part))
    return std::nullopt;
  Fault fault = faultOf(robot, push->second.contact, push->second.part);
  fault.message += ", which pushed it out of the tool";
  return fault;
}

}  // namespace workcell
