#include "robot/tools/vacuum_gripper.hpp"

#include <fmt/format.h>

#include "cell/run_error.hpp"

namespace workcell {
namespace {

constexpr double kValveTime = 0.1;  // to build up the vacuum, or to blow it off
constexpr double kLipTime = 0.005;  // the lip's rubber evens out a load over this long
constexpr double kLipReach = 0.002;
constexpr double kLipTilt = 0.09;     // tan 5°
constexpr double kStandOff = 0.0003;  // a planned grasp stops short of the part by this

}  // namespace

VacuumGripper::VacuumGripper(Cell& cell, const RobotSpec& spec, const Articulation& articulation)
    : cell_(cell),
      spec_(spec),
      cup_(articulation.body(spec.robot->placement(spec.tcp).body)),
      radius_(spec.cupDiameter / 2),
      suction_(kPi * square(radius_) * spec.tool->pressure.value_or(kDefaultCupPressure)) {
  cell.probes.peaked.push_back({{spec.name.text + "/tool/load", "N", -kInfinity, suction_}, &load_});
}

void VacuumGripper::close(std::optional<double> /*force*/, const Location& /*where*/) {
  on_ = true;
  settledAt_ = cell_.time() + kValveTime;
}

void VacuumGripper::open(std::optional<double> /*width*/) {
  if (on_) settledAt_ = cell_.time() + kValveTime;
  letGo();
}

void VacuumGripper::letGo() {
  if (held_) cell_.world.removeWeld(weld_);
  on_ = false;
  held_.reset();
  wrench_.setZero();
  load_ = 0;
}

std::optional<BodyId> VacuumGripper::sealingPart() const {
  constexpr double kBehind = 0.01;
  constexpr int kRimPoints = 8;
  const Pose X_WT = cupPose();
  const double farthest = kLipReach + 2 * radius_ * kLipTilt;
  std::optional<BodyId> part;
  Bounds gaps;
  for (int i = 0; i <= kRimPoints; ++i) {
    const double angle = 2 * kPi * i / kRimPoints;
    const Vec3 start =
        X_WT * Vec3(i == 0 ? 0 : radius_ * std::cos(angle), i == 0 ? 0 : radius_ * std::sin(angle), -kBehind);
    const auto hit = cell_.world.castRay(start, start + (kBehind + farthest) * X_WT.R.col(2),
                                         [this](BodyId body) { return body != cup_; });
    if (!hit || hit->body != part.value_or(hit->body) || cell_.bodies[hit->body].kind != CellBody::Kind::Part)
      return std::nullopt;
    part = hit->body;
    gaps.extend(Vec3(hit->distance - kBehind, 0, 0));
  }
  return gaps.min().x() <= kLipReach && gaps.sizes().x() <= 2 * radius_ * kLipTilt ? part : std::nullopt;
}

void VacuumGripper::act() {
  if (!on_ || held_ || cell_.time() < settledAt_ - kValveTime / 2) return;
  held_ = sealingPart();
  if (held_) weld_ = cell_.world.addWeld(cup_, *held_, cupPose());
}

bool VacuumGripper::isOnGraspingFace(const Contact& contact, BodyId link) const {
  constexpr double kFacing = 0.9;  // cos 26°
  return link == cup_ && contact.normalInto(cup_).dot(cupPose().R.col(2)) < -kFacing;
}

void VacuumGripper::observe() {
  if (!held_) return;
  const Pose X_WT = cupPose();
  const Vec6 load = cell_.world.weldLoad(weld_);
  wrench_ << X_WT.R * load.head<3>(), X_WT.R * load.tail<3>();
  const CellBody& part = cell_.bodies[*held_];
  const double shear = std::hypot(load.head<2>().norm(), load[5] / radius_);
  const double peel = load.segment<2>(3).norm();
  load_ += std::min(cell_.step() / kLipTime, 1.0) * (load.z() + shear / friction() + peel / radius_ - load_);
  if (load_ <= suction_) return;
  letGo();
  throw RunError(
      Cause::PartLost,
      fmt::format("'{}' lost '{}': it tore off the cup, which holds {:.4g} N, under a pull of {:.4g} N, a "
                  "shear of {:.3g} N and a peeling moment of {:.3g} N·m. The part weighs {:.4g} N",
                  spec_.name.text, part.name, suction_, load.z(), shear, peel, part.inertia.mass * kGravity));
}

double VacuumGripper::friction() const {
  return std::max(std::min(spec_.tool->friction, cell_.bodies[*held_].friction), 1e-3);
}

double VacuumGripper::breakingAcceleration() const {
  const Inertia part = (cupPose().inverse() * cell_.world.pose(*held_)) * cell_.bodies[*held_].inertia;
  const double straight = 1 + part.com.head<2>().norm() / radius_;
  const double sideways = 1 / friction() + std::abs(part.com.z()) / radius_;
  const Vec3 down = -cupPose().R.row(2);
  const double weight = kGravity * (straight * std::abs(down.z()) + sideways * down.head<2>().norm());
  return (suction_ / part.mass - weight) / std::hypot(straight, sideways);
}

/// Tipping by θ changes the weight, as the cup feels it, like an acceleration of 2 g sin(θ/2).
double VacuumGripper::safeTilt() const {
  constexpr double kSpent = 0.25;  // of what the hold has to spare
  constexpr double kLeastTilt = 5 * kDegree;
  const double sine = kSpent * breakingAcceleration() / (2 * kGravity);
  return sine >= 1 ? kInfinity : std::max(2 * std::asin(std::max(sine, 0.0)), kLeastTilt);
}

/// On each face of the part's bounding box that the cup fits on, in line with the centre of mass.
std::vector<Grasp> VacuumGripper::grasps(const CellBody& part, const Vec3& /*facing*/) const {
  const Geometry& first = part.collisions[0];
  const Mat3 R_OS = part.collisions.size() == 1 ? first.pose.R : Mat3::Identity();
  std::vector<Grasp> all;
  for (int face = std::holds_alternative<Cylinder>(first.shape) ? 4 : 0; face < 6; ++face) {
    for (int turn = 0; turn < 8; ++turn) {
      const Vec3 inward = (face % 2 == 0 ? 1 : -1) * Vec3::Unit(face / 2);
      const Mat3 R_OT = R_OS * rotationWithZ(inward) * rotationFromRpy({0, 0, turn * kPi / 4});
      const Bounds box = bounds(part.collisions, Pose{R_OT.transpose()});
      if (box.sizes().head<2>().minCoeff() < 2 * radius_) break;
      Vec3 point = R_OT.transpose() * part.inertia.com;
      point.z() = box.min().z() - kStandOff;
      all.push_back({.X_OT = {R_OT, R_OT * point}, .depth = box.sizes().z() / 2});
    }
  }
  return all;
}

}  // namespace workcell
