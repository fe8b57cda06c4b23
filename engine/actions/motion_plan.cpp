#include "actions/motion_plan.hpp"
#include "actions/contact_plan.hpp"

namespace workcell {
namespace {

PlannedPath outlineOf(Actor& actor, const Trajectory& trajectory) {
  constexpr double kChordsPerSecond = 25;
  constexpr double kMostChords = 300;
  const int count = static_cast<int>(std::clamp(trajectory.duration() * kChordsPerSecond, 2.0, kMostChords));
  PlannedPath path{actor.name()};
  VecX q;
  for (int i = 0; i <= count; ++i) {
    trajectory.sample(trajectory.duration() * i / count, q);
    path.points.push_back(actor.planner().tcpAt(q).p);
  }
  return path;
}

}  // namespace

void MotionPlan::add(CellPlanner& planner, const Move& move) {
  paths.push_back(planner.planPath(world, end(), move));
  moves.push_back(move);
}

MotionPlan planFromHere(Actor& actor) { return {actor.planner().snapshot(), actor.robot().servo.setpoint()}; }

Move withSpeed(Move move, const Speed& speed) {
  move.speed = speed.tcp;
  move.share = speed.share;
  return move;
}

Task follow(Actor& actor, const Trajectory& trajectory, std::function<void(size_t)> onMove) {
  const double step = actor.cell().step();
  actor.trace().planned.push_back(outlineOf(actor, trajectory));
  // Room for the limits that will take turns in setting the pace, so that the steps of a move do not allocate.
  constexpr size_t kLimitsPerMove = 256;
  std::vector<LimitSpan>& limits = actor.trace().limits;
  if (limits.capacity() < limits.size() + kLimitsPerMove) limits.reserve(2 * limits.size() + kLimitsPerMove);
  VecX q;
  size_t move = 0;
  const auto steps = static_cast<int64_t>(std::ceil(trajectory.duration() / step - 1e-6));
  for (int64_t i = 0; i <= steps; ++i) {
    const double time = static_cast<double>(i) * step;
    while (onMove && move + 1 < trajectory.moveEnds().size() && time >= trajectory.moveEnds()[move] - 1e-9)
      onMove(++move);
    if (i == steps) break;
    trajectory.sample(time + step, q);
    actor.robot().servo.follow(q);
    actor.noteLimit(trajectory.limitAt(time + step / 2));
    co_await kNextStep;
  }
}

Task follow(Actor& actor, const MotionPlan& plan, std::function<void(size_t)> onMove) {
  const Trajectory trajectory = actor.planner().timePaths(plan.world, plan.paths, plan.moves, plan.cap);
  const Permits::Scope permitted(actor.robot().permits, permitsFor(actor, plan));
  Task task = follow(actor, trajectory, std::move(onMove));
  co_await task;
}

}  // namespace workcell
