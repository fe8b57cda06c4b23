#include <fmt/format.h>

#include "actions/actions.hpp"
#include "actions/contact_plan.hpp"
#include "actions/handling/clearing.hpp"
#include "actions/handling/gap_check.hpp"
#include "actions/handling/place_check.hpp"
#include "actions/handling/place_plan.hpp"
#include "cell/run_error.hpp"

namespace workcell {
namespace {

constexpr double kLiftOffHeight = 0.03;

/// A part that still stands on something or among its neighbours is first taken clear, where there is room, so that it
/// is not dragged away.
Task liftOff(Actor& actor, const PlaceStep& place) {
  constexpr double kRubbing = 0.002;
  CellRobot& robot = actor.robot();
  const BodyId part = *robot.payload.part();
  const auto isBeside = [&](const Neighbour& near) {
    return !robot.plant.owns(near.body) && !robot.payload.contains(near.body) && !robot.riders.contains(near.body) &&
           !isUpward(near.normal);
  };
  const auto bears = [&](const Contact& contact) {
    return contact.involves(part) && !robot.plant.isTool(contact.other(part)) && contact.bears(part);
  };
  if (std::ranges::none_of(actor.cell().world.contacts(), bears) &&
      std::ranges::none_of(actor.cell().world.neighbours(part, kRubbing), isBeside))
    co_return;
  CellPlanner& planner = actor.planner();
  const MotionPlan here = planFromHere(actor);
  const Pose X_WT = planner.tcpAt(here.start);
  std::vector<StraightWay> ways =
      waysClear(actor, here.world, here.start, StraightWay(1, kLiftOffHeight * Vec3::UnitZ()), kRubbingGap);
  ways.emplace_back(1, kSlideHeight * Vec3::UnitZ());
  for (const StraightWay& way : ways) {
    MotionPlan up = here;
    up.slides = true;
    const auto plan = [&] {
      for (const Vec3& shift : way) up.add(planner, straightTo(planner, shifted(X_WT, shift), place.handling));
    };
    if (!Attempts().succeeds(Stage::Reach, plan)) continue;
    co_await follow(actor, up);
    break;
  }
}

/// The part settles into its place as the tool opens, under the permits of the approach.
Task setDown(Actor& actor, const PlacePlan& plan, PlaceCheck& check) {
  const MotionPlan& approach = plan.approach;
  const Trajectory trajectory = actor.planner().timePaths(approach.world, approach.paths, approach.moves);
  const Permits::Scope permitted(actor.robot().permits, permitsFor(actor, approach));
  co_await follow(actor, trajectory);
  check.beforeRelease();
  actor.gripper().open(plan.opening);
  co_await actions::settleGripper(actor);
}

}  // namespace

Task actions::place(Actor& actor, const PlaceStep& step) {
  CellRobot& robot = actor.robot();
  const bool wasIdle = robot.tools.indexInUse() != robot.spec().effectorIndex(step.handling.tool);
  actor.useTool(step.handling.tool);
  if (!robot.payload.part()) {
    throw RunError(Cause::NothingHeld,
                   fmt::format("{} holds nothing to place{}", toolNameOf(actor),
                               robot.payload.parts().empty() ? "" : "; give the step the 'tool' that has the part"));
  }
  co_await actor.tracker().end();
  co_await liftOff(actor, step);
  if (step.gap) co_await checkGap(actor, step);
  PlacePlan plan = planPlace(actor, step, *robot.payload.part(), wasIdle);
  PlaceCheck check(actor, step, plan.X_WO, plan.X_TO);
  plan.approach.slides = true;
  co_await setDown(actor, plan, check);

  MotionPlan away = planFromHere(actor);
  try {
    for (const Move& move : plan.retreat) away.add(actor.planner(), move);
  } catch (const MotionError& error) {
    // The way out was free when it was planned, so the part has moved into it.
    throw RunError(Cause::Misplaced, fmt::format("'{}' has let go, and cannot retreat as it had planned: {}",
                                                 robot.name(), error.what()));
  }
  co_await follow(actor, away);
  co_await check.afterRetreat();
}

}  // namespace workcell
