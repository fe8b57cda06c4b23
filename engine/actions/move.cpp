#include "actions/actions.hpp"
#include "actions/motion_plan.hpp"
#include "motion/motion_error.hpp"

namespace workcell {
namespace {

MoveKind kindOf(const MoveStep& step) {
  constexpr std::array kKinds{MoveKind::Free, MoveKind::Joint, MoveKind::Line, MoveKind::Arc};
  return kKinds.at(static_cast<size_t>(step.kind));
}

Move moveOf(Program& program, const MoveStep& step, const VecX& start) {
  const RobotSpec& spec = program.robot().spec();
  Move move{.kind = kindOf(step), .duration = step.duration, .blend = step.blend};
  move.clearance = step.clearance.value_or(move.clearance);
  if (step.via) move.via = program.planner().resolve(*step.via, start).p;
  if (step.to) {
    move.goal = program.planner().resolve(*step.to, start);
  } else {
    VecX goal = withJointValues(spec, start, step.joints);
    for (const int finger : spec.fingerJoints) goal[finger] = start[finger];
    move.goal = goal;
  }
  return withSpeed(move, step.speed);
}

MotionPlan planMoves(Program& program, std::span<const Step> steps) {
  constexpr double kCarefulSpeed = 0.5;  // m/s; a move that asks for more has its own pace
  program.planner().look();
  MotionPlan plan(program.robot().reference());
  for (size_t i = 0; i < steps.size(); ++i) {
    const auto& step = std::get<MoveStep>(steps[i].action);
    if (step.speed.tcp > kCarefulSpeed || step.duration) plan.pace = std::max(plan.pace, Pace::Brisk);
    if (step.speed.share) plan.pace = Pace::Full;
    try {
      plan.add(program.planner(), moveOf(program, step, plan.end()));
    } catch (const MotionError& error) {
      throw MotionError(error.what(), i, error.outOfReach());
    }
  }
  return plan;
}

/// Once the tool feels the force, the arm brakes, and comes back to where that happened.
Task runUntilContact(Program& program, const MotionPlan& plan, double force) {
  constexpr double kStopTime = 0.08;
  CellRobot& robot = program.robot();
  const double step = program.cell().step();
  const Trajectory trajectory = program.planner().timePaths(plan.paths, plan.moves);
  const Vec3 before = robot.contactWrench().head<3>();
  double time = 0;
  for (Task motion = follow(program, trajectory); (robot.contactWrench().head<3>() - before).norm() < force;
       time += step) {
    if (motion.advance()) {
      program.cell().warn(program.step()->where, "this move reached its end without feeling contact");
      co_return;
    }
    co_await kNextStep;
  }
  const VecX heldBack = robot.state().q - robot.reference();
  VecX q;
  for (double share = 0; share < 1;) {
    share = std::min(share + step / kStopTime, 1.0);
    trajectory.sample(time + kStopTime * share * square(1 - share), q);
    if (robot.spec().controller.type == "computed_torque") q += smoothStep(share) * heldBack;
    robot.follow(q);
    co_await kNextStep;
  }
}

}  // namespace

Task runMoves(Program& program, std::span<const Step> steps) {
  const auto& first = std::get<MoveStep>(steps[0].action);
  const BeltState* belt = first.track.empty() ? nullptr : &program.cell().belts.at(first.track.text);
  if (belt != program.tracker().belt()) {
    co_await program.tracker().end();
    if (belt != nullptr) program.tracker().begin(*belt, BeltTracker::rampLead(*belt));
  }
  program.robot().toolMayTouch = first.untilContact.has_value();
  const MotionPlan plan = planMoves(program, steps);
  if (first.untilContact) {
    co_await runUntilContact(program, plan, *first.untilContact);
    program.robot().toolMayTouch = false;
    co_return;
  }
  Task task = follow(program, plan, [&](size_t move) { program.begin(steps[move]); });
  co_await task;
}

}  // namespace workcell
