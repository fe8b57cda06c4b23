#include <fmt/format.h>

#include "actions/actions.hpp"
#include "actions/handling/grasp_ranking.hpp"
#include "actions/handling/handling.hpp"
#include "cell/run_error.hpp"
#include "cell/supports.hpp"

namespace workcell {
namespace {

struct PickPlan {
  Grasp grasp;
  double opening = 0;
  MotionPlan approach;
  std::vector<Move> departure;
};

class PickPlanner {
 public:
  /// `lead` is how far the part will have moved on when the tool meets it.
  PickPlanner(Actor& actor, const PickStep& pick, BodyId part, const Vec3& lead)
      : actor_(actor),
        planner_(actor.planner()),
        pick_(pick),
        part_(part),
        X_WO_(shifted(actor.cell().sightings.believedPose(pick.object), lead)),
        world_(planner_.snapshot()) {
    const std::vector<BodyId> riders = partsRestingOn(actor.cell(), std::array{part});
    for (const BodyId other : actor.cell().bodies.parts()) {
      Pose& X_WO = world_.poses[other];
      if (actor.cell().world.velocity(other, X_WO.p).head<3>().dot(lead) > 1e-6) X_WO.p += lead;
    }
    world_.addRiders(part, riders);
    world_ = world_.withPartAt(part, X_WO_);
  }

  PickPlan plan(const PlaceStep* next) {
    const std::vector<Grasp> grasps = rankedGrasps(actor_, world_, pick_, part_);
    const std::string& name = actor_.cell().bodies[part_].name;
    if (grasps.empty()) {
      constexpr std::array kSideWords{"", " from the top", " from the side"};
      throw RunError(Cause::NoGrasp, fmt::format("the tool of '{}' has no grasp that fits '{}'{}", actor_.name(), name,
                                                 kSideWords.at(static_cast<size_t>(pick_.from))));
    }
    // Grasps that could not be set down are kept for last: the cell may have changed by then.
    for (const bool placeable : {true, false}) {
      for (const Grasp& grasp : grasps) {
        if (placeable != (next == nullptr || canPlace(grasp, *next))) continue;
        if (auto found = tryGrasp(grasp)) return *found;
      }
    }
    attempts_.fail(fmt::format("none of {} grasps of '{}' works", grasps.size(), name));
  }

 private:
  Vec3 approachOf(const Grasp& grasp) const { return X_WO_.R * grasp.X_OT.R * grasp.approach; }
  Pose toolAt(const Grasp& grasp) const { return X_WO_ * grasp.X_OT * translation(actor_.gripper().sidestep()); }

  bool canPlace(const Grasp& grasp, const PlaceStep& place) {
    VecX q = actor_.robot().servo.setpoint();
    actor_.gripper().poseAt(grasp.width, q);
    const SupposedWorld holding = world_.holding(part_, grasp.X_OT.inverse());
    Attempts ignored;
    try {
      return std::ranges::any_of(
          placePoses(actor_, place, part_, X_WO_, grasp.X_OT.inverse()), [&](const PlacePose& pose) {
            return ignored.succeeds(0, [&] { planner_.goalsAt(holding, pose.X_WT, q, {.slack = kLeanSlack}); });
          });
    } catch (const RunError&) {
      return true;  // its frame does not exist yet
    }
  }

  /// Straight up after a grasp from above; else a little up, and back the way that it came.
  std::vector<Move> departure(const Pose& X_WT, const Vec3& approach, double distance, double lift) const {
    const Pose lifted = shifted(X_WT, lift * Vec3::UnitZ());
    if (isFromAbove(approach)) return {straightTo(planner_, lifted, pick_.handling)};
    return {straightTo(planner_, lifted, pick_.handling, lift / 2),
            straightTo(planner_, shifted(lifted, -distance * approach), pick_.handling)};
  }

  bool planDeparture(PickPlan& plan, VecX q, double distance) {
    constexpr double kSideLift = 0.02;  // enough to clear a shelf, and little enough to stay under the next
    const Vec3 approach = approachOf(plan.grasp);
    actor_.gripper().poseAt(plan.grasp.width, q);
    const SupposedWorld holding = world_.holding(part_, plan.grasp.X_OT.inverse());
    const double usual = isFromAbove(approach) ? distance : kSideLift;
    return std::ranges::any_of(pick_.lift ? std::vector{*pick_.lift} : std::vector{usual, usual / 4}, [&](double lift) {
      plan.departure = departure(toolAt(plan.grasp), approach, distance, lift);
      MotionPlan away(holding, q);
      return attempts_.succeeds(2, [&] {
        for (const Move& move : plan.departure) away.add(planner_, move);
      });
    });
  }

  /// On a moving belt the tool rides along while it goes down, grips and comes up, and must have room for that.
  void checkRideAlong(const VecX& hover, double distance) {
    constexpr double kGripAndBrakeTime = 1.2;
    if (pick_.track.empty()) return;
    const BeltState& belt = actor_.cell().encoders.of(pick_.track.text);
    const double time = (distance + pick_.lift.value_or(distance)) / pick_.handling.approachSpeed + kGripAndBrakeTime;
    planner_.planPath(
        world_, hover,
        straightTo(planner_, shifted(planner_.tcpAt(hover), belt.speed * time * belt.direction), pick_.handling));
  }

