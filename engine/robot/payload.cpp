#include "robot/payload.hpp"

#include <fmt/format.h>
#include <utility>
#include "robot/mounting.hpp"

namespace workcell {

Payload::Payload(Cell& cell, const RobotSpec& spec, const Plant& plant, Riders& riders)
    : cell_(cell),
      riders_(riders),
      name_(spec.name),
      tool_(plant.tip()),
      tcp_(spec.tcp),
      unloaded_(withMountedRobots(cell.scene(), spec)),
      loaded_(unloaded_),
      believedModel_(unloaded_) {}

bool Payload::update(const Gripper& gripper, const Pose& X_WT) {
  const bool regripped = gripper.held() != part_;
  if (regripped) take(gripper.held(), X_WT);
  measureSlip(X_WT);
  const auto riders = std::ranges::count(riders_.all(), part_.value_or(kFloorBody), &Riders::Rider::carrier);
  if (!regripped && riders == ridersWeighed_) return false;
  ridersWeighed_ = riders;
  weigh(gripper, X_WT);
  return true;
}

void Payload::take(std::optional<BodyId> part, const Pose& X_WT) {
  if (part_) cell_.bodies.noteReleased(*part_, tool_);
  part_ = part;
  believed_.reset();
  swung_ = false;
  riders_.setHeld(part);
  if (!part) return;
  cell_.bodies.noteGripped(*part, tool_);
  grippedAt_ = X_WT.inverse() * cell_.world.pose(*part);
  box_ = bounds(cell_.bodies[*part].collisions);
}

void Payload::weigh(const Gripper& gripper, const Pose& X_WT) {
  Inertia real;
  believedInertia_ = {};
  const auto add = [&](BodyId body, const std::optional<Pose>& believed) {
    const Pose X_TO = X_WT.inverse() * cell_.world.pose(body);
    const BeliefError error = cell_.sightings.errorOf(body);
    const Inertia& own = cell_.bodies[body].inertia;
    real = real + X_TO * own;
    believedInertia_ =
        believedInertia_ + (1 + error.mass) * (believed.value_or(X_TO * translation(error.position)) * own);
  };
  if (part_) add(*part_, believed_);
  for (const Riders::Rider& rider : riders_.all()) {
    if (rider.carrier == part_) add(rider.part, std::nullopt);
  }
  mass_ = real.mass;
  believedMass_ = believedInertia_.mass;
  // The arm never bears more than the grip does.
  const auto borne = [&](const Inertia& load) {
    return part_ ? std::min(1.0, gripper.holdableMass() / load.mass) * load : load;
  };
  believedInertia_ = borne(believedInertia_);
  loaded_ = unloaded_.withPayload(tcp_, borne(real));
  believedModel_ = unloaded_.withPayload(tcp_, believedInertia_);
}

void Payload::measureSlip(const Pose& X_WT) {
  slip_ = slipAngle_ = 0;
  if (!part_) return;
  const Pose X_TO = X_WT.inverse() * cell_.world.pose(*part_);
  slip_ = farthestCornerShift(box_, grippedAt_, X_TO);
  slipAngle_ = angleBetween(grippedAt_.R, X_TO.R);
  constexpr double kSwing = 15 * kDegree;
  if (slipAngle_ < kSwing || std::exchange(swung_, true)) return;
  cell_.warn(name_.where, fmt::format("'{}' turns by over {:g}° in the tool of '{}'", cell_.bodies[*part_].name,
                                      kSwing / kDegree, name_.text));
}

}  // namespace workcell
