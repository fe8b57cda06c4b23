#include "navigation/wheel_layout.hpp"

#include <fmt/format.h>

#include "kinematics/forward.hpp"

namespace workcell {
namespace {

constexpr double kAligned = 0.99;

bool hangsFromSwivel(const Robot& robot, const BodyPoses& poses, int body) {
  for (; body > 0; body = robot.bodies()[body].parent) {
    if (std::abs(poses[body].R(2, 2)) > kAligned) return true;
  }
  return false;
}

/// The axle's direction, such that ahead is the root's +x or, where the axle runs along x, its +y.
Vec3 leftAlong(const Vec3& axle) {
  constexpr double kAcrossX = 0.5;  // sin 30°; an axle nearer to x runs along it
  const Vec3 level = Vec3(axle.x(), axle.y(), 0).normalized();
  return (std::abs(level.y()) > kAcrossX ? level.y() : -level.x()) > 0 ? level : -level;
}

}  // namespace

WheelLayout::WheelLayout(const Robot& robot, const std::vector<int>& wheels) {
  BodyPoses poses;
  forwardKinematics(robot, robot.home(), poses);
  std::vector<Vec3> feet;
  Vec3 left = Vec3::UnitY();
  for (const int coordinate : wheels) {
    const int body = robot.bodyOf(coordinate);
    if (hangsFromSwivel(robot, poses, body)) continue;
    const std::string& name = robot.joint(coordinate).name;
    const Vec3 axle = poses[body].R.col(2);
    if (driven_.empty()) left = leftAlong(axle);
    if (robot.bodies()[body].slides || std::abs(axle.dot(left)) < kAligned) {
      throw InputError(fmt::format("wheel '{}' does not turn about a level axle parallel to the others", name));
    }
    const Bounds box = bounds(robot.collisions(body), poses[body]);
    const double radius = box.isEmpty() ? 0 : poses[body].p.z() - box.min().z();
    if (radius <= 0) throw InputError(fmt::format("wheel '{}' needs a collision shape around its axle", name));
    feet.emplace_back(box.center().x(), box.center().y(), box.min().z());
    driven_.push_back({coordinate, 0, std::copysign(radius, axle.dot(left))});
  }

  X_RB_.R << left.cross(Vec3::UnitZ()), left, Vec3::UnitZ();
  for (const Vec3& foot : feet) X_RB_.p += foot / static_cast<double>(feet.size());
  constexpr double kNoTrackSquared = 1e-6;  // m²; wheels within a millimetre of the centre line cannot steer
  double spread = 0;
  for (size_t i = 0; i < feet.size(); ++i) {
    const Vec3 foot = X_RB_.inverse() * feet[i];
    driven_[i].left = foot.y();
    leftSquared_ += square(foot.y());
    spread += foot.head<2>().squaredNorm();
  }
  if (leftSquared_ < kNoTrackSquared) throw InputError("a wheeled base needs a driven wheel on each side");
  turnEfficiency_ = leftSquared_ / spread;
}

double WheelLayout::jointSpeed(const Wheel& wheel, const FloorSpeed& speed) const {
  return (speed.ahead - wheel.left * speed.turn / turnEfficiency_) / wheel.radius;
}

FloorSpeed WheelLayout::baseSpeed(const VecX& qd) const {
  FloorSpeed speed;
  for (const Wheel& wheel : driven_) {
    const double rim = wheel.radius * qd[wheel.coordinate];
    speed.ahead += rim / static_cast<double>(driven_.size());
    speed.turn -= turnEfficiency_ * wheel.left * rim / leftSquared_;
  }
  return speed;
}

}  // namespace workcell
