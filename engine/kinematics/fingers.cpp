#include "kinematics/fingers.hpp"

#include <algorithm>

namespace workcell {
namespace {

constexpr int kJawSteps = 64;

/// The farthest z of the hand's other moving links that lie between the pads. G is `X_RG` in the root's frame.
double knuckleReach(const Robot& robot, const Hand& hand, const std::vector<int>& joints, const Pose& X_RG,
                    const VecX& q) {
  BodyPoses poses;
  forwardKinematics(robot, q, poses);
  const auto [low, high] = hand.opening(robot, q).faces;
  double reach = -kInfinity;
  for (int body = 1; body < robot.bodyCount(); ++body) {
    if (std::ranges::count(joints, robot.bodies()[body].coordinate) == 0 ||
        std::ranges::count(hand.pads(), body, &Pad::body) > 0)
      continue;
    const Bounds box = bounds(robot.collisions(body), X_RG.inverse() * poses[body]);
    if (box.min().y() < high && box.max().y() > low) reach = std::max(reach, box.max().z());
  }
  return reach;
}

}  // namespace

std::optional<Fingers> Fingers::find(const Robot& robot, int flangeBody, int tcp, const std::vector<int>& joints,
                                     const std::vector<int>& padLinks) {
  constexpr int kStepsPerKnuckleCheck = 16;  // knuckles move smoothly, so a few closures find their reach
  std::optional<Hand> found = Hand::find(robot, flangeBody, tcp, joints, padLinks);
  if (!found) return std::nullopt;
  Fingers fingers;
  fingers.hand_ = std::move(*found);
  const Hand& hand = fingers.hand_;
  for (const Hand::Drive& drive : hand.drives()) fingers.joints_.push_back(drive.coordinate);

  VecX q = robot.home();
  hand.pose(1, q);
  BodyPoses poses;
  forwardKinematics(robot, q, poses);
  const Pose X_RG = linkPose(robot, poses, tcp) * Pose{hand.axes()};
  const Pose X_GF = X_RG.inverse() * poses[flangeBody];
  const double throat = hand.throat(robot, q);
  const double padLength = std::min(hand.padLength(), hand.opening(robot, q).reach - throat);
  fingers.palm_ = std::max(X_GF.p.z(), throat);
  if (!hand.fixedSide()) fingers.palm_ = std::max(fingers.palm_, bounds(robot.collisions(flangeBody), X_GF).max().z());
  for (int i = 0; i <= kJawSteps; ++i) {
    hand.pose(static_cast<double>(i) / kJawSteps, q);
    const Hand::Opening opening = hand.opening(robot, q);
    const Vec3 tip(opening.x, (opening.faces[0] + opening.faces[1]) / 2, opening.reach);
    fingers.table_.push_back({opening.gap(), tip, padLength});
    if (i % kStepsPerKnuckleCheck == 0)
      fingers.palm_ = std::max(fingers.palm_, knuckleReach(robot, hand, joints, X_RG, q));
  }
  return fingers;
}

double Fingers::closureOf(const VecX& q) const {
  double sum = 0;
  for (size_t i = 0; i < joints_.size(); ++i) sum += (q[joints_[i]] - hand_.drives()[i].open) / stroke(i);
  return sum / static_cast<double>(joints_.size());
}

double Fingers::closureAtGap(double gap) const {
  if (gap >= table_[0].gap) return 0;
  for (int i = 0; i < kJawSteps; ++i) {
    if (gap >= table_[i + 1].gap) return (i + (table_[i].gap - gap) / (table_[i].gap - table_[i + 1].gap)) / kJawSteps;
  }
  return 1;
}

Fingers::Jaw Fingers::jaw(double closure) const {
  const int i = static_cast<int>(std::clamp(closure * kJawSteps, 0.0, kJawSteps - 1.0));
  const double fraction = closure * kJawSteps - i;
  const Jaw& a = table_[i];
  const Jaw& b = table_[i + 1];
  return {std::lerp(a.gap, b.gap, fraction), a.tip + fraction * (b.tip - a.tip), a.padLength};
}

Pose Fingers::centrePoint() const {
  const Jaw half = jaw(0.5);
  return Pose{axes()} * translation(half.tip - Vec3(0, 0, half.padLength / 3));
}

}  // namespace workcell
