#include "motion/motion_error.hpp"
#include "program/steps/motion_plan.hpp"
#include "program/steps/steps.hpp"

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
  if (step.via) move.via = program.planner().resolve(*step.via).p;
  if (step.to) {
    move.goal = program.planner().resolve(*step.to);
  } else {
    VecX goal = withJointValues(spec, start, step.joints);
    for (const int finger : spec.fingerJoints) goal[finger] = start[finger];
    move.goal = goal;
  }
  return withSpeed(move, step.speed);
}

MotionPlan planMoves(Program& program, std::span<const Step> steps) {
  program.planner().look();
  MotionPlan plan(program.robot().reference());
  for (size_t i = 0; i < steps.size(); ++i) {
    try {
      plan.add(program.planner(), moveOf(program, std::get<MoveStep>(steps[i].action), plan.end()));
    } catch (const MotionError& error) {
      throw MotionError(error.what(), i);
    }
  }
  return plan;
}

}  // namespace

Task runMoves(Program& program, std::span<const Step> steps) {
  const MotionPlan plan = planMoves(program, steps);
  Task task = follow(program, plan, [&](size_t move) { program.begin(steps[move]); });
  co_await task;
}

}  // namespace workcell
