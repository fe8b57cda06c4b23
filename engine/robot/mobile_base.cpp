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
  FloorSpeed& wheels = limits.wheelSpeed;
  for (const WheelLayout::Wheel& wheel : layout.driven()) {
    constexpr double kDampingShare = 0.8;  // of the motor's torque, that viscous friction may take
    const Joint& joint = spec.robot->joint(wheel.coordinate);
    const double damped = kDampingShare * (joint.effort - joint.friction) / joint.damping;
    const double top = damped > 0 ? std::min(joint.velocity, damped) : joint.velocity;
    wheels.ahead = std::min(wheels.ahead, top / std::abs(layout.jointSpeed(wheel, {1, 0})));
    wheels.turn = std::min(wheels.turn, top / std::abs(layout.jointSpeed(wheel, {0, 1})));
  }
  limits.speed = {std::min(given.speed, wheels.ahead), std::min(given.turnSpeed, wheels.turn)};
  limits.steering = layout.steeringLimits();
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
  return locatingErrors(spec.name.where, [&] { return WheelLayout(*spec.robot, kDefaultFriction); });
}

RouteRequest routeRequestFor(const WheelLayout& layout) {
  return {.turningRadius = layout.turningRadius(), .slides = layout.kind() == WheelLayout::Kind::Mecanum};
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
  }
  for (int body = 1; body < std::ssize(bodies); ++body) {
    if (std::ranges::count(spec.wheelJoints, bodies[body].coordinate) > 0 &&
        std::ranges::count(bodies, body, &Body::parent) == 0)
      tyres_.push_back(articulation.body(body));
  }
  addProbes();
}

void MobileBase::fitTyres(const RobotSpec& spec, std::vector<ContactMaterial>& materials) {
  constexpr double kSag = 3e-5;         // m, on four wheels that touch at two points each
  constexpr double kCreepTime = 0.005;  // s
  const double stiffness = spec.robot->mass() * kGravity / (8 * kSag);
  for (int body = 1; body < spec.robot->bodyCount(); ++body) {
    if (std::ranges::count(spec.wheelJoints, spec.robot->bodies()[body].coordinate) > 0)
      materials[body] = {kDefaultFriction, stiffness, kCreepTime * stiffness};
  }
  const WheelLayout layout = wheelLayoutOf(spec);
  if (layout.kind() != WheelLayout::Kind::Mecanum) return;
  for (const WheelLayout::Wheel& wheel : layout.driven())
    materials[spec.robot->bodyOf(wheel.coordinate)].rollerAngle = WheelLayout::rollerAngle(wheel);
}

void MobileBase::addProbes() {
  const std::string prefix = spec_.name.text + "/base/";
  std::vector<Probe>& probes = cell_.probes.peaked;
  probes.push_back({{prefix + "speed", "m/s", -limits_.speed.ahead, limits_.speed.ahead}, &speed_.ahead});
  probes.push_back({{prefix + "turn_speed", "rad/s", -limits_.speed.turn, limits_.speed.turn}, &speed_.turn});
  if (layout_.kind() == WheelLayout::Kind::Mecanum)
    probes.push_back({{prefix + "side_speed", "m/s", -limits_.speed.ahead, limits_.speed.ahead}, &speed_.left});
  probes.push_back({{prefix + "tilt", "rad"}, &tilt_});
  probes.push_back({{prefix + "wheel_load", "N"}, &leastLoad_});
  probes.push_back({{prefix + "drift", "m"}, &drift_});
  probes.push_back({{prefix + "estimate_error", "m"}, &estimateError_});
}

void MobileBase::sense() {
  const Pose X_WB = frame();
  if (spec_.drive.localization == Localization::Odometry) {
    counted_ = articulation_.qd().cwiseProduct(radiusFactor_);
    const FloorSpeed speed = layout_.baseSpeed(articulation_.q(), counted_);
    estimate_ = RouteSegment{estimate_, cell_.step() * speed.ahead, cell_.step() * speed.turn}.at(1);
    estimate_.position = estimate_ * Vec2(0, cell_.step() * speed.left);
  } else {
    estimate_ = onFloor(X_WB);
  }
  estimateError_ = (estimate_.position - X_WB.p.head<2>()).norm();
  tilt_ = std::atan2(X_WB.R.col(2).head<2>().norm(), X_WB.R(2, 2));
  if (!isBraked()) brakedAt_ = X_WB.p;
  drift_ = (X_WB.p - brakedAt_).head<2>().norm();
}

void MobileBase::steer(double curvature) {
  if (limits_.steering)
    wantedCurvature_ = std::clamp(curvature, -limits_.steering->curvature, limits_.steering->curvature);
}

/// Each joint is a position servo, within its speed and torque limits.
void MobileBase::turnSteering() {
  constexpr double kBandwidth = 40;   // 1/s
  constexpr double kDeadBand = 1e-5;  // rad, so that a parked base can fall asleep
  const double present = curvature();
  const double reach = limits_.steering->rate / kBandwidth;
  // All aim for a curvature that each can reach as soon, so that they agree on the way.
  const double next = std::clamp(wantedCurvature_, present - reach, present + reach);
  for (const WheelLayout::SteeringJoint& steering : layout_.steering()) {
    const Joint& joint = spec_.robot->joint(steering.coordinate);
    const double error = WheelLayout::steeringPosition(steering, next) - articulation_.q()[steering.coordinate];
    const double speed = std::clamp(kBandwidth * error, -joint.velocity, joint.velocity);
    articulation_.setMotor(steering.coordinate, std::abs(error) < kDeadBand ? 0 : speed, joint.effort);
  }
}

void MobileBase::act() {
  const FloorSpeed wanted = std::exchange(wanted_, {});
  speed_ = {approached(speed_.ahead, wanted.ahead, limits_.speed.ahead, cell_.step() * limits_.acceleration.ahead),
            approached(speed_.turn, wanted.turn, limits_.speed.turn, cell_.step() * limits_.acceleration.turn),
            approached(speed_.left, wanted.left, limits_.speed.ahead, cell_.step() * limits_.acceleration.ahead)};
  if (limits_.steering) {
    turnSteering();
    speed_.turn = speed_.ahead * curvature();
  }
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
