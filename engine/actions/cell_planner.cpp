#include "actions/cell_planner.hpp"

#include <utility>

#include "kinematics/forward.hpp"
#include "motion/motion_error.hpp"
#include "robot/robot_setup.hpp"

namespace workcell {
namespace {

MotionLimits motionLimitsOf(const CellRobot& robot) {
  const LimitsSpec& given = robot.spec().limits;
  MotionLimits limits{.rotorInertia = robot.rotorInertia()};
  if (!given.acceleration.empty()) {
    limits.jointAcceleration =
        withJointValues(robot.spec(), VecX::Constant(robot.loaded().dof(), kInfinity), given.acceleration,
                        Dimension::Acceleration, Dimension::AngularAcceleration);
  }
  limits.toolSpeed = given.toolSpeed.value_or(limits.toolSpeed);
  limits.toolAcceleration = given.toolAcceleration.value_or(limits.toolAcceleration);
  limits.toolAngularAcceleration = given.toolAngularAcceleration.value_or(limits.toolAngularAcceleration);
  limits.smoothing = given.smoothing.value_or(limits.smoothing);
  return limits;
}

}  // namespace

CellPlanner::CellPlanner(const Cell& cell, const CellRobot& robot, const BeltTracker& tracker)
    : cell_(cell),
      robot_(robot),
      tracker_(tracker),
      planner_(*robot.spec().robot, robot.spec().tcp, cell.scene().seed),
      limits_(motionLimitsOf(robot)),
      obstacles_{CollisionChecker::kFloor} {}

void CellPlanner::updateObstacles() {
  for (auto id = 1; id < std::ssize(cell_.bodies()); ++id) {
    const CellBody& body = cell_.body(id);
    if (id == std::ssize(obstacles_)) {
      const bool counts =
          !ridesOn(cell_.scene(), body.owner, robot_.spec()) && !body.collisions.empty() && cell_.isPresent(id);
      obstacles_.push_back(counts ? collisions().addObstacle(body.name, body.collisions, cell_.world.pose(id)) : -1);
    } else if (obstacles_[id] >= 0 && !cell_.isPresent(id)) {
      collisions().removeObstacle(std::exchange(obstacles_[id], -1));
    } else if (obstacles_[id] >= 0 && body.kind != CellBody::Kind::Fixed) {
      collisions().moveObstacle(obstacles_[id], cell_.world.pose(id));
    }
  }
}

void CellPlanner::applyAllowances() {
  collisions().clearAllowances();
  const BodyId root = robot_.articulation().body(0);
  for (int own = 0; own < robot_.loaded().bodyCount(); ++own) {
    const bool free = robot_.toolMayTouch && robot_.isTool(root + own);
    for (BodyId other = 0; (free || !cell_.scene().allow.empty()) && other < std::ssize(obstacles_); ++other) {
      if (!cell_.allows(root + own, other) && (!free || robot_.owns(other))) continue;
      if (robot_.owns(other)) collisions().allowOwn(own, other - root, Allowance::Any);
      if (obstacles_[other] >= 0) collisions().allow(own, obstacles_[other], Allowance::Any);
    }
  }
}

void CellPlanner::look() {
  held_.reset();
  collisions().release();
  collisions().setRootPose(translation(tracker_.frameShift()) * robot_.rootPose());
  updateObstacles();
  applyAllowances();
  if (const auto part = robot_.held()) imagineHeld(*part, robot_.tcpPose().inverse() * cell_.world.pose(*part));
}

void CellPlanner::imagineHeld(BodyId part, const Pose& X_TO) {
  held_ = part;
  collisions().hold(obstacles_[part], X_TO);
}

void CellPlanner::imagineReleased(BodyId part, const Pose& X_WO) {
  held_.reset();
  collisions().release();
  collisions().moveObstacle(obstacles_[part], X_WO);
}

void CellPlanner::letLoadTouch(bool touch) {
  const Allowance allowance = touch ? Allowance::Touch : Allowance::None;
  const int tool = robot_.loaded().placement(robot_.spec().tcp).body;
  for (const BodyId part : cell_.parts()) {
    if (robot_.gripper() == nullptr || !robot_.gripper()->touchesFirst() || robot_.toolMayTouch) break;
    const bool seen = part < std::ssize(obstacles_) && obstacles_[part] >= 0;
    if (seen && !cell_.allows(robot_.articulation().body(tool), part))
      collisions().allow(tool, obstacles_[part], allowance);
  }
  // A wheeled base may have a deck or slots of its own to set parts on.
  if (robot_.spec().isWheeled()) collisions().allowOwn(CollisionChecker::kHeldPart, 0, allowance);
  for (BodyId other = 0; held_ && other < std::ssize(obstacles_); ++other) {
    if (obstacles_[other] < 0 || other == *held_) continue;
    collisions().allow(CollisionChecker::kHeldPart, obstacles_[other],
                       cell_.allows(*held_, other) ? Allowance::Any : allowance);
  }
}

std::vector<VecX> CellPlanner::goalsAt(const Pose& X_WT, const VecX& near) {
  letLoadTouch(true);
  return planner_.goalsAt(X_WT, near);
}

JointPath CellPlanner::planPath(const VecX& start, const Move& move) {
  letLoadTouch(move.kind != MoveKind::Free);
  Move carrying = move;
  if (robot_.held() && held_) carrying.tilt = robot_.gripper()->safeTilt();
  return planner_.planPath(start, carrying);
}

JointPath CellPlanner::planCurve(const VecX& start, const PoseCurve& curve) {
  letLoadTouch(true);
  return planner_.planCurve(start, curve);
}

MotionLimits CellPlanner::limitsAt(Pace pace) const {
  constexpr double kHoldShare = 0.6;
  constexpr double kLeastAcceleration = 0.1;
  double factor = pace == Pace::Full ? kInfinity : 1;
  if (pace == Pace::Careful && robot_.held()) {
    const double safe = std::max(kHoldShare * robot_.gripper()->breakingAcceleration(), kLeastAcceleration);
    factor = std::min(safe / MotionLimits().toolAcceleration, 1.0);
  }
  MotionLimits limits = limits_;
  if (!robot_.spec().limits.toolAcceleration) limits.toolAcceleration *= factor;
  if (!robot_.spec().limits.toolAngularAcceleration) limits.toolAngularAcceleration *= factor;
  return limits;
}

Trajectory CellPlanner::timePaths(std::span<const JointPath> paths, std::span<const Move> moves, Pace pace) {
  letLoadTouch(false);
  MotionLimits limits = limitsAt(pace);
  if (!robot_.spec().limits.smoothing && !moves.empty()) {
    // Moves that are given plenty of time take some of it to start and stop.
    const double shortest = std::ranges::min(moves, {}, &Move::duration).duration.value_or(0);
    limits.smoothing = std::clamp(shortest / 50, limits.smoothing, 1.0);
  }
  try {
    return planner_.timePaths(robot_.loaded(), paths, moves, limits);
  } catch (const MotionError&) {
    if (pace == Pace::Full) throw;
    return timePaths(paths, moves, Pace::Full);  // a duration may need more than the gentle pace
  }
}

Pose CellPlanner::tcpAt(const VecX& q) const {
  return planner_.collisions().rootPose() * linkPose(robot_.loaded(), q, robot_.spec().tcp);
}

Pose CellPlanner::resolve(const PoseSpec& pose, const VecX& q) const {
  const auto [owner, link] = splitFrame(pose.frame.text);
  if (owner != robot_.name()) return cell_.resolve(pose);
  return planner_.collisions().rootPose() * linkPose(robot_.loaded(), q, robot_.spec().frameLink(link)) * pose.local();
}

}  // namespace workcell