  std::optional<PickPlan> tryGrasp(const Grasp& grasp) {
    constexpr double kShortMargin = 0.015;  // m; a small arm may have no more travel above the part
    const std::optional<double>& given = pick_.handling.approach;
    std::optional<PickPlan> plan = tryGrasp(grasp, given.value_or(grasp.depth + kApproachMargin));
    return plan || given || !planner_.hasFewJoints() ? plan : tryGrasp(grasp, grasp.depth + kShortMargin);
  }

  std::optional<PickPlan> tryGrasp(const Grasp& grasp, double distance) {
    const Gripper& gripper = actor_.gripper();
    const Handling& handling = pick_.handling;
    const Pose X_WT = toolAt(grasp);
    const std::vector<Pose> waypoints = {shifted(X_WT, -distance * approachOf(grasp)), X_WT};
    for (const double opening : handling.width ? std::vector{*handling.width} : gripper.openings(grasp.width)) {
      PickPlan plan{grasp, opening};
      VecX start = actor_.robot().servo.setpoint();
      gripper.poseAt(opening, start);
      std::vector<VecX> goals;
      attempts_.succeeds(0, [&] { goals = rankedGoals(planner_, world_, X_WT, start); });
      for (const VecX& goal : goals) {
        if (!attempts_.succeeds(
                1, [&] { checkRideAlong(planWayOut(planner_, world_, waypoints, goal, handling), distance); }))
          continue;
        if (!planDeparture(plan, goal, distance) || !attempts_.maySearch()) continue;
        if (attempts_.succeeds(
                3, [&] { plan.approach = planApproach(planner_, world_, start, waypoints, goal, handling); }))
          return plan;
      }
    }
    return std::nullopt;
  }

  Actor& actor_;
  CellPlanner& planner_;
  const PickStep& pick_;
  BodyId part_;
  Pose X_WO_;
  SupposedWorld world_;
  Attempts attempts_;
};

/// Goes to a point over the belt that the part has yet to reach, waits for it, and comes down at its speed.
Task meetOnBelt(Actor& actor, const PickStep& pick, const PlaceStep* next, BodyId part, PickPlan& plan) {
  constexpr double kSpareTime = 0.1;
  constexpr double kLongestWait = 600;
  Cell& cell = actor.cell();
  const BeltState& belt = cell.encoders.of(pick.track.text);
  const double ramp = BeltTracker::rampLead(belt);
  Trajectory travel;
  double lead = ramp;
  for (int round = 0; round < 5; ++round) {
    plan = PickPlanner(actor, pick, part, lead * belt.direction).plan(next);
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

Task closeOn(Actor& actor, const PickStep& pick, BodyId part) {
  const Permits::Scope permitted(actor.robot().permits,
                                 Permit{Permit::Side::Tool, std::vector(1, part), Permit::Manner::Grasp});
  actor.gripper().close(pick.force, actor.step().where);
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
                             actor.gripper().holdableMass() * kGravity, actor.robot().payload.mass() * kGravity));
}

}  // namespace

Task actions::pick(Actor& actor, const PickStep& step, const PlaceStep* next) {
  CellRobot& robot = actor.robot();
  Cell& cell = actor.cell();
  co_await actor.tracker().end();
  const BodyId part = cell.frames.body(step.object);
  if (robot.payload.part()) {
    throw RunError(Cause::HandsFull, fmt::format("'{}' cannot pick while it holds '{}'", robot.name(),
                                                 cell.bodies[*robot.payload.part()].name));
  }
  const bool exact = cell.sightings.isExact(step.object);
  PickPlan plan;
  if (step.track.empty()) {
    plan = PickPlanner(actor, step, part, Vec3::Zero()).plan(next);
    actor.gripper().open(plan.opening);
    co_await settleGripper(actor);
  } else {
    co_await meetOnBelt(actor, step, next, part, plan);
  }
  co_await follow(actor, plan.approach);

  co_await closeOn(actor, step, part);
  if (robot.payload.part() != part) {
    throw RunError(Cause::MissedPart,
                   fmt::format("'{}' did not get hold of '{}'", robot.name(), cell.bodies[part].name));
  }
  if (!exact) robot.payload.believe(plan.grasp.X_OT.inverse());
  robot.monitor.checkLift();

  MotionPlan away = planFromHere(actor);
  for (Move move : plan.departure) {
    std::get<Pose>(move.goal).p += actor.tracker().frameShift();
    away.add(actor.planner(), move);
  }
  away.slides = true;
  const double height = cell.world.pose(part).p.z();
  const double toolHeight = robot.sensors.tcpPose().p.z();
  co_await follow(actor, away);
  requireLifted(actor, part, cell.world.pose(part).p.z() - height, robot.sensors.tcpPose().p.z() - toolHeight);
  co_await actor.tracker().end();
}

}  // namespace workcell
