#include "navigation/traction.hpp"

namespace workcell {
namespace {

using SupportRole = WheelLayout::Support::Role;

/// The weight on each support, if all yield alike: the loads lie on a plane, and balance the weight and its moments.
std::vector<double> supportLoads(const WheelLayout& layout, const Inertia& whole) {
  constexpr double kNoSpread = 1e-9;  // m²; keeps the matrix regular for supports in one line
  const auto lever = [](const Vec2& place) { return Vec3(1, place.x(), place.y()); };
  Mat3 spread = kNoSpread * Mat3::Identity();
  for (const auto& support : layout.supports()) spread += lever(support.place) * lever(support.place).transpose();
  const Vec3 plane = spread.inverse() * (whole.mass * kGravity * lever(whole.com.head<2>()));
  std::vector<double> loads;
  for (const auto& support : layout.supports()) loads.push_back(std::max(plane.dot(lever(support.place)), 0.0));
  return loads;
}

}  // namespace

FloorSpeed tractionLimits(const WheelLayout& layout, const Inertia& whole, double floorFriction) {
  constexpr double kUsableGrip = 0.6;          // speeding up takes weight off some wheels, and bends need grip too
  constexpr double kSlickestFloor = 0.2;       // a floor that is slicker is a hazard that the base does not expect
  constexpr double kLeastAcceleration = 0.05;  // m/s² or rad/s²; wheels that cannot give this fail, rather than creep
  const bool mecanum = layout.kind() == WheelLayout::Kind::Mecanum;
  const std::vector<double> loads = supportLoads(layout, whole);
  Vec2 sides = Vec2::Zero();
  double moment = 0;
  double drag = 0;
  double dragMoment = 0;
  for (size_t i = 0; i < loads.size(); ++i) {
    const WheelLayout::Support& support = layout.supports()[i];
    const double grip = std::min(support.friction, std::max(floorFriction, kSlickestFloor)) * loads[i];
    if (support.role == SupportRole::Sliding) {
      drag += grip;
      dragMoment += grip * support.place.norm();
    } else if (support.role == SupportRole::Driven) {
      // A roller's force is at 45°, so only part of it pushes ahead.
      const double push = std::min(support.thrust, kUsableGrip * grip * (mecanum ? std::sqrt(0.5) : 1));
      sides[support.place.y() > 0 ? 0 : 1] += push;
      moment += push * (std::abs(support.place.y()) + (mecanum ? std::abs(support.place.x()) : 0));
    }
  }
  // Unless steering holds its course, a base may push no harder on one side than the other can. On a diagonal, only
  // half of a mecanum base's wheels push, but along their rollers.
  const double push =
      layout.kind() == WheelLayout::Kind::Steered ? sides.sum() : 2 * sides.minCoeff() * (mecanum ? std::sqrt(0.5) : 1);
  return {std::max((push - kUsableGrip * drag) / whole.mass, kLeastAcceleration),
          std::max((moment - kUsableGrip * dragMoment) / whole.tensorAboutOrigin()(2, 2), kLeastAcceleration)};
}

/// Sliding wheels move the base so that friction does the least work, Σ μ N |slip|. With the sides' rims at ∓1 and the
/// base at (ahead, left, turn), a wheel's slip is (ahead − y turn ± 1, left + x turn). Reweighted least squares finds
/// that minimum, and the point with no sideways speed is at x = −left / turn.
double turningCentre(const WheelLayout& layout, const Inertia& whole) {
  constexpr int kIterations = 200;
  constexpr double kSticking = 1e-4;     // the slip below which a wheel's weight in the sum stops growing
  constexpr double kNegligible = 0.002;  // m
  double reach = 0;
  for (const auto& support : layout.supports())
    reach = std::max(reach, support.role == SupportRole::Driven ? std::abs(support.place.x()) : 0);
  if (layout.kind() != WheelLayout::Kind::Differential || reach < kNegligible) return 0;
  const std::vector<double> loads = supportLoads(layout, whole);
  Vec3 motion = Vec3::Zero();
  for (int pass = 0; pass < kIterations; ++pass) {
    Mat3 normal = Mat3::Zero();
    Vec3 sum = Vec3::Zero();
    for (size_t i = 0; i < loads.size(); ++i) {
      const WheelLayout::Support& support = layout.supports()[i];
      if (support.role != SupportRole::Driven) continue;
      const Vec3 along(1, 0, -support.place.y());
      const Vec3 across(0, 1, support.place.x());
      const double rim = -std::copysign(1.0, support.place.y());
      const double slip = std::hypot(along.dot(motion) - rim, across.dot(motion));
      const double weight = support.friction * loads[i] / std::max(slip, kSticking);
      normal += weight * (along * along.transpose() + across * across.transpose());
      sum += weight * rim * along;
    }
    motion = normal.inverse() * sum;
  }
  const double centre = -motion.y() / motion.z();
  return std::abs(centre) > kNegligible ? std::clamp(centre, -reach, reach) : 0;
}

}  // namespace workcell
