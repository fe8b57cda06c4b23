#include "kinematics/fingers.hpp"

#include "kinematics/forward.hpp"

namespace workcell {
namespace {

constexpr int kJawSteps = 64;

Vec3 nearestAxis(const Vec3& direction) {
  int axis = 0;
  direction.cwiseAbs().maxCoeff(&axis);
  return std::copysign(1.0, direction[axis]) * Vec3::Unit(axis);
}

/// Of a body's collision shapes, in the TCP's frame turned by `axes`.
Bounds boundsAtTcp(const Robot& robot, const BodyPoses& poses, int tcp, int body, const Mat3& axes = Mat3::Identity()) {
  return bounds(robot.collisions(body), (linkPose(robot, poses, tcp) * Pose{axes}).inverse() * poses[body]);
}

}  // namespace

std::optional<Fingers> Fingers::find(const Robot& robot, int flangeBody, int tcp, const std::vector<int>& joints) {
  constexpr int kStepsPerKnuckleCheck = 16;  // knuckles move smoothly, so a few closures find their reach
  constexpr double kLeastStroke = 1e-4;      // m; links that close by less are not fingers
  VecX q = robot.home();
  for (const int joint : joints) q[joint] = (robot.joint(joint).lower + robot.joint(joint).upper) / 2;
  if (!q.allFinite()) return std::nullopt;
  BodyPoses poses;
  forwardKinematics(robot, q, poses);

  std::vector<std::pair<int, Bounds>> links;
  Vec3 middle = Vec3::Zero();
  for (int body = flangeBody + 1; body < robot.bodyCount(); ++body) {
    const Bounds box = boundsAtTcp(robot, poses, tcp, body);
    if (std::ranges::count(joints, robot.bodies()[body].coordinate) == 0 || box.isEmpty()) continue;
    links.emplace_back(body, box);
    middle += box.center();
  }
  if (links.size() < 2) return std::nullopt;

  // The pads are the links that reach farthest out of the tool, and neither carries the other.
  const Vec3 wrist = linkPose(robot, poses, tcp).inverse() * poses[flangeBody].p;
  const Vec3 out = nearestAxis(middle / links.size() - wrist);
  const auto reach = [&](const auto& link) {
    return out.dot(link.second.center()) + out.cwiseAbs().dot(link.second.sizes()) / 2;
  };
  std::ranges::stable_sort(links, std::greater(), reach);
  const auto second = std::ranges::find_if(links, [&](const auto& link) {
    return !robot.carries(link.first, links[0].first) && !robot.carries(links[0].first, link.first);
  });
  if (second == links.end()) return std::nullopt;
  const Vec3 apart = second->second.center() - links[0].second.center();
  const Vec3 across = nearestAxis(apart - out.dot(apart) * out).cwiseAbs();
  if (across.dot(out) != 0) return std::nullopt;

  Fingers fingers;
  fingers.pads_ = {links[0].first, second->first};
  if (apart.dot(across) < 0) std::swap(fingers.pads_[0], fingers.pads_[1]);
  fingers.axes_ << across.cross(out), across, out;
  fingers.joints_ = joints;
  for (const int joint : joints) {
    const auto gapAt = [&](double position) {
      VecX moved = q;
      moved[joint] = position;
      return fingers.measure(robot, tcp, moved).gap;
    };
    const Joint& limits = robot.joint(joint);
    const bool opensUpward = gapAt(limits.upper) > gapAt(limits.lower);
    fingers.open_.push_back(opensUpward ? limits.upper : limits.lower);
    fingers.closed_.push_back(opensUpward ? limits.lower : limits.upper);
  }
  fingers.palm_ = std::max(boundsAtTcp(robot, poses, tcp, flangeBody, fingers.axes_).max().z(), out.dot(wrist));
  for (int i = 0; i <= kJawSteps; ++i) {
    fingers.pose(static_cast<double>(i) / kJawSteps, q);
    fingers.table_.push_back(fingers.measure(robot, tcp, q));
    if (i % kStepsPerKnuckleCheck == 0)
      fingers.palm_ = std::max(fingers.palm_, fingers.knuckleReach(robot, tcp, q, fingers.table_.back()));
  }
  if (fingers.table_.front().gap - fingers.table_.back().gap < kLeastStroke) return std::nullopt;
  return fingers;
}

Fingers::Jaw Fingers::measure(const Robot& robot, int tcp, const VecX& q) const {
  BodyPoses poses;
  forwardKinematics(robot, q, poses);
  const Bounds low = boundsAtTcp(robot, poses, tcp, pads_[0], axes_);
  const Bounds high = boundsAtTcp(robot, poses, tcp, pads_[1], axes_);
  const Vec3 tip(low.center().x(), (low.max().y() + high.min().y()) / 2, low.max().z());
  return {high.min().y() - low.max().y(), tip, low.sizes().z()};
}

double Fingers::knuckleReach(const Robot& robot, int tcp, const VecX& q, const Jaw& jaw) const {
  BodyPoses poses;
  forwardKinematics(robot, q, poses);
  double reach = -kInfinity;
  for (int body = 1; body < robot.bodyCount(); ++body) {
    if (std::ranges::count(joints_, robot.bodies()[body].coordinate) == 0 || std::ranges::count(pads_, body) > 0)
      continue;
    const Bounds box = boundsAtTcp(robot, poses, tcp, body, axes_);
    const bool between = box.min().y() < jaw.tip.y() + jaw.gap / 2 && box.max().y() > jaw.tip.y() - jaw.gap / 2;
    if (between) reach = std::max(reach, box.max().z());
  }
  return reach;
}

void Fingers::pose(double closure, VecX& q) const {
  for (size_t i = 0; i < joints_.size(); ++i) q[joints_[i]] = position(i, closure);
}

double Fingers::closureOf(const VecX& q) const {
  double sum = 0;
  for (size_t i = 0; i < joints_.size(); ++i) sum += stroke(i) == 0 ? 0 : (q[joints_[i]] - open_[i]) / stroke(i);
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

}  // namespace workcell
