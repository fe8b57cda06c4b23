#include <fmt/format.h>

#include "actions/actions.hpp"
#include "actions/handling/gap_check.hpp"
#include "actions/handling/handling.hpp"
#include "cell/run_error.hpp"

namespace workcell {
namespace {

constexpr double kSetDownGap = 1e-4;  // so that the arm does not press the part into its support
constexpr double kSlideHeight = 0.005;

struct PlacePlan {
  MotionPlan approach{VecX()};
  double opening = 0;
  Move retreat;
};

class PlacePlanner {
 public:
  PlacePlanner(Program& program, const PlaceStep& place, BodyId part)
      : program_(program),
        planner_(program.planner()),
        place_(place),
        part_(part),
        X_TO_(program.robot().tcpPose().inverse() * program.cell().world.pose(part)) {
    const double length =
        bounds(program.cell().body(part).collisions, X_TO_).sizes().dot(program.gripper().outward().cwiseAbs());
    distance_ = place.handling.approach.value_or(length + kApproachMargin / 2);
  }

  PlacePlan plan() {
    planner_.look();
    for (const Pose& X_WO : placePoses(program_, place_, program_.cell().world.pose(part_))) {
      const Pose X_WT = shifted(X_WO, kSetDownGap * Vec3::UnitZ()) * X_TO_.inverse();
      const Vec3 outward = X_WT.R * program_.gripper().outward();
      const Pose raised = shifted(X_WT, kSlideHeight * Vec3::UnitZ());
      std::vector<std::vector<Pose>> ways;
      if (place_.from != "side") ways.push_back({shifted(X_WT, distance_ * Vec3::UnitZ()), X_WT});
      if (place_.from != "top") ways.push_back({shifted(raised, -distance_ * outward), raised, X_WT});
      for (const std::vector<Pose>& waypoints : ways) {
        if (auto found = tryWay(waypoints, X_WO, outward)) return *found;
      }
    }
    attempts_.fail(fmt::format("there is no way to set '{}' down there", program_.cell().body(part_).name));
  }

 private:
  bool planRetreat(PlacePlan& plan, VecX q, const Pose& X_WO) {
    const Gripper& gripper = program_.gripper();
    const std::optional<double>& width = place_.handling.width;
    planner_.imagineReleased(part_, X_WO);
    return std::ranges::any_of(width ? std::vector{*width} : gripper.openings(gripper.opening()), [&](double opening) {
      plan.opening = opening;
      gripper.poseAt(opening, q);
      return attempts_.succeeds(1, [&] {
        if (const auto hit = planner_.collisions().collision(q)) {
          throw MotionError(fmt::format("{} would hit {} as the tool opens", hit->mover, hit->other));
        }
        planner_.planPath(q, plan.retreat);
      });
    });
  }

  std::optional<PlacePlan> tryWay(const std::vector<Pose>& waypoints, const Pose& X_WO, const Vec3& outward) {
    const VecX& start = program_.robot().reference();
    PlacePlan plan{.retreat = straightTo(shifted(waypoints.back(), -distance_ * outward), place_.handling)};
    planner_.imagineHeld(part_, X_TO_);
    std::vector<VecX> goals;
    attempts_.succeeds(0, [&] { goals = rankedGoals(planner_, waypoints.back(), start); });
    for (const VecX& goal : goals) {
      if (!planRetreat(plan, goal, X_WO)) continue;
      planner_.imagineHeld(part_, X_TO_);
      if (!attempts_.succeeds(2, [&] { planWayOut(program_, waypoints, goal, place_.handling); }) ||
          !attempts_.maySearch())
        continue;
      if (attempts_.succeeds(3,
                             [&] { plan.approach = planApproach(program_, start, waypoints, goal, place_.handling); }))
        return plan;
    }
    return std::nullopt;
  }

  Program& program_;
  CellPlanner& planner_;
  const PlaceStep& place_;
  BodyId part_;
  Pose X_TO_;
  double distance_ = 0;
  Attempts attempts_;
};

/// A part that still stands on something is raised first, where there is room, so that it is not dragged away.
Task liftOff(Program& program, const PlaceStep& place) {
  CellRobot& robot = program.robot();
  const BodyId part = *robot.held();
  const auto bears = [&](const Contact& contact) {
    return contact.involves(part) && !robot.isTool(contact.other(part)) && contact.normalInto(part).z() > 0.7;
  };
  if (std::ranges::none_of(program.cell().world.contacts(), bears)) co_return;
  CellPlanner& planner = program.planner();
  planner.look();
  MotionPlan up(robot.reference());
  for (const double height : {0.03, kSlideHeight}) {
    const Move move = straightTo(shifted(planner.tcpAt(up.start), height * Vec3::UnitZ()), place.handling);
    if (Attempts().succeeds(0, [&] { up.add(planner, move); })) break;
  }
  if (!up.moves.empty()) co_await follow(program, up);
}

}  // namespace

Task runStep(Program& program, const PlaceStep& place) {
  CellRobot& robot = program.robot();
  if (!robot.held()) throw RunError("nothing held", fmt::format("'{}' holds nothing to place", robot.name()));
  co_await program.tracker().end();
  co_await liftOff(program, place);
  if (place.gap) co_await checkGap(program, place);
  const PlacePlan plan = PlacePlanner(program, place, *robot.held()).plan();
  Task carry = follow(program, plan.approach, [&](size_t) { robot.loadMayTouch = true; });
  co_await carry;

  program.gripper().open(plan.opening);
  co_await settleGripper(program);
  robot.loadMayTouch = false;

  program.planner().look();
  MotionPlan away(robot.reference());
  away.add(program.planner(), plan.retreat);
  co_await follow(program, away);
}

}  // namespace workcell
