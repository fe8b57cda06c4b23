#include "program/teleop/teach_recorder.hpp"

#include <fmt/format.h>

#include <utility>

#include "actions/drive/floor_survey.hpp"
#include "core/text.hpp"
#include "motion/motion_error.hpp"

namespace workcell {
namespace {

/// Without trailing zeros, and never "-0".
std::string roundedText(double value, double perUnit) {
  return fmt::format("{}", std::round(value * perUnit) / perUnit + 0.0);
}

std::string positionText(const Joint& joint, double position) {
  return joint.slides() ? roundedText(1000 * position, 100) + " mm" : roundedText(position / kDegree, 1000) + " deg";
}

}  // namespace

TeachRecorder::TeachRecorder(const Cell& cell, CellRobot& robot)
    : cell_(cell), robot_(robot), tracker_(cell, robot), gripping_(robot.payload.part().has_value()) {
  if (!robot.spec().armJoints.empty()) planner_.emplace(cell, robot, tracker_);
}

void TeachRecorder::observe(Part part, bool moving) {
  if (std::exchange(moving_[static_cast<size_t>(part)], moving) == moving) return;
  if (moving) {
    if (!std::exchange(marked_, false) && !entries_.empty() && entries_.back().part == part) return;
    entries_.push_back(
        {part, robot_.servo.setpoint(), robot_.base() != nullptr ? onFloor(robot_.base()->frame()) : FloorPose()});
    return;
  }
  Entry& entry = *std::find_if(entries_.rbegin(), entries_.rend(), [&](const Entry& it) { return it.part == part; });
  entry.step = part == Part::Base  ? baseStep(entry.startPose)
               : part == Part::Arm ? armStep(entry.startQ)
                                   : TaughtStep{toolText()};
}

void TeachRecorder::setGripping(bool gripping) {
  if (gripping == gripping_) return;
  // Taking a part and letting it go are two steps, even with nothing between them.
  observe(Part::Tool, false);
  mark();
  gripping_ = gripping;
}

std::string TeachRecorder::baseText() const {
  const DriveSpec& drive = robot_.spec().drive;
  const FloorPose pose = onFloor(robot_.base()->frame());
  return fmt::format("{}: {{to: [{}, {}], heading: {} deg}}",
                     drive.localization == Localization::Odometry && drive.lidar ? "dock" : "drive",
                     roundedText(pose.position.x(), 1e4), roundedText(pose.position.y(), 1e4),
                     roundedText(pose.heading / kDegree, 100));
}

std::string TeachRecorder::armText(const char* kind) const {
  std::vector<std::string> positions;
  for (const int j : robot_.spec().armJoints)
    positions.push_back(positionText(robot_.spec().robot->joint(j), robot_.servo.setpoint()[j]));
  return fmt::format("{}: {{joints: [{}]}}", kind, join(positions));
}

std::string TeachRecorder::toolText() const {
  const EndEffector& tool = robot_.tools.inUse().spec;
  std::vector<std::string> settings;
  if (!gripping_ && !tool.fingerJoints.empty()) settings.push_back(openingText());
  if (!tool.name().empty()) settings.push_back("tool: " + tool.name());
  const char* kind = gripping_ ? "grip" : "release";
  return settings.empty() ? kind : fmt::format("{}: {{{}}}", kind, join(settings));
}

std::string TeachRecorder::openingText() const {
  constexpr double kSamePlace = 1e-4;
  const std::vector<int>& fingers = robot_.tools.inUse().spec.fingerJoints;
  const VecX& q = robot_.sensors.state().q;
  VecX even = q;
  robot_.gripper()->poseAt(robot_.gripper()->opening(), even);
  if (fingers.size() == 1 || (even - q).cwiseAbs().maxCoeff() < kSamePlace)
    return fmt::format("width: {} mm", roundedText(1000 * std::max(robot_.gripper()->opening(), 0.0), 10));
  std::vector<std::string> positions;
  positions.reserve(fingers.size());
  for (const int j : fingers) positions.push_back(positionText(robot_.spec().robot->joint(j), q[j]));
  return fmt::format("fingers: [{}]", join(positions));
}

TaughtStep TeachRecorder::baseStep(const FloorPose& start) const {
  const FloorSurvey survey(cell_, robot_);
  const FloorPose goal = onFloor(robot_.base()->frame());
  RouteRequest request = routeRequestFor(robot_.base()->layout());
  request.footprint = survey.footprint();
  request.start = start;
  request.goal = goal.position;
  request.heading = goal.heading;
  request.clearance = DriveStep().clearance;
  try {
    planRoute(request, survey.obstacles());
  } catch (const MotionError& error) {
    return {baseText(), error.what()};
  }
  return {baseText()};
}

/// Straight in joint space where that is clear, as the operator's own way need not have been.
TaughtStep TeachRecorder::armStep(const VecX& start) {
  const SupposedWorld world = planner_->snapshot();
  VecX from = robot_.servo.setpoint();
  for (const int j : robot_.spec().armJoints) from[j] = start[j];
  std::string doubt;
  for (const auto& [kind, name] : {std::pair(MoveKind::Joint, "move_j"), {MoveKind::Free, "move"}}) {
    try {
      planner_->planPath(world, from, {.kind = kind, .goal = robot_.servo.setpoint()});
      return {armText(name)};
    } catch (const MotionError& error) {
      doubt = error.what();
    }
  }
  return {armText("move"), doubt};
}

std::vector<TaughtStep> TeachRecorder::steps() const {
  std::vector<TaughtStep> written;
  for (const Entry& entry : entries_) {
    if (!entry.step.text.empty()) written.push_back(entry.step);
  }
  return written;
}

std::vector<std::string> TeachRecorder::state() const {
  std::vector<std::string> texts;
  if (robot_.base() != nullptr) texts.push_back(baseText());
  if (planner_) texts.push_back(armText("move"));
  if (robot_.gripper() != nullptr) texts.push_back(toolText());
  return texts;
}

}  // namespace workcell
