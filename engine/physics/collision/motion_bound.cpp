#include "physics/collision/motion_bound.hpp"

#include <algorithm>

namespace workcell {

MotionBound::MotionBound(const Robot& robot, int body, const Bounds& box, int seenFrom) {
  // The points always lie within `radius` of `centre`, which is fixed in the body that the walk has come to.
  Vec3 centre = box.center();
  double radius = box.diagonal().norm() / 2;
  const auto cross = [&](const Body& it) {
    constexpr double kLongestSlide = 100;  // stands in for no limit
    const double ratio = std::abs(it.multiplier);
    if (it.slides) {
      const Joint& joint = robot.joint(it.coordinate);
      radius += ratio * std::min(kLongestSlide, std::max(std::abs(joint.lower), std::abs(joint.upper)));
      radius += std::abs(it.offset);
    } else {
      radius += centre.head<2>().norm();
      centre.head<2>().setZero();
    }
    levers_.push_back({it.coordinate, it.slides ? 0 : ratio, it.slides ? ratio : ratio * radius});
  };
  for (; !robot.carries(body, seenFrom); body = robot.bodies()[body].parent) {
    cross(robot.bodies()[body]);
    centre = robot.bodies()[body].X_PB * centre;
  }
  std::vector<int> downwards;
  for (int i = seenFrom; i != body; i = robot.bodies()[i].parent) downwards.insert(downwards.begin(), i);
  for (const int i : downwards) {
    centre = robot.bodies()[i].X_PB.inverse() * centre;
    cross(robot.bodies()[i]);
  }
  std::ranges::reverse(levers_);
}

double MotionBound::travel(const JointSpread& spread) const {
  double sum = 0;
  for (const Lever& it : levers_) sum += it.travel * (spread.step[it.coordinate] + spread.stray[it.coordinate]);
  return sum;
}

/// Joint j moves a point at the speed vⱼ, and that velocity is turned by j itself and by each joint i before it:
///   |p̈| ≤ Σⱼ vⱼ (ωⱼ + 2 Σᵢ ωᵢ),   and a curve leaves its chord by at most |p̈| / 8.
double MotionBound::sag(const JointSpread& spread) const {
  double turned = 0;
  double sum = 0;
  for (const Lever& it : levers_) {
    const double step = spread.step[it.coordinate];
    sum += it.travel * (step * (it.turn * step + 2 * turned) / 8 + spread.stray[it.coordinate]);
    turned += it.turn * step;
  }
  return sum;
}

}  // namespace workcell
