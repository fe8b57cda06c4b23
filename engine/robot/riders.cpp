#include "robot/riders.hpp"

#include <fmt/format.h>
#include "cell/run_error.hpp"
#include "cell/supports.hpp"
#include "robot/mounting.hpp"

namespace workcell {
namespace {

constexpr double kLongestHop = 0.05;  // s: a rider that has not touched the robot for longer has left it

constexpr double kStillSpeed = 0.01;  // m/s: above this, it is the robot that comes to what it touches

}  // namespace

Riders::Riders(Cell& cell, const RobotSpec& spec, const Plant& plant, const Permits& permits)
    : cell_(cell),
      spec_(spec),
      plant_(plant),
      permits_(permits),
      deck_(bounds(cell.bodies[plant.root()].collisions)),
      rootMoves_(hasMovingRoot(cell.scene(), spec)) {
  enrolResting();
}

void Riders::enrolResting() {
  for (BodyId link = plant_.root(); plant_.owns(link); ++link) {
    if (carrierUnder(link)) enrolRestingOn(link);
  }
}

/// What a part that stands on this body would ride on.
std::optional<BodyId> Riders::carrierUnder(BodyId body) const {
  if (std::ranges::count(held_, body) > 0) return body;
  const BodyId link = cell_.bodies.linkOf(body);
  if (plant_.owns(link) && (rootMoves_ || link != plant_.root()) && !plant_.isFurniture(link)) return link;
  const auto rider = std::ranges::find(riders_, body, &Rider::part);
  return rider == riders_.end() ? std::nullopt : std::optional(rider->carrier);
}

void Riders::add(BodyId part, BodyId carrier) {
  riders_.push_back({part, carrier, cell_.time(), cell_.world.pose(part).R.row(2), cell_.world.pose(carrier).R.row(2)});
}

void Riders::enrolRestingOn(BodyId carrier) {
  std::vector<BodyId> bearers;
  for (BodyId body = carrier; body < cell_.bodies.count(); ++body) {
    if (cell_.bodies.linkOf(body) == carrier) bearers.push_back(body);
  }
  for (const BodyId part : partsRestingOn(cell_, bearers)) {
    std::erase_if(riders_, [&](const Rider& rider) { return rider.part == part; });
    add(part, carrier);
  }
}

void Riders::noteTaken(BodyId part) {
  std::erase_if(riders_, [&](const Rider& rider) { return rider.part == part; });
  held_.push_back(part);
  enrolRestingOn(part);
}

void Riders::noteLetGo(BodyId part) {
  std::erase_if(riders_, [&](const Rider& rider) { return rider.carrier == part; });
  std::erase(held_, part);
}

bool Riders::isOverDeck(BodyId body) const {
  if (!spec_.isWheeled() || !cell_.bodies.isPart(body)) return false;
  const Vec3 position = plant_.rootPose().inverse() * cell_.world.pose(body).p;
  return deck_.contains(Vec3(position.x(), position.y(), deck_.center().z()));
}

bool Riders::isLanding(const Contact& contact, BodyId own) const {
  constexpr double kHardestLanding = 1;  // m/s, a drop of 5 cm
  const BodyId part = contact.other(own);
  if (!cell_.bodies.isPart(part)) return false;
  // A deck takes parts from any height, and they lean on the sides of what holds them there.
  const BodyId link = cell_.bodies.linkOf(own);
  if (link == plant_.root() && spec_.isWheeled()) return isOverDeck(part) || (own != link && contact.bears(part));
  return contact.bears(part) && contact.closingSpeed < kHardestLanding &&
         cell_.world.velocity(link, contact.point).head<3>().norm() < kStillSpeed;
}

void Riders::enrol(const Contact& contact, BodyId own) {
  const BodyId part = contact.other(own);
  if (!contact.bears(part) || !cell_.bodies.isPart(part) || cell_.bodies.isHeld(part) || contains(part)) return;
  if (!contains(own) && !isLanding(contact, own) && !cell_.allows(own, part)) return;
  const auto bearsToo = [&](const Contact& it) {
    return it.involves(part) && it.bears(part) && !carrierUnder(it.other(part));
  };
  if (std::ranges::none_of(cell_.world.contacts(), bearsToo)) add(part, *carrierUnder(own));
}

/// Whether something else has taken it: a gripper, a sink, a support that it was set on, or what the scene allows.
bool Riders::isHandedOn(const Rider& rider) {
  constexpr double kGentlestFall = 0.5;  // m/s
  if (!cell_.bodies.isPresent(rider.part) || cell_.bodies.isHeld(rider.part)) return true;
  const bool aboard = cell_.time() - rider.lastTouch < kLongestHop;
  for (const Contact& contact : cell_.world.contacts()) {
    const BodyId other = contact.other(rider.part);
    if (!contact.involves(rider.part) || carrierUnder(other)) continue;
    if (rider.conveyed && (!aboard || contact.bears(rider.part))) return true;
    if (aboard) {
      if (!contact.bears(rider.part)) continue;
      const Vec3 carried = cell_.world.velocity(rider.carrier, contact.point).head<3>();
      const bool meant = carried.norm() < kStillSpeed ||
                         permits_.find(Permit::Side::Load, other, [](const Permit&) { return true; }) != nullptr;
      if (meant && contact.closingSpeed < kGentlestFall) return true;
      // If it did not fall there but was driven there, it is a collision.
      const bool fell = contact.closingSpeed > kGentlestFall - carried.dot(contact.normalInto(rider.part));
      if (!fell && !cell_.allows(rider.part, other)) continue;
    }
    if (cell_.allows(rider.part, other)) return true;
    lose(rider, fmt::format(" onto '{}'", cell_.bodies[other].name));
  }
  return false;
}

void Riders::warnIfToppled(Rider& rider) const {
  constexpr double kToppled = 0.5;  // cos 60°
  const Mat3& R_WO = cell_.world.pose(rider.part).R;
  const Vec3 up = cell_.world.pose(rider.carrier).R * rider.up_C;
  if ((R_WO * rider.up_O).dot(up) > kToppled) return;
  rider.up_O = R_WO.transpose() * up;
  cell_.warn(spec_.name.where, fmt::format("'{}' falls over or rolls while '{}' carries it",
                                           cell_.bodies[rider.part].name, spec_.name.text));
}

void Riders::noteTouch(Rider& rider, const Contact& contact, BodyId own) const {
  if (const auto below = std::ranges::find(riders_, own, &Rider::part); below != riders_.end()) {
    rider.lastTouch = std::max(rider.lastTouch, below->lastTouch);  // two that fall together do not bear each other
    rider.conveyed = rider.conveyed || below->conveyed;
    return;
  }
  rider.lastTouch = cell_.time();
  if (!contact.bears(rider.part)) return;
  const BeltState* belt = cell_.bodies.isMounted(own) ? cell_.encoders.find(cell_.bodies[own].owner) : nullptr;
  rider.conveyed = belt != nullptr && belt->speed != 0;
}

void Riders::update() {
  for (const Contact& contact : cell_.world.contacts()) {
    for (const BodyId own : {contact.a, contact.b}) {
      if (!carrierUnder(own)) continue;
      const auto rider = std::ranges::find(riders_, contact.other(own), &Rider::part);
      if (rider == riders_.end()) {
        enrol(contact, own);
      } else {
        noteTouch(*rider, contact, own);
      }
    }
  }
  for (size_t i = riders_.size(); i-- > 0;) {
    if (!cell_.world.isAwake(riders_[i].part)) riders_[i].lastTouch = cell_.time();
    warnIfToppled(riders_[i]);
    if (isHandedOn(riders_[i])) riders_.erase(riders_.begin() + static_cast<ptrdiff_t>(i));
  }
}

void Riders::finish() {
  for (const Rider& rider : riders_) {
    if (!rider.conveyed && cell_.time() - rider.lastTouch > kLongestHop && supportsOf(cell_, rider.part).empty())
      lose(rider, "");
  }
}

void Riders::lose(const Rider& rider, const std::string& where) {
  fallen_ = rider.part;
  throw RunError(Cause::PartLost, fmt::format("'{}' lost '{}': it fell off '{}'{}", spec_.name.text,
                                              cell_.bodies[rider.part].name, cell_.bodies[rider.carrier].name, where));
}

}  // namespace workcell
