#include "kinematics/wheels.hpp"

#include <algorithm>

#include "kinematics/forward.hpp"

namespace workcell {
namespace {

Pose homePoseOfBody(const Robot& robot, int body) {
  BodyPoses poses;
  forwardKinematics(robot, robot.home(), poses);
  return poses[body];
}

double travelOf(const Joint& joint) { return joint.upper - joint.lower; }

/// Whether the shapes reach equally far from the z axis in eight directions.
bool isRoundAboutZ(const Geometries& shapes) {
  constexpr double kLeastRoundness = 0.85;  // a hexagon has 0.87, a square 0.71
  double least = kInfinity;
  double most = 0;
  for (const double angle : {0.0, kPi / 4}) {
    const Bounds box = bounds(shapes, Pose{Eigen::AngleAxisd(angle, Vec3::UnitZ()).toRotationMatrix()});
    if (box.isEmpty()) return false;
    least = std::min({least, box.max().head<2>().minCoeff(), -box.min().head<2>().maxCoeff()});
    most = std::max({most, box.max().head<2>().maxCoeff(), -box.min().head<2>().minCoeff()});
  }
  return least > kLeastRoundness * most;
}

bool couldRoll(const Robot& robot, int body) {
  constexpr double kLevel = 0.26;   // sin 15°, which leaves room for camber
  constexpr double kEndless = 100;  // rad; some files give a wheel huge limits in place of none
  return !robot.bodies()[body].slides && travelOf(robot.jointOfBody(body)) > kEndless &&
         std::abs(homePoseOfBody(robot, body).R(2, 2)) < kLevel && isRoundAboutZ(robot.collisions(body));
}

/// An arm that lies on the floor has round links too. They have many joints above them, or an upright one below.
bool isInALimb(const Robot& robot, int body) {
  constexpr int kMostJoints = 3;  // suspension, steering and the axle
  int joints = 0;
  for (int above = body; above > 0; above = robot.bodies()[above].parent) ++joints;
  for (int below = body + 1; below < robot.bodyCount(); ++below) {
    if (robot.carries(body, below) && isPivot(robot, below)) return true;
  }
  return joints > kMostJoints;
}

bool standSideBySide(const RollingBody& a, const RollingBody& b) {
  constexpr double kParallel = 0.99;  // cos 8°
  return std::abs(a.axle.dot(b.axle)) > kParallel &&
         std::abs(a.axle.dot(a.feet.front() - b.feet.back())) > a.radius / 2;
}

}  // namespace

bool isPivot(const Robot& robot, int body) {
  constexpr double kUpright = 0.85;  // cos 32°; a steering axis may lean
  return !robot.bodies()[body].slides && std::abs(homePoseOfBody(robot, body).R(2, 2)) > kUpright;
}

RollingBody rollingBodyOf(const Robot& robot, int body) {
  constexpr double kFullTurn = 6.2;        // rad; ±3.14 as written
  constexpr double kLeastTrail = 0.1;      // of the radius
  constexpr double kBallTolerance = 0.05;  // of the radius, between width and diameter
  const Pose X_RB = homePoseOfBody(robot, body);
  RollingBody wheel{.body = body, .axle = X_RB.R.col(2)};
  const Geometries shapes = robot.collisions(body);
  const Bounds own = bounds(shapes);
  if (own.isEmpty()) return wheel;
  const Vec3 centre = X_RB * Vec3(0, 0, own.center().z());
  wheel.radius = std::max(centre.z() - bounds(shapes, X_RB).min().z(), 0.0);
  const Vec3 foot = centre - wheel.radius * Vec3::UnitZ();
  wheel.feet = {foot};
  // No tyre is much wider than it is high, so this is an axle. Its wheels are taken to be half a radius wide.
  const double width = own.sizes().z();
  if (width > (2 + kBallTolerance) * wheel.radius && std::ranges::count(robot.bodies(), body, &Body::parent) == 0) {
    const Vec3 half = (width / 2 - wheel.radius / 4) * wheel.axle;
    wheel.feet = {foot - half, foot + half};
  }
  for (int above = robot.bodies()[body].parent; above > 0; above = robot.bodies()[above].parent) {
    if (isPivot(robot, above)) wheel.pivot = above;
  }
  if (!wheel.pivot) return wheel;
  const double trail = (centre - homePoseOfBody(robot, *wheel.pivot).p).dot(wheel.axle.cross(Vec3::UnitZ()));
  const bool ball = std::abs(width - 2 * wheel.radius) < kBallTolerance * wheel.radius;
  wheel.swivels =
      travelOf(robot.jointOfBody(*wheel.pivot)) > kFullTurn && (ball || std::abs(trail) > kLeastTrail * wheel.radius);
  return wheel;
}

std::vector<RollingBody> findWheels(const Robot& robot) {
  constexpr double kOffTheFloor = 0.3;  // of its radius; a wheel that is higher bears nothing
  std::vector<RollingBody> wheels;
  const Bounds chassis = bounds(robot.collisions(0));
  double floor = chassis.isEmpty() ? kInfinity : chassis.min().z();
  for (int body = 1; body < robot.bodyCount(); ++body) {
    if (couldRoll(robot, body)) floor = std::min(floor, wheels.emplace_back(rollingBodyOf(robot, body)).feet[0].z());
  }
  std::erase_if(wheels, [&](const RollingBody& it) { return it.feet[0].z() - floor > kOffTheFloor * it.radius; });
  std::erase_if(wheels, [&](const RollingBody& it) { return isInALimb(robot, it.body); });
  for (const RollingBody& wheel : wheels) {
    if (std::ranges::any_of(wheels, [&](const RollingBody& other) { return standSideBySide(wheel, other); }))
      return wheels;
  }
  return {};
}

}  // namespace workcell
