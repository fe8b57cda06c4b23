#include "actions/frame_tracker.hpp"

#include <fmt/format.h>

#include "cell/run_error.hpp"
#include "kinematics/forward.hpp"

namespace workcell {
namespace {

constexpr double kCatchUpTime = 0.5;  // s
constexpr double kBrakingTime = 0.25;

}  // namespace

void FrameTracker::begin(const Name& frame, bool hasItsSpeed) {
  constexpr double kStandingSpeed = 0.001;  // m/s and rad/s
  frame_ = frame;
  belt_ = cell_.encoders.find(frame.text);
  body_ = belt_ != nullptr ? belt_->body : cell_.frames.body(frame);
  const Vec3& tcp = robot_.sensors.tcpPose().p;
  const Vec6 twist = cell_.world.velocity(body_, tcp) - cell_.world.velocity(robot_.plant.root(), tcp);
  progress_ = hasItsSpeed || twist.norm() < kStandingSpeed ? 1 : 0;
  expected_ = robot_.plant.rootPose().inverse() * pose();
  lastStep_ = {};
  carried_ = false;
  rebase();
  robot_.sensors.measureSpeedAgainst(body_);
}

bool FrameTracker::follows(const Name& frame) const {
  if (!isActive() || frame.empty()) return false;
  const BeltState* belt = cell_.encoders.find(frame.text);
  if (belt != nullptr || belt_ != nullptr) return belt == belt_;
  return cell_.bodies.linkOf(cell_.frames.body(frame)) == cell_.bodies.linkOf(body_);
}

void FrameTracker::rebase() {
  robot_.servo.endShift();
  origin_ = expected_;
  carry_ = {};
}

Pose FrameTracker::pose() const {
  const Pose& X_WB = cell_.world.pose(body_);
  return belt_ == nullptr ? X_WB : translation(belt_->travel * belt_->direction) * X_WB;
}

/// Where a frame on this body will be after the coming step, if the body keeps its speed.
Pose FrameTracker::afterStep(BodyId body, const Pose& X_WF) const {
  const Vec6 travel = cell_.step() * cell_.world.velocity(body, X_WF.p);
  return {rotationFromVector(travel.tail<3>()) * X_WF.R, X_WF.p + travel.head<3>()};
}

void FrameTracker::requireInReach() const {
  constexpr double kLargestMiss = 0.002;    // m
  constexpr double kLeastAligned = 0.9994;  // cos 2°, of the tool's axis
  const Pose reached = linkPose(*robot_.spec().robot, robot_.servo.reference().q, robot_.spec().tcp);
  const Pose& goal = robot_.servo.shiftedGoal();
  if ((reached.p - goal.p).norm() < kLargestMiss && reached.R.col(2).dot(goal.R.col(2)) > kLeastAligned) return;
  throw RunError(Cause::OutOfReach, fmt::format("'{}' cannot keep pace with '{}', which carries its tool out of reach",
                                                robot_.name(), frame_.text));
}

void FrameTracker::update() {
  if (!isActive()) return;
  if (std::exchange(carried_, true)) requireInReach();
  expected_ = afterStep(robot_.plant.root(), robot_.plant.rootPose()).inverse() * afterStep(body_, pose());
  Pose carry = expected_ * origin_.inverse();
  if (!isInStep()) {
    progress_ = std::min(progress_ + cell_.step() / kCatchUpTime, 1.0);
    carry = interpolate({}, carry, smoothStep(progress_));
  }
  lastStep_ = carry * carry_.inverse();
  carry_ = carry;
  robot_.servo.carryTool(carry_);
}

Task FrameTracker::end() {
  constexpr double kStandingStep = 1e-8;  // m and rad
  if (!isActive()) co_return;
  abandon();
  for (double progress = 0; progress < 1 && poseError({}, lastStep_).norm() > kStandingStep;) {
    progress = std::min(progress + cell_.step() / kBrakingTime, 1.0);
    carry_ = interpolate({}, lastStep_, 1 - smoothStep(progress)) * carry_;
    robot_.servo.carryTool(carry_);
    co_await kNextStep;
  }
  robot_.servo.endShift();
}

}  // namespace workcell
