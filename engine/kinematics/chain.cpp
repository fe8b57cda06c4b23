#include "kinematics/chain.hpp"

#include <algorithm>

namespace workcell {

std::optional<double> Chain::Coordinate::turnNearest(double position, double near) const {
  constexpr double kRounding = 1e-9;  // a solution exactly on a limit must not be lost
  constexpr double kTurn = 2 * kPi;
  if (periodic) {
    const double away = clamp(near) - position;
    if (std::abs(away) > kPi) position += away - wrapAngle(away);
    if (position > upper + kRounding) position -= kTurn;
    if (position < lower - kRounding) position += kTurn;
  }
  if (!(position >= lower - kRounding && position <= upper + kRounding)) return std::nullopt;
  return clamp(position);
}

std::pair<double, double> Chain::Coordinate::span() const {
  const double widest = 2 * kPi * unit;
  if (upper - lower <= (periodic ? widest : std::numeric_limits<double>::max())) return {lower, upper};
  const double low = std::max(lower, std::min(-widest / 2, upper - widest));
  return {low, low + widest};
}

Chain::Chain(const Robot& robot, int tipLink) : X_BT_(robot.placement(tipLink).X_BL), size_(X_BT_.p.norm()) {
  for (int i = robot.placement(tipLink).body; i > 0; i = robot.bodies()[i].parent) {
    bodies_.insert(bodies_.begin(), robot.bodies()[i]);
    if (robot.bodies()[i].parent > 0) size_ += robot.bodies()[i].X_PB.p.norm();
  }
  constexpr double kNoSize = 1e-6;  // m; joints that all meet in a point give no length to scale by
  if (size_ < kNoSize) size_ = 1;
  for (const int index : robot.chain(tipLink)) {
    const Joint& joint = robot.joint(index);
    coordinates_.push_back({index, joint.lower, joint.upper, !joint.slides(), joint.slides() ? size_ : 1});
  }
  for (const Body& body : bodies_) {
    const auto own = std::ranges::find(coordinates_, body.coordinate, &Coordinate::index);
    if (body.slides || body.multiplier != std::round(body.multiplier)) own->periodic = false;
    columns_.push_back(static_cast<int>(own - coordinates_.begin()));
  }
}

[[gnu::flatten]] Pose Chain::tipPose(const VecX& q, BodyPoses& poses) const {
  if (bodies_.empty()) return X_BT_;
  poses.resize(bodies_.size());
  poses[0] = bodyPose(bodies_[0], q, {});
  for (size_t i = 1; i < bodies_.size(); ++i) poses[i] = bodyPose(bodies_[i], q, poses[i - 1]);
  return poses.back() * X_BT_;
}

void Chain::jacobian(const BodyPoses& poses, Jacobian& J) const {
  J.setZero(6, std::ssize(coordinates_));
  if (bodies_.empty()) return;
  const Vec3 tip = poses.back() * X_BT_.p;
  for (size_t i = 0; i < bodies_.size(); ++i) addJointColumn(bodies_[i], poses[i], tip, J.col(columns_[i]));
}

}  // namespace workcell
