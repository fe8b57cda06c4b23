#include "robot/mobile_base.hpp"

#include <fmt/format.h>

#include <utility>

#include "cell/run_error.hpp"

namespace workcell {
namespace {

/// The scene's limits, unless the wheels' own top speed allows less.
DriveLimits limitsOf(const RobotSpec& spec, const WheelLayout& layout) {
  const DriveSpec& given = spec.drive;
  DriveLimits limits{{given.speed, given.turnSpeed}, {given.acceleration, given.turnAcceleration}};
  for (const WheelLayout::Wheel& wheel : layout.driven()) {
    const double top = spec.robot->joint(wheel.coordinate).velocity;
    limits.speed.ahead = std::min(limits.speed.ahead, top / std::abs(layout.jointSpeed(wheel, {1, 0})));
    limits.speed.turn = std::min(limits.speed.turn, top / std::abs(layout.jointSpeed(wheel, {0, 1})));
  }
  return limits;
}

void checkUnmapped(const Scene& scene, const DriveSpec& drive) {
  for (const Name& pattern : drive.unmapped) {
    if (std::ranges::any_of(scene.names(), [&](const Name& name) { return isAmong({pattern}, name.text); })) continue;
    throw InputError(pattern.where, fmt::format("nothing is named '{}'", pattern.text));
  }
}

double approached(double present, double wanted, double top, double change) {
  return std::clamp(std::clamp(wanted, -top, top), present - change, present + change);
}

}  // namespace

WheelLayout wheelLayoutOf(const RobotSpec& spec) {
  std::vector<int> wheels = spec.wheelJoints;
  std::erase_if(wheels, [&](int joint) { return isAmong(spec.drive.casters, spec.robot->joint(joint).name); });
  return locatingErrors(spec.name.where, [&] { return WheelLayout(*spec.robot, wheels); });
}

MobileBase::MobileBase(Cell& cell, const RobotSpec& spec, Articulation& articulation)
    : cell_(cell),
      spec_(spec),
      articulation_(articulation),
      layout_(wheelLayoutOf(spec)),
      limits_(limitsOf(spec, layout_)),
      radiusFactor_(VecX::Ones(spec.robot->dof())),
      counted_(radiusFactor_),
      estimate_(onFloor(frame())),
      brakedAt_(frame().p) {
  checkUnmapped(cell.scene(), spec.drive);
  if (spec.drive.lidar) lidar_.emplace(cell, spec);
  Random random(cell.scene().seed, spec.name.text + "/odometry");
  const std::vector<Body>& bodies = spec.robot->bodies();
  for (const int joint : spec.wheelJoints) {
    radiusFactor_[joint] = random.normal(1, spec.drive.wheelError);
    articulation.setMotor(joint, 0, 0);
    const int body = spec.robot->bodyOf(joint);
    if (std::ranges::count(bodies, body, &Body::parent) == 0) tyres_.push_back(articulation.body(body));
  }
  addProbes();
}

ContactMaterial MobileBase::tyreMaterial(const RobotSpec& spec) {
  constexpr double kSag = 3e-5;         // m, on four wheels that touch at two points each
  constexpr double kCreepTime = 0.005;  // s
  const double stiffness = spec.robot->mass() * kGravity / (8 * kSag);
  return {kDefaultFriction, stiffness, kCreepTime * stiffness};
}

void MobileBase::addProbes() {
  const std::string prefix = spec_.name.text + "/base/";
  std::vector<Probe>& probes = cell_.probes.peaked;
  probes.push_back({{prefix + "speed", "m/s", -limits_.speed.ahead, limits_.speed.ahead}, &speed_.ahead});
  probes.push_back({{prefix + "turn_speed", "rad/s", -limits_.speed.turn, limits_.speed.turn}, &speed_.turn});
  probes.push_back({{prefix + "tilt", "rad"}, &tilt_});
  probes.push_back({{prefix + "wheel_load", "N"}, &leastLoad_});
  probes.push_back({{prefix + "drift", "m"}, &drift_});
  probes.push_back({{prefix + "estimate_error", "m"}, &estimateError_});
}

void MobileBase::sense() {
  const Pose X_WB = frame();
  if (spec_.drive.localization == Localization::Odometry) {
    counted_ = articulation_.qd().cwiseProduct(radiusFactor_);
    const FloorSpeed speed = layout_.baseSpeed(counted_);
    estimate_ = RouteSegment{estimate_, cell_.step() * speed.ahead, cell_.step() * speed.turn}.at(1);
  } else {
    estimate_ = onFloor(X_WB);
  }
  estimateError_ = (estimate_.position - X_WB.p.head<2>()).norm();
  tilt_ = std::atan2(X_WB.R.col(2).head<2>().norm(), X_WB.R(2, 2));
  if (!isBraked()) brakedAt_ = X_WB.p;
  drift_ = (X_WB.p - brakedAt_).head<2>().norm();
}

void MobileBase::act() {
  const FloorSpeed wanted = std::exchange(wanted_, {});
  speed_ = {approached(speed_.ahead, wanted.ahead, limits_.speed.ahead, cell_.step() * limits_.acceleration.ahead),
            approached(speed_.turn, wanted.turn, limits_.speed.turn, cell_.step() * limits_.acceleration.turn)};
  // When one wheel would be too fast all slow down, so that the base keeps its course.
  double excess = 1;
  for (const WheelLayout::Wheel& wheel : layout_.driven()) {
    excess =
        std::max(excess, std::abs(layout_.jointSpeed(wheel, speed_)) / spec_.robot->joint(wheel.coordinate).velocity);
  }
  for (const WheelLayout::Wheel& wheel : layout_.driven()) {
    articulation_.setMotor(wheel.coordinate, layout_.jointSpeed(wheel, speed_) / excess,
                           spec_.robot->joint(wheel.coordinate).effort);
  }
}

void MobileBase::observe() {
  constexpr double kTippedAngle = 3 * kDegree;
  if (!cell_.world.isAwake(articulation_.body(0))) return;
  size_t standing = 0;
  leastLoad_ = kInfinity;
  for (const BodyId tyre : tyres_) {
    double load = 0;
    for (const Contact& contact : cell_.world.contacts())
      load += contact.involves(tyre) ? contact.forceOn(tyre).z() : 0;
    standing += load > 0 ? 1 : 0;
    leastLoad_ = std::min(leastLoad_, load);
  }
  // On a ramp it tilts too, but with its wheels down.
  if (standing >= std::min<size_t>(tyres_.size(), 3)) standingTilt_ = tilt_;
  if (tilt_ - standingTilt_ < kTippedAngle) return;
  throw RunError(Cause::TippedOver,
                 fmt::format("'{}' tips over: it leans by {:.1f}°, and stands on {} of its {} wheels", spec_.name.text,
                             tilt_ / kDegree, standing, tyres_.size()));
}

}  // namespace workcell
