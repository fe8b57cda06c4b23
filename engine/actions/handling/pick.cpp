#include <fmt/format.h>

#include "actions/actions.hpp"
#include "actions/contact_plan.hpp"
#include "actions/handling/pick_plan.hpp"
#include "cell/run_error.hpp"

namespace workcell {
namespace {

/// Goes to a point over the belt that the part has yet to reach, waits for it, and comes down at its speed.
Task meetOnBelt(Actor& actor, const PickStep& pick, const PlaceStep* next, PickPlan& plan) {
  constexpr double kSpareTime = 0.1;
  constexpr double kLongestWait = 600;
  constexpr int kMostRounds = 5;  // a longer lead changes the way there, and so the lead that is needed
  Cell& cell = actor.cell();
  const BeltState& belt = cell.encoders.of(pick.track.text);
  const double ramp = Tracker::rampLead(belt);
  Trajectory travel;
  double lead = ramp;
  for (int round = 0; round < kMostRounds; ++round) {
    plan = planPick(actor, pick, next, lead * belt.direction);
    travel = actor.planner().timePaths(plan.approach.world, std::span(plan.approach.paths).first(1),
                                       std::span(plan.approach.moves).first(1));
    const double needed = ramp + belt.speed * travel.duration();
    if (std::abs(needed) <= std::abs(lead)) break;
    lead = needed + belt.speed * kSpareTime;
  }
  actor.tracker().begin(belt, lead);
  actor.gripper().open(plan.opening);
  co_await follow(actor, travel);
  co_await actions::settleGripper(actor);
  for (const double deadline = cell.time() + kLongestWait; !actor.tracker().isInStep();) {
    if (cell.time() > deadline)
      throw RunError(Cause::NeverEnds, fmt::format("'{}' stopped before the part arrived", pick.track.text));
    co_await kNextStep;
  }
  plan.approach.paths.erase(plan.approach.paths.begin());
  plan.approach.moves.erase(plan.approach.moves.begin());
}

/// What other tools hold may have come to rest on something on the way in, and settles there meanwhile.
Task closeOn(Actor& actor, const PickStep& pick, BodyId part, const MotionPlan& approach) {
  const Permits::Scope settling(actor.robot().permits,
                                approach.world.riders.empty() ? std::vector<Permit>() : permitsFor(actor, approach));
  const Permits::Scope permitted(actor.robot().permits,
                                 Permit{Permit::Side::Tool, std::vector(1, part), Permit::Manner::Grasp});
  actor.gripper().close(pick.force, actor.step().where, part);
  co_await actions::settleGripper(actor);
}

/// Fingers that are too weak can slide up a tall part without coming off it.
void requireLifted(const Actor& actor, BodyId part, double rise, double toolRise) {
  if (toolRise <= 0 || rise > toolRise / 2) return;
  const CellBody& body = actor.cell().bodies[part];
  throw RunError(Cause::PartLost,
                 fmt::format("'{}' did not lift '{}': the tool rose {:.1f} mm and the part {:.1f} mm. The grip bears "
                             "{:.4g} N, and the load weighs {:.4g} N",
                             actor.name(), body.name, 1000 * toolRise, 1000 * rise,
                             actor.gripper().holdableMass() * kGravity, actor.robot().payload.hold().mass * kGravity))
      .at({{part}, actor.cell().world.pose(part).p});
}

}  // namespace

Task actions::pick(Actor& actor, const PickStep& step, const PlaceStep* next) {
  CellRobot& robot = actor.robot();
  Cell& cell = actor.cell();
  actor.useTool(step.handling.tool);
  co_await actor.tracker().end();
  if (robot.payload.part()) {
    throw RunError(Cause::HandsFull, fmt::format("{} cannot pick while it holds '{}'", toolNameOf(actor),
                                                 cell.bodies[*robot.payload.part()].name));
  }
  PickPlan plan;
  if (step.track.empty()) {
    plan = planPick(actor, step, next, Vec3::Zero());
    actor.gripper().open(plan.opening);
    co_await settleGripper(actor);
  } else {
    co_await meetOnBelt(actor, step, next, plan);
  }
  const BodyId part = plan.part;
  co_await follow(actor, plan.approach);

  co_await closeOn(actor, step, part, plan.approach);
  if (robot.payload.part() != part) {
    throw RunError(Cause::MissedPart,
                   fmt::format("'{}' did not get hold of '{}'", robot.name(), cell.bodies[part].name))
        .at({{part}, cell.world.pose(part).p});
  }
  if (!plan.isExact) robot.payload.believe(plan.grasp.X_OT.inverse());
  robot.monitor.checkLift();

  MotionPlan away = planFromHere(actor);
  for (Move move : plan.departure) {
    std::get<Pose>(move.goal).p += actor.tracker().frameShift();
    away.add(actor.planner(), move);
  }
  away.slides = true;
  const double height = cell.world.pose(part).p.z();
  const double toolHeight = robot.tools.inUse().X_WT.p.z();
  co_await follow(actor, away);
  requireLifted(actor, part, cell.world.pose(part).p.z() - height, robot.tools.inUse().X_WT.p.z() - toolHeight);
  co_await actor.tracker().end();
}

}  // namespace workcell
