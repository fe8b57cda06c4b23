#include "navigation/wheel_layout.hpp"

#include <fmt/format.h>

#include "kinematics/wheels.hpp"
#include "physics/collision/free_travel.hpp"

namespace workcell {
namespace {

constexpr double kOffCentre = 1e-3;  // m; a wheel that is nearer to a centre line is on it

bool hasRole(const Robot& robot, const std::vector<std::string>& role, int body) {
  return std::ranges::count(role, robot.joint(robot.bodies()[body].coordinate).name) > 0;
}

bool isSteeredWheel(const Robot& robot, const RollingBody& wheel) {
  return wheel.pivot && hasRole(robot, robot.description().steering, *wheel.pivot);
}

bool hasMotor(const Robot& robot, const RollingBody& wheel) {
  return (!wheel.pivot || isSteeredWheel(robot, wheel)) && !hasRole(robot, robot.description().casters, wheel.body);
}

std::vector<RollingBody> listedWheels(const Robot& robot) {
  std::vector<RollingBody> wheels;
  for (int body = 1; body < robot.bodyCount(); ++body) {
    const RobotDescription& model = robot.description();
    if (hasRole(robot, model.wheels, body) && !hasRole(robot, model.steering, body) && !isPivot(robot, body))
      wheels.push_back(rollingBodyOf(robot, body));
  }
  return wheels;
}

/// The axle's direction, such that ahead is the root's +x or, where the axle runs along x, its +y.
Vec3 leftAlong(const Vec3& axle) {
  constexpr double kAcrossX = 0.5;  // sin 30°; an axle nearer to x runs along it
  const Vec3 level = Vec3(axle.x(), axle.y(), 0).normalized();
  return (std::abs(level.y()) > kAcrossX ? level.y() : -level.x()) > 0 ? level : -level;
}

Pose baseFrameOf(const Robot& robot) {
  constexpr double kAligned = 0.99;
  const bool car = !robot.description().steering.empty();
  Vec3 left = Vec3::UnitY();
  std::vector<Vec3> feet;
  for (const RollingBody& wheel : listedWheels(robot)) {
    const std::string& name = robot.jointOfBody(wheel.body).name;
    if (wheel.radius <= 0 && hasMotor(robot, wheel))
      throw InputError(fmt::format("wheel '{}' needs a collision shape around its axle", name));
    if (wheel.pivot || (!car && !hasMotor(robot, wheel))) continue;
    if (feet.empty()) left = leftAlong(wheel.axle);
    if (robot.bodies()[wheel.body].slides || std::abs(wheel.axle.dot(left)) < kAligned)
      throw InputError(fmt::format("wheel '{}' does not turn about a level axle parallel to the others", name));
    feet.insert(feet.end(), wheel.feet.begin(), wheel.feet.end());
  }
  if (car && feet.empty()) throw InputError("a steered base needs an axle that does not steer");
  Pose X_RB;
  X_RB.R << left.cross(Vec3::UnitZ()), left, Vec3::UnitZ();
  for (const Vec3& foot : feet) X_RB.p += foot / static_cast<double>(feet.size());
  return X_RB;
}

}  // namespace

WheelLayout::WheelLayout(const Robot& robot, double friction) : X_RB_(baseFrameOf(robot)) {
  const RobotDescription& model = robot.description();
  kind_ = !model.steering.empty() ? Kind::Steered : model.mecanum ? Kind::Mecanum : Kind::Differential;
  addWheels(robot, friction);
  for (int i = 0; i < robot.dof(); ++i) {
    if (hasRole(robot, model.steering, robot.bodyOf(i))) addSteering(robot, i);
  }
  requireSteerable();
  addFixedCasters(robot, friction);
  if (kind_ != Kind::Differential) return;
  Vec2 spread = Vec2::Zero();
  for (const Support& support : supports_) {
    if (support.role == Support::Role::Driven) spread += support.place.cwiseAbs2();
  }
  turnEfficiency_ = spread.y() / spread.sum();
}

void WheelLayout::addWheels(const Robot& robot, double friction) {
  constexpr double kSameAxle = 0.01;  // m
  const std::vector<RollingBody> wheels = listedWheels(robot);
  for (const RollingBody& wheel : wheels) {
    if (wheel.radius <= 0) continue;
    const int coordinate = robot.bodies()[wheel.body].coordinate;
    const Joint& joint = robot.joint(coordinate);
    const bool driven = hasMotor(robot, wheel);
    double sharing = 0;
    for (const RollingBody& other : wheels)
      sharing += robot.bodies()[other.body].coordinate == coordinate ? static_cast<double>(other.feet.size()) : 0;
    for (const Vec3& foot : wheel.feet) {
      supports_.push_back({driven ? Support::Role::Driven : Support::Role::Rolling, (X_RB_.inverse() * foot).head<2>(),
                           robot.collisions(wheel.body)[0].friction.value_or(friction),
                           driven ? (joint.effort - joint.friction) / (wheel.radius * sharing) : 0});
    }
    if (!driven || robot.bodyOf(coordinate) != wheel.body) continue;
    const Vec3 middle = X_RB_.inverse() * Vec3((wheel.feet.front() + wheel.feet.back()) / 2);
    driven_.push_back({coordinate, middle.head<2>(), std::copysign(wheel.radius, wheel.axle.dot(X_RB_.R.col(1))),
                       wheel.pivot.has_value()});
  }
  onOneAxle_ = std::ranges::all_of(supports_, [](const Support& it) { return std::abs(it.place.x()) < kSameAxle; });
}

void WheelLayout::addSteering(const Robot& robot, int coordinate) {
  constexpr double kWidestLock = 40 * kDegree;  // beyond it the front wheels plough
  constexpr double kFastestSteering = 4;        // rad/s; a quick servo, for a file that gives no limit or a huge one
  const Joint& limits = robot.joint(coordinate);
  SteeringJoint joint{coordinate};
  double count = 0;
  for (const RollingBody& wheel : listedWheels(robot)) {
    if (!wheel.pivot || robot.bodies()[*wheel.pivot].coordinate != coordinate || wheel.feet.empty()) continue;
    joint.place += (X_RB_.inverse() * Vec3((wheel.feet.front() + wheel.feet.back()) / 2)).head<2>();
    ++count;
    joint.ratio = rollingBodyOf(robot, *wheel.pivot).axle.z() * robot.bodies()[*wheel.pivot].multiplier;
    const Vec3 axle = X_RB_.R.transpose() * wheel.axle;
    joint.straight = robot.home()[coordinate] - std::atan(-axle.x() / axle.y()) / joint.ratio;
  }
  if (count == 0) throw InputError(fmt::format("'{}' is not an upright joint that a wheel hangs from", limits.name));
  joint.place /= count;
  const double wheelbase = std::abs(joint.place.x());
  const double range =
      std::min({limits.upper - joint.straight, joint.straight - limits.lower, kWidestLock / std::abs(joint.ratio)});
  // A file's limits often let the tyre run into the chassis.
  const double travel = freeTravel(robot, coordinate, joint.straight, range);
  if (wheelbase < kOffCentre || travel <= 0)
    throw InputError(fmt::format("'{}' cannot steer: it must turn both ways, away from the fixed axle", limits.name));
  const double slope = std::tan(std::abs(joint.ratio) * travel);
  SteeringLimits& all = steeringLimits_ ? *steeringLimits_ : steeringLimits_.emplace();
  all.wheelbase = std::max(all.wheelbase, wheelbase);
  all.curvature = std::min(all.curvature, slope / (wheelbase + std::abs(joint.place.y()) * slope));
  // The inner wheel turns by up to (x² + y²) / x for a unit of curvature.
  all.rate = std::min(all.rate, std::min(std::abs(joint.ratio) * limits.velocity, kFastestSteering) * wheelbase /
                                    joint.place.squaredNorm());
  steering_.push_back(joint);
}

void WheelLayout::addFixedCasters(const Robot& robot, double friction) {
  for (const Geometry& shape : robot.collisions(0)) {
    const Bounds box = bounds(shape, X_RB_.inverse());
    const Vec3 foot(box.center().x(), box.center().y(), box.min().z());
    if (isAtFloorLevel(foot))
      supports_.push_back({Support::Role::Sliding, foot.head<2>(), shape.friction.value_or(friction)});
  }
}

void WheelLayout::requireSteerable() const {
  const auto anyDriven = [&](double ahead, double left) {
    return std::ranges::any_of(driven_, [&](const Wheel& it) {
      return (ahead == 0 || ahead * it.place.x() > kOffCentre) && left * it.place.y() > kOffCentre;
    });
  };
  if (kind_ == Kind::Steered && driven_.empty()) throw InputError("a steered base needs a driven wheel");
  if (kind_ == Kind::Differential && !(anyDriven(0, 1) && anyDriven(0, -1)))
    throw InputError("a wheeled base needs a driven wheel on each side, or 'steering'");
  if (kind_ == Kind::Mecanum && !(anyDriven(1, 1) && anyDriven(1, -1) && anyDriven(-1, 1) && anyDriven(-1, -1)))
    throw InputError("a mecanum base needs a driven wheel at each corner, each with a joint of its own");
}

double WheelLayout::turningRadius() const {
  constexpr double kPlannedLock = 0.75;
  return steeringLimits_ ? 1 / (kPlannedLock * steeringLimits_->curvature) : 0;
}

bool WheelLayout::isAtFloorLevel(const Vec3& point) const {
  constexpr double kFlush = 0.001;   // m
  constexpr double kRocking = 0.05;  // rad; a base on one axle leans onto a caster that is a little short
  return point.z() < kFlush + (onOneAxle_ ? kRocking * std::abs(point.x()) : 0);
}

double WheelLayout::rollerAngle(const Wheel& wheel) { return -std::copysign(kPi / 4, wheel.place.prod()); }

/// The hub moves at (ahead − y turn, left + x turn). A mecanum wheel's rim matches that along its roller only.
Vec3 WheelLayout::rimSpeeds(const Wheel& wheel) const {
  const double slant = kind_ == Kind::Mecanum ? -std::copysign(1.0, wheel.place.prod()) : 0;
  return {1, slant * wheel.place.x() - wheel.place.y() / turnEfficiency_, slant};
}

double WheelLayout::jointSpeed(const Wheel& wheel, const FloorSpeed& speed) const {
  const double rim = rimSpeeds(wheel).dot(Vec3(speed.ahead, speed.turn, speed.left));
  return (wheel.steered ? std::copysign(std::hypot(rim, wheel.place.x() * speed.turn), rim) : rim) / wheel.radius;
}

double WheelLayout::steeringPosition(const SteeringJoint& joint, double curvature) {
  return joint.straight + std::atan2(curvature * joint.place.x(), 1 - curvature * joint.place.y()) / joint.ratio;
}

double WheelLayout::curvature(const VecX& q) const {
  double mean = 0;
  for (const SteeringJoint& joint : steering_) {
    const double slope = std::tan(joint.ratio * (q[joint.coordinate] - joint.straight));
    mean += slope / (joint.place.x() + joint.place.y() * slope) / static_cast<double>(steering_.size());
  }
  return mean;
}

FloorSpeed WheelLayout::baseSpeed(const VecX& q, const VecX& qd) const {
  if (kind_ == Kind::Steered) {
    const double bend = curvature(q);
    double ahead = 0;
    for (const Wheel& wheel : driven_)
      ahead += qd[wheel.coordinate] / jointSpeed(wheel, {1, bend}) / static_cast<double>(driven_.size());
    return {ahead, ahead * bend};
  }
  // Least squares. Without rollers no wheel tells of the speed to the left, which is then taken for zero.
  Mat3 normal = Vec3(0, 0, kind_ == Kind::Mecanum ? 0 : 1).asDiagonal();
  Vec3 sum = Vec3::Zero();
  for (const Wheel& wheel : driven_) {
    const Vec3 row = rimSpeeds(wheel);
    normal += row * row.transpose();
    sum += wheel.radius * qd[wheel.coordinate] * row;
  }
  const Vec3 speed = normal.inverse() * sum;
  return {speed[0], speed[1], speed[2]};
}

}  // namespace workcell
