#include "robot/payload.hpp"

#include "robot/mounting.hpp"

namespace workcell {

Payload::Payload(Cell& cell, const RobotSpec& spec)
    : cell_(cell), tcp_(spec.tcp), unloaded_(withMountedRobots(cell.scene(), spec)), loaded_(unloaded_) {}

bool Payload::update(const Gripper& gripper, const Pose& X_WT) {
  const bool changed = gripper.held() != part_;
  if (changed) change(gripper, X_WT);
  slip_ = part_ ? (X_WT.inverse() * cell_.world.pose(*part_).p - grippedAt_).norm() : 0;
  return changed;
}

void Payload::change(const Gripper& gripper, const Pose& X_WT) {
  if (part_) cell_.bodies.noteReleased(*part_);
  part_ = gripper.held();
  inertia_ = {};
  if (part_) {
    const Pose X_TO = X_WT.inverse() * cell_.world.pose(*part_);
    const Inertia& own = cell_.bodies[*part_].inertia;
    cell_.bodies.noteGripped(*part_);
    grippedAt_ = X_TO.p;
    heldSince_ = cell_.time();
    // The arm never bears more than the grip does.
    inertia_ = std::min(1.0, gripper.holdableMass() / own.mass) * (X_TO * own);
  }
  loaded_ = unloaded_.withPayload(tcp_, inertia_);
}

}  // namespace workcell
