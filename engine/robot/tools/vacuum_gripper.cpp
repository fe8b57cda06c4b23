#include "robot/tools/vacuum_gripper.hpp"

#include <fmt/format.h>

#include "cell/run_error.hpp"
#include "robot/tools/part_probe.hpp"

namespace workcell {
namespace {

constexpr double kValveTime = 0.1;  // to build up the vacuum, or to blow it off
constexpr double kLipTime = 0.005;  // the lip's rubber evens out a load over this long
constexpr double kLipReach = 0.002;
constexpr double kLipTilt = 0.09;     // tan 5°
constexpr double kStandOff = 0.0003;  // a planned grasp stops short of the part by this

/// The z at which a cup that comes along z at `centre` meets the part, if its lip can seal there. R_OT gives the axes.
std::optional<double> sealingLevel(const PartProbe& probe, const Mat3& R_OT, const Vec2& centre, double radius) {
  constexpr int kPointsAround = 16;
  constexpr double kAimError = 0.0005;  // m; the cup must seal though it lands this far off
  constexpr double kLevelShare = 0.8;   // of the tilt that the lip can take
  Bounds levels;
  for (const double reach : {0.0, radius + kAimError, radius, 2 * radius / 3, radius / 3}) {
    for (int i = 0; i < (reach > 0 ? kPointsAround : 1); ++i) {
      const double angle = 2 * kPi * i / kPointsAround;
      const Vec2 point = centre + reach * Vec2(std::cos(angle), std::sin(angle));
      const auto spans = probe.spans(R_OT.leftCols<2>() * point, R_OT.col(2));
      if (spans.empty()) return std::nullopt;
      if (levels.extend(Vec3(0, 0, spans[0].from)).sizes().z() > kLevelShare * 2 * radius * kLipTilt)
        return std::nullopt;
    }
  }
  return levels.min().z();
}

/// Places where the cup seals: the nearest to the line of the centre of mass, and a few more that lie well apart, in
/// case the tool has no room at that one. They and the arguments are in the axes R_OT.
std::vector<Vec3> sealingPoints(const PartProbe& probe, const Mat3& R_OT, const Bounds& box, const Vec3& com,
                                double radius) {
  constexpr int kSteps = 40;  // of the grid, to each side of the centre of mass
  constexpr size_t kMostPoints = 3;
  const Vec2 pitch = (box.max() - com).cwiseMax(com - box.min()).head<2>() / kSteps;
  std::vector<Vec2> offsets;
  for (int i = -kSteps; i <= kSteps; ++i) {
    for (int k = -kSteps; k <= kSteps; ++k) offsets.emplace_back(i * pitch.x(), k * pitch.y());
  }
  std::ranges::stable_sort(offsets, {}, [](const Vec2& offset) { return offset.squaredNorm(); });
  std::vector<Vec3> points;
  for (const Vec2& offset : offsets) {
    const Vec2 centre = com.head<2>() + offset;
    const auto isNear = [&](const Vec3& point) { return (point.head<2>() - centre).norm() < 2 * radius; };
    if (points.size() == kMostPoints || std::ranges::any_of(points, isNear)) continue;
    if (const auto level = sealingLevel(probe, R_OT, centre, radius))
      points.emplace_back(centre.x(), centre.y(), *level);
  }
  return points;
}

/// For a part with hollows: from each side of its bounding box, where there is a flat of material.
std::vector<Grasp> cupGraspsOnMaterial(const CellBody& part, const Mat3& R_OS, double radius) {
  constexpr double kOffCentreCost = 0.5;  // at half the part's diagonal; still better than coming from the side
  const PartProbe probe(part.collisions);
  std::vector<Grasp> all;
  for (int face = 0; face < 6; ++face) {
    const Mat3 R_OF = R_OS * rotationWithZ((face % 2 == 0 ? 1 : -1) * Vec3::Unit(face / 2));
    const Bounds box = bounds(part.collisions, Pose{R_OF.transpose()});
    const Vec3 com = R_OF.transpose() * part.inertia.com;
    for (const Vec3& point : sealingPoints(probe, R_OF, box, com, radius)) {
      for (int turn = 0; turn < 8; ++turn) {
        all.push_back({.X_OT = {R_OF * rotationFromRpy({0, 0, turn * kPi / 4}), R_OF * (point - Vec3(0, 0, kStandOff))},
                       .depth = std::max(box.sizes().z() / 2, point.z() - box.min().z()),
                       .cost = kOffCentreCost * 2 * (point - com).head<2>().norm() / box.sizes().head<2>().norm()});
      }
    }
  }
  return all;
}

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
  if (PartProbe::isNeededFor(part.collisions)) return cupGraspsOnMaterial(part, R_OS, radius_);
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
