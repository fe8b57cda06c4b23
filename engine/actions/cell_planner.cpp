#include "actions/cell_planner.hpp"

#include <utility>

#include "kinematics/forward.hpp"
#include "motion/motion_error.hpp"
#include "robot/mounting.hpp"

namespace workcell {
namespace {

MotionLimits motionLimitsOf(const CellRobot& robot) {
  const LimitsSpec& given = robot.spec().limits;
  MotionLimits limits{.rotorInertia = robot.plant.rotorInertia()};
  if (!given.acceleration.empty()) {
    limits.jointAcceleration =
        withJointValues(robot.spec(), VecX::Constant(robot.spec().robot->dof(), kInfinity), given.acceleration,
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
  for (auto id = 1; id < cell_.bodies.count(); ++id) {
    const CellBody& body = cell_.bodies[id];
    if (id == std::ssize(obstacles_)) {
      const bool counts = !isMountedOn(cell_.scene(), body.owner, robot_.spec()) && !body.collisions.empty() &&
                          cell_.bodies.isPresent(id);
      obstacles_.push_back(counts ? collisions().addObstacle(body.name, body.collisions, cell_.world.pose(id)) : -1);
    } else if (obstacles_[id] >= 0 && !cell_.bodies.isPresent(id)) {
      collisions().removeObstacle(std::exchange(obstacles_[id], -1));
    } else if (obstacles_[id] >= 0 && body.kind != CellBody::Kind::Fixed) {
      collisions().moveObstacle(obstacles_[id], cell_.world.pose(id));
    }
  }
}

void CellPlanner::applyAllowances(bool toolMayTouch) {
  collisions().clearAllowances();
  const BodyId root = robot_.plant.root();
  for (int own = 0; own < robot_.spec().robot->bodyCount(); ++own) {
    const bool free = toolMayTouch && robot_.plant.isTool(root + own);
    for (BodyId other = 0; (free || !cell_.scene().allow.empty()) && other < std::ssize(obstacles_); ++other) {
      if (!cell_.allows(root + own, other) && (!free || robot_.plant.owns(other))) continue;
      if (robot_.plant.owns(other)) collisions().allowOwn(own, other - root, Allowance::Any);
      if (obstacles_[other] >= 0) collisions().allow(own, obstacles_[other], Allowance::Any);
    }
  }
}

SupposedWorld CellPlanner::snapshot() {
  updateObstacles();
  SupposedWorld world{translation(tracker_.frameShift()) * robot_.plant.rootPose()};
  collisions().setRootPose(world.X_WR);
  for (BodyId id = 0; id < cell_.bodies.count(); ++id) world.poses.push_back(cell_.world.pose(id));
  if (const auto part = robot_.payload.part())
    world.held = {*part, robot_.sensors.tcpPose().inverse() * world.poses[*part]};
  world.toolMayTouch = robot_.toolMayTouch;
  return world;
}

/// Brings the collision checker into line with the world.
void CellPlanner::suppose(const SupposedWorld& world, Allowance forLoad) {
  collisions().setRootPose(world.X_WR);
  collisions().release();
  for (BodyId id = 1; id < std::ssize(world.poses); ++id) {
    if (obstacles_[id] < 0) continue;
    if (world.held && world.held->body == id) {
      collisions().hold(obstacles_[id], world.held->X_TO);
    } else {
      collisions().moveObstacle(obstacles_[id], world.poses[id]);
    }
  }
  applyAllowances(world.toolMayTouch);
  allowLoad(world, forLoad);
}

void CellPlanner::allowLoad(const SupposedWorld& world, Allowance allowance) {
  const int tool = robot_.spec().robot->placement(robot_.spec().tcp).body;
  for (const BodyId part : cell_.bodies.parts()) {
    if (robot_.gripper() == nullptr || !robot_.gripper()->touchesFirst() || world.toolMayTouch) break;
    const bool seen = part < std::ssize(obstacles_) && obstacles_[part] >= 0;
    if (seen && !cell_.allows(robot_.plant.articulation().body(tool), part))
      collisions().allow(tool, obstacles_[part], allowance);
  }
  // A wheeled base may have a deck or slots of its own to set parts on.
  if (robot_.spec().isWheeled()) collisions().allowOwn(CollisionChecker::kHeldPart, 0, allowance);
  for (BodyId other = 0; world.held && other < std::ssize(obstacles_); ++other) {
    if (obstacles_[other] < 0 || other == world.held->body) continue;
    collisions().allow(CollisionChecker::kHeldPart, obstacles_[other],
                       cell_.allows(world.held->body, other) ? Allowance::Any : allowance);
  }
}

std::vector<VecX> CellPlanner::goalsAt(const SupposedWorld& world, const Pose& X_WT, const VecX& near) {
  suppose(world, Allowance::Touch);
  return planner_.goalsAt(X_WT, near);
}

JointPath CellPlanner::planPath(const SupposedWorld& world, const VecX& start, const Move& move) {
  suppose(world, move.kind == MoveKind::Free ? Allowance::None : Allowance::Touch);
  Move carrying = move;
  if (robot_.payload.part() && world.held) carrying.tilt = robot_.gripper()->safeTilt();
  return planner_.planPath(start, carrying);
}

JointPath CellPlanner::planCurve(const SupposedWorld& world, const VecX& start, const PoseCurve& curve) {
  suppose(world, Allowance::Touch);
  return planner_.planCurve(start, curve);
}

std::optional<Collision> CellPlanner::collision(const SupposedWorld& world, const VecX& q) {
  suppose(world, Allowance::Touch);
  return collisions().collision(q);
}

MotionLimits CellPlanner::limitsAt(Pace pace) const {
  constexpr double kGripMargin = 0.6;         // of the acceleration that would tear the part loose
  constexpr double kLeastAcceleration = 0.1;  // m/s²: a grip with nothing to spare still moves
  double factor = pace == Pace::Full ? kInfinity : 1;
  if (pace == Pace::Careful && robot_.payload.part()) {
    const double safe = std::max(kGripMargin * robot_.gripper()->breakingAcceleration(), kLeastAcceleration);
    factor = std::min(safe / MotionLimits().toolAcceleration, 1.0);
  }
  MotionLimits limits = limits_;
  if (!robot_.spec().limits.toolAcceleration) limits.toolAcceleration *= factor;
  if (!robot_.spec().limits.toolAngularAcceleration) limits.toolAngularAcceleration *= factor;
  return limits;
}

Trajectory CellPlanner::timePaths(const SupposedWorld& world, std::span<const JointPath> paths,
                                  std::span<const Move> moves, Pace pace) {
  suppose(world, Allowance::None);
  MotionLimits limits = limitsAt(pace);
  if (!robot_.spec().limits.smoothing && !moves.empty()) {
    // Moves that are given plenty of time take some of it to start and stop.
    const double shortest = std::ranges::min(moves, {}, &Move::duration).duration.value_or(0);
    limits.smoothing = std::clamp(shortest / 50, limits.smoothing, 1.0);
  }
  try {
    return planner_.timePaths(robot_.payload.loadedModel(), paths, moves, limits);
  } catch (const MotionError&) {
    if (pace == Pace::Full) throw;
    return timePaths(world, paths, moves, Pace::Full);  // a duration may need more than the gentle pace
  }
}

Pose CellPlanner::tcpAt(const VecX& q) const {
  return planner_.collisions().rootPose() * linkPose(robot_.payload.loadedModel(), q, robot_.spec().tcp);
}

Pose CellPlanner::resolve(const PoseSpec& pose, const VecX& q) const {
  const auto [owner, link] = splitFrame(pose.frame.text);
  if (owner != robot_.name()) return cell_.sightings.resolve(pose);
  return planner_.collisions().rootPose() * linkPose(robot_.payload.loadedModel(), q, robot_.spec().frameLink(link)) *
         pose.local();
}

}  // namespace workcell
