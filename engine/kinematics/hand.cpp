#include "kinematics/hand.hpp"

#include "kinematics/shape_surface.hpp"

namespace workcell {

std::optional<int> Hand::fixedSide() const {
  const auto fixed = std::ranges::find(pads_, palm_, &Pad::body);
  return fixed == pads_.end() ? std::nullopt : std::optional(fixed->side);
}

void Hand::pose(double closure, VecX& q) const {
  for (const Drive& drive : drives_) q[drive.coordinate] = drive.open + closure * (drive.closed - drive.open);
}

Pose Hand::poseInGrasp(const Robot& robot, const BodyPoses& poses, int body) const {
  return (linkPose(robot, poses, tcp_) * Pose{axes_}).inverse() * poses[body];
}

/// The far end is what grips. Behind it a finger may have a rack or a lug that crosses the other.
Bounds Hand::tipOf(size_t pad, const Pose& X_GB) const {
  constexpr double kTipShare = 1.0 / 3;  // of a pad's length
  const double reach = surfaceBounds(surfaces_[pad], X_GB).max().z();
  return surfaceBounds(surfaceWithin(surfaces_[pad], X_GB, slab(2, reach - kTipShare * padLength_, kInfinity)), X_GB);
}

Hand::Opening Hand::opening(const Robot& robot, const VecX& q) const {
  BodyPoses poses;
  forwardKinematics(robot, q, poses);
  std::array<Bounds, 2> sides;
  for (size_t i = 0; i < (centre_ ? 1 : pads_.size()); ++i)
    sides.at(pads_[i].side).extend(tipOf(i, poseInGrasp(robot, poses, pads_[i].body)));
  Opening opening{{sides[0].max().y(), sides[1].min().y()}};
  const Bounds both = sides[0].merged(sides[1]);
  opening.reach = both.max().z();
  if (centre_) {
    // Fingers that close from all round open as a circle does, of which the first tells the radius.
    opening.faces.at(1 - pads_[0].side) = 2 * centre_->y() - opening.faces.at(pads_[0].side);
    opening.x = centre_->x();
  } else {
    opening.x =
        (std::max(sides[0].min().x(), sides[1].min().x()) + std::min(sides[0].max().x(), sides[1].max().x())) / 2;
  }
  return opening;
}

double Hand::throat(const Robot& robot, const VecX& q) const {
  constexpr double kRelief = 0.002;  // m; what stands out by less is part of the pad's face
  BodyPoses poses;
  forwardKinematics(robot, q, poses);
  const auto [low, high] = opening(robot, q).faces;
  double reach = -kInfinity;
  for (size_t i = 0; i < (centre_ ? 1 : pads_.size()); ++i) {
    const Pose X_GB = poseInGrasp(robot, poses, pads_[i].body);
    const Bounds inner = pads_[i].side == 0 ? slab(1, low + kRelief, kInfinity) : slab(1, -kInfinity, high - kRelief);
    const Bounds box = surfaceBounds(surfaceWithin(surfaces_[i], X_GB, inner), X_GB);
    if (!box.isEmpty()) reach = std::max(reach, box.max().z());
  }
  return reach;
}

}  // namespace workcell
