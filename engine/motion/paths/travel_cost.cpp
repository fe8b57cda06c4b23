#include "motion/paths/travel_cost.hpp"

#include <algorithm>

namespace workcell {
namespace {

struct JointAxis {
  Vec3 point;
  Vec3 way;
};

bool areParallel(const JointAxis& a, const JointAxis& b) {
  constexpr double kSine = 0.01;  // a calibrated arm's axes are not quite parallel
  return a.way.cross(b.way).norm() < kSine;
}

/// Of a sine, or of a length as a share of the arm's.
int sideOf(double value) {
  constexpr double kOnSingularity = 0.02;
  return value > kOnSingularity ? 1 : value < -kOnSingularity ? -1 : 0;
}

/// The point of the last axis but one that is nearest to the last.
Vec3 wristCentre(const JointAxis& bend, const JointAxis& roll) {
  const Vec3 across = roll.way.cross(bend.way.cross(roll.way));
  return bend.point + (roll.point - bend.point).dot(across) / bend.way.dot(across) * bend.way;
}

}  // namespace

TravelCost::TravelCost(const PlacedArm& arm, VecX start)
    : chain_(arm.robot, arm.tip), up_R_(arm.X_WR.R.row(2)), start_(std::move(start)), first_(configurationAt(start_)) {}

/// The elbow is the second of two parallel axes, which are the first two (a SCARA's) or follow the base's.
TravelCost::Configuration TravelCost::configurationAt(const VecX& q) const {
  const Vec3 tip = chain_.tipPose(q, poses_).p;
  std::vector<JointAxis> axes;
  for (size_t i = 0; i < chain_.bodies().size(); ++i) {
    if (!chain_.bodies()[i].slides) axes.push_back({poses_[i].p, poses_[i].R.col(2)});
  }
  const size_t count = axes.size();
  Configuration sides;
  if (count < 2) return sides;
  const size_t upper = areParallel(axes[0], axes[1]) ? 0 : 1;
  const size_t elbow = upper + 1;
  if (elbow == count || count > 6 || !areParallel(axes[upper], axes[elbow])) return sides;
  const bool hasWrist = count >= 5 && !areParallel(axes[count - 2], axes[count - 1]);
  const Vec3 centre = hasWrist            ? wristCentre(axes[count - 2], axes[count - 1])
                      : count > elbow + 1 ? axes.back().point
                                          : tip;
  const bool planar = count > elbow + 1 && areParallel(axes[elbow], axes[elbow + 1]);
  const Vec3& normal = axes[upper].way;
  const auto flat = [&](const Vec3& link) -> Vec3 { return (link - link.dot(normal) * normal).normalized(); };
  const Vec3 forearm = (planar ? axes[elbow + 1].point : centre) - axes[elbow].point;
  sides.elbow = sideOf(flat(axes[elbow].point - axes[upper].point).cross(flat(forearm)).dot(normal));
  if (upper == 1) sides.shoulder = sideOf(axes[0].way.cross(normal).dot(centre - axes[0].point) / chain_.size());
  if (count == 6) sides.wrist = sideOf(axes[3].way.cross(axes[5].way).dot(axes[4].way));
  return sides;
}

bool TravelCost::flipsArm(const VecX& goal) const {
  const Configuration last = configurationAt(goal);
  return first_.shoulder * last.shoulder < 0 || first_.elbow * last.elbow < 0;
}

double TravelCost::operator()(const VecX& goal) const {
  constexpr double kArmFlip = 20;   // more than any travel without one
  constexpr double kWristFlip = 3;  // less than the two half turns that spare a nearly straight wrist one
  constexpr double kTipWeight = 5;  // for a radian by which the tool tips beyond what its two ends need
  const Vec3 from = upInTip(start_);
  const Vec3 to = upInTip(goal);
  double tip = 0;
  for (const double t : {0.25, 0.5, 0.75}) {
    const Vec3 up = upInTip(start_ + t * (goal - start_));
    tip = std::max(tip, (angleApart(from, up) + angleApart(up, to) - angleApart(from, to)) / 2);
  }
  const Configuration last = configurationAt(goal);
  const auto flip = [&](int Configuration::*side, double cost) { return first_.*side * last.*side < 0 ? cost : 0; };
  return (goal - start_).norm() + kTipWeight * tip + flip(&Configuration::shoulder, kArmFlip) +
         flip(&Configuration::elbow, kArmFlip) + flip(&Configuration::wrist, kWristFlip);
}

std::vector<RankedGoal> TravelCost::ranked(std::vector<VecX> goals) const {
  std::vector<RankedGoal> all;
  all.reserve(goals.size());
  for (VecX& goal : goals) {
    const double cost = (*this)(goal);
    all.push_back({std::move(goal), cost});
  }
  std::ranges::stable_sort(all, {}, &RankedGoal::cost);
  return all;
}

}  // namespace workcell
