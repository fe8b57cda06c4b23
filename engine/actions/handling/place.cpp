#include <fmt/format.h>

#include "actions/actions.hpp"
#include "actions/contact_plan.hpp"
#include "actions/handling/gap_check.hpp"
#include "actions/handling/handling.hpp"
#include "actions/handling/place_check.hpp"
#include "cell/run_error.hpp"

namespace workcell {
namespace {

constexpr double kLiftOffHeight = 0.03;
constexpr double kSlideHeight = 0.005;

struct PlacePlan {
  MotionPlan approach;
  double opening = 0;
  std::vector<Move> retreat;
  Pose X_WO;  ///< where the part is to go
  Pose X_TO;  ///< where the robot takes it to be in the tool
};

class PlacePlanner {
 public:
  PlacePlanner(Actor& actor, const PlaceStep& place, BodyId part)
      : actor_(actor),
        planner_(actor.planner()),
        place_(place),
        part_(part),
        world_(planner_.snapshot()),
        X_TO_(world_.held->X_TO) {
    const double length =
        bounds(actor.cell().bodies[part].collisions, X_TO_).sizes().dot(actor.gripper().outward().cwiseAbs());
    distance_ = place.handling.approach.value_or(length + kApproachMargin / 2);
  }

  PlacePlan plan() {
    constexpr double kShortWay = 0.4;  // of the usual; a small arm may have no more travel above the place
    if (auto found = tryPoses()) return *found;
    if (planner_.hasFewJoints() && !place_.handling.approach) {
      distance_ *= kShortWay;
      if (auto found = tryPoses()) return *found;
    }
    attempts_.fail(fmt::format("there is no way to set '{}' down there", actor_.cell().bodies[part_].name));
  }

 private:
  std::optional<PlacePlan> tryPoses() {
    for (const auto& [X_WO, X_WT] : placePoses(actor_, place_, part_, actor_.cell().world.pose(part_), X_TO_)) {
      const Vec3 outward = X_WT.R * actor_.gripper().outward();
      const Pose raised = shifted(X_WT, kSlideHeight * Vec3::UnitZ());
      std::vector<std::vector<Pose>> ways;
      if (place_.from != ApproachFrom::Side) ways.push_back({shifted(X_WT, distance_ * Vec3::UnitZ()), X_WT});
      if (place_.from != ApproachFrom::Top) ways.push_back({shifted(raised, -distance_ * outward), raised, X_WT});
      for (const std::vector<Pose>& waypoints : ways) {
        if (auto found = tryWay(waypoints, X_WO, outward)) return found;
      }
    }
    return std::nullopt;
  }

  /// A part settles as it is let go, so a fixed pad steps well aside where there is room.
  bool planRetreat(PlacePlan& plan, const VecX& q, const Pose& X_WT, const Vec3& outward) {
    const Vec3 sidestep = actor_.gripper().sidestep();
    return std::ranges::any_of(sidestep.isZero() ? std::vector{0} : std::vector{3, 1, 6}, [&](int steps) {
      const Pose clear = X_WT * translation(steps * sidestep);
      plan.retreat.clear();
      if (steps > 0) plan.retreat.push_back(straightTo(planner_, clear, place_.handling));
      plan.retreat.push_back(straightTo(planner_, shifted(clear, -distance_ * outward), place_.handling));
      return planOpening(plan, q, plan.X_WO);
    });
  }

  bool planOpening(PlacePlan& plan, VecX q, const Pose& X_WO) {
    const Gripper& gripper = actor_.gripper();
    const std::optional<double>& width = place_.handling.width;
    const SupposedWorld released = world_.withPartAt(part_, X_WO);
    return std::ranges::any_of(width ? std::vector{*width} : gripper.openings(gripper.opening()), [&](double opening) {
      plan.opening = opening;
      gripper.poseAt(opening, q);
      return attempts_.succeeds(1, [&] {
        MotionPlan away(released, q);
        // A fixed pad touches the part until the tool has stepped aside.
        const bool stepsAside = plan.retreat.size() > 1;
        if (stepsAside) away.add(planner_, plan.retreat.front());
        if (const auto hit = planner_.collision(released, away.end())) {
          throw MotionError(fmt::format("{} would hit {} as the tool opens", hit->mover, hit->other));
        }
        away.add(planner_, plan.retreat.back());
      });
    });
  }

  std::optional<PlacePlan> tryWay(const std::vector<Pose>& waypoints, const Pose& X_WO, const Vec3& outward) {
    const VecX& start = actor_.robot().servo.setpoint();
    PlacePlan plan{.X_WO = X_WO, .X_TO = X_TO_};
    std::vector<VecX> goals;
    attempts_.succeeds(0, [&] { goals = rankedGoals(planner_, world_, waypoints.back(), start); });
    for (const VecX& goal : goals) {
      if (!planRetreat(plan, goal, waypoints.back(), outward)) continue;
      if (!attempts_.succeeds(2, [&] { planWayOut(planner_, world_, waypoints, goal, place_.handling); }) ||
          !attempts_.maySearch())
        continue;
      if (attempts_.succeeds(
              3, [&] { plan.approach = planApproach(planner_, world_, start, waypoints, goal, place_.handling); }))
        return plan;
    }
    return std::nullopt;
  }

  Actor& actor_;
  CellPlanner& planner_;
  const PlaceStep& place_;
  BodyId part_;
  SupposedWorld world_;
  Pose X_TO_;
  double distance_ = 0;
  Attempts attempts_;
};

/// A part that still stands on something is raised first, where there is room, so that it is not dragged away.
Task liftOff(Actor& actor, const PlaceStep& place) {
  CellRobot& robot = actor.robot();
  const BodyId part = *robot.payload.part();
  const auto bears = [&](const Contact& contact) {
    return contact.involves(part) && !robot.plant.isTool(contact.other(part)) && contact.bears(part);
  };
  if (std::ranges::none_of(actor.cell().world.contacts(), bears)) co_return;
  CellPlanner& planner = actor.planner();
  MotionPlan up = planFromHere(actor);
  for (const double height : {kLiftOffHeight, kSlideHeight}) {
    const Move move = straightTo(planner, shifted(planner.tcpAt(up.start), height * Vec3::UnitZ()), place.handling);
    if (Attempts().succeeds(0, [&] { up.add(planner, move); })) break;
  }
  up.slides = true;
  if (!up.moves.empty()) co_await follow(actor, up);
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
  if (!robot.payload.part())
    throw RunError(Cause::NothingHeld, fmt::format("'{}' holds nothing to place", robot.name()));
  co_await actor.tracker().end();
  co_await liftOff(actor, step);
  if (step.gap) co_await checkGap(actor, step);
  PlacePlan plan = PlacePlanner(actor, step, *robot.payload.part()).plan();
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
