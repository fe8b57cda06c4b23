#include <fmt/format.h>
#include "actions/actions.hpp"
#include "actions/contact_plan.hpp"
#include "actions/disturbance.hpp"
#include "actions/motion_plan.hpp"
#include "motion/motion_error.hpp"

namespace workcell {
namespace {

MoveKind kindOf(const MoveStep& step) {
  constexpr std::array kKinds{MoveKind::Free, MoveKind::Joint, MoveKind::Line, MoveKind::Arc};
  return kKinds.at(static_cast<size_t>(step.kind));
}

bool isCartesian(const MoveStep& step) { return step.kind == MoveStep::Kind::Line || step.kind == MoveStep::Kind::Arc; }

/// An arm with few joints may have no way to take the rotation that a goal without `rpy` happens to have.
PoseFreedom freedomOf(CellPlanner& planner, const MotionPlan& plan, const PoseSpec& goal, const Pose& X_WT) {
  constexpr double kTypedAngle = 0.1 * kDegree;  // as of 3.14 for π, which few joints cannot make up for
  if (goal.free == FreeTurn::Spin) return {PoseFreedom::Kind::Spin, planner.hasFewJoints() ? kTypedAngle : 0};
  if (goal.free == FreeTurn::Rotation) return {PoseFreedom::Kind::Rotation};
  if (goal.rpy || !planner.hasFewJoints()) return {};
  try {
    planner.goalsAt(plan.world, X_WT, plan.end());
  } catch (const MotionError& error) {
    if (error.kind() == MotionError::Kind::OutOfReach) return {PoseFreedom::Kind::Rotation};
  }
  return {};
}

Move moveOf(Actor& actor, const MoveStep& step, const MotionPlan& plan) {
  const VecX& start = plan.end();
  const RobotSpec& spec = actor.robot().spec();
  Move move{.kind = kindOf(step), .duration = step.duration, .blend = step.blend};
  move.clearance = step.clearance.value_or(move.clearance);
  move.acceleration = step.acceleration;
  move.jointSpeed = jointCaps(spec, step.jointSpeed, Dimension::Speed, Dimension::AngularSpeed);
  move.jointAcceleration =
      jointCaps(spec, step.jointAcceleration, Dimension::Acceleration, Dimension::AngularAcceleration);
  if (step.via) move.via = actor.planner().resolve(*step.via, start).p;
  if (step.to) {
    const Pose X_WT = actor.planner().resolve(*step.to, start);
    move.goal = X_WT;
    move.preferredTilt = kPreferredTilt;
    move.freedom = freedomOf(actor.planner(), plan, *step.to, X_WT);
  } else {
    VecX goal = withJointValues(spec, start, step.joints);
    for (const int finger : spec.fingerJoints) goal[finger] = start[finger];
    move.goal = goal;
  }
  return withSpeed(move, step.speed);
}

/// Whether the arm can make these lines and arcs from `q`. What is in their way may have moved by then.
bool canGoOn(Actor& actor, const SupposedWorld& world, const VecX& q, std::span<const MoveStep> steps) {
  MotionPlan plan(world, q);
  try {
    for (const MoveStep& step : steps) {
      if (!isCartesian(step) || step.untilContact || !step.track.empty()) break;
      plan.add(actor.planner(), moveOf(actor, step, plan));
    }
  } catch (const MotionError& error) {
    return error.kind() == MotionError::Kind::Obstructed;
  } catch (const RunError&) {
    return true;  // a frame does not exist yet
  }
  return true;
}

/// Lines and arcs keep the elbow and the wrist as they are, so the move before them is the last chance to choose.
void addLookingAhead(Actor& actor, MotionPlan& plan, Move move, std::span<const MoveStep> following) {
  constexpr size_t kMostConfigurations = 8;
  CellPlanner& planner = actor.planner();
  const VecX start = plan.end();
  plan.add(planner, move);
  if (!std::holds_alternative<Pose>(move.goal) || canGoOn(actor, plan.world, plan.end(), following)) return;
  const std::vector<VecX> goals = planner.goalsAt(plan.world, std::get<Pose>(move.goal), start, move.freedom);
  const std::vector<RankedGoal> ranked = planner.travelFrom(start).ranked(goals);
  size_t searched = 0;
  for (const RankedGoal& goal : ranked) {
    if (!canGoOn(actor, plan.world, goal.q, following)) continue;
    move.goal = goal.q;
    try {
      plan.paths.back() = planner.planPath(plan.world, start, move);
      plan.moves.back() = move;
      return;
    } catch (const MotionError&) {
      if (++searched == kMostConfigurations) return;
    }
  }
}

MotionPlan planMoves(Actor& actor, std::span<const MoveStep> steps, std::span<const MoveStep> ahead = {}) {
  constexpr double kCarefulSpeed = 0.5;  // m/s; a move that asks for more is not held to the grip
  MotionPlan plan = planFromHere(actor);
  if (steps[0].untilContact) {
    // Its goal only gives the direction, and may lie beyond any number of things.
    std::vector<BodyId> others = allBodies(actor.cell());
    std::erase_if(others, [&](BodyId body) { return actor.robot().plant.carries(body); });
    plan.world.permits = {{Permit::Side::Tool, others}, {Permit::Side::Load, others}};
  }
  std::vector<MoveStep> all(steps.begin(), steps.end());
  all.insert(all.end(), ahead.begin(), ahead.end());
  for (size_t i = 0; i < steps.size(); ++i) {
    const MoveStep& step = steps[i];
    if (step.speed.tcp > kCarefulSpeed || step.duration) plan.cap = std::max(plan.cap, AccelerationCap::Gentle);
    try {
      addLookingAhead(actor, plan, moveOf(actor, step, plan),
                      std::span(all).subspan(isCartesian(step) ? all.size() : i + 1));
    } catch (const MotionError& error) {
      throw error.inMove(i);
    }
  }
  return plan;
}

constexpr double kShove = 0.005;  // m: a part that is probed may rock by less

/// Those of the permits' bodies that the scene does not let the tool push anyway.
std::vector<BodyId> unlistedBodies(const Actor& actor, const std::vector<Permit>& permits) {
  std::vector<BodyId> bodies;
  for (const Permit& permit : permits) bodies.insert(bodies.end(), permit.bodies.begin(), permit.bodies.end());
  const BodyId pusher = actor.robot().payload.part().value_or(actor.robot().plant.tip());
  std::erase_if(bodies, [&](BodyId body) { return actor.cell().allows(pusher, body); });
  return bodies;
}

void reportNoContact(const Actor& actor, const Disturbance& probed) {
  if (const auto shoved = probed.find(kShove)) {
    throw RunError(Cause::Collision,
                   fmt::format("'{}' hit '{}' and pushed it {:.0f} mm without feeling the force to stop at",
                               actor.name(), actor.cell().bodies[shoved->part].name, 1000 * shoved->distance));
  }
  actor.cell().warn(actor.step().where, "this move reached its end without feeling contact");
}

/// Once the tool feels the force, the arm brakes, and comes back to where that happened.
Task runUntilContact(Actor& actor, const MotionPlan& plan, double force) {
  constexpr double kStopTime = 0.08;
  CellRobot& robot = actor.robot();
  const double step = actor.cell().step();
  const Trajectory trajectory = actor.planner().timePaths(plan.world, plan.paths, plan.moves);
  const std::vector<Permit> permits = permitsToProbe(actor, plan);
  const Permits::Scope permitted(robot.permits, permits);
  const Disturbance probed(actor.cell(), unlistedBodies(actor, permits));
  const Vec3 before = robot.sensors.contactWrench().head<3>();
  double time = 0;
  for (Task motion = follow(actor, trajectory); (robot.sensors.contactWrench().head<3>() - before).norm() < force;
       time += step) {
    if (motion.advance()) {
      reportNoContact(actor, probed);
      co_return;
    }
    co_await kNextStep;
  }
  if (const auto shoved = probed.find(kShove)) {
    actor.cell().warn(actor.step().where, fmt::format("this move pushed '{}' by {:.0f} mm before it felt the force",
                                                      actor.cell().bodies[shoved->part].name, 1000 * shoved->distance));
  }
  const VecX heldBack = robot.sensors.state().q - robot.servo.setpoint();
  VecX q;
  for (double progress = 0; progress < 1;) {
    progress = std::min(progress + step / kStopTime, 1.0);
    trajectory.sample(time + kStopTime * progress * square(1 - progress), q);
    if (robot.spec().controller.type == ControllerType::ComputedTorque) q += smoothStep(progress) * heldBack;
    robot.servo.follow(q);
    co_await kNextStep;
  }
}

}  // namespace

Trajectory actions::planTrajectory(Actor& actor, std::span<const MoveStep> moves) {
  actor.useTool(moves[0].tool);
  const MotionPlan plan = planMoves(actor, moves);
  return actor.planner().timePaths(plan.world, plan.paths, plan.moves, plan.cap);
}

Task actions::move(Actor& actor, std::span<const MoveStep> moves, std::function<void(size_t)> onMove,
                   std::span<const MoveStep> ahead) {
  const MoveStep& first = moves[0];
  actor.useTool(first.tool);
  actor.declareTracking(first.track);
  co_await actor.tracker().moveWith(first.track);
  const MotionPlan plan = planMoves(actor, moves, ahead);
  if (first.untilContact) {
    co_await runUntilContact(actor, plan, *first.untilContact);
    co_return;
  }
  Task task = follow(actor, plan, std::move(onMove));
  co_await task;
  // A short move may end before the tool has caught up.
  while (actor.tracker().frame().isActive() && !actor.tracker().frame().isInStep()) co_await kNextStep;
}

}  // namespace workcell
