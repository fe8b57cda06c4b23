#include <fmt/format.h>

#include "actions/actions.hpp"
#include "actions/handling/handling.hpp"
#include "cell/run_error.hpp"

namespace workcell {
namespace {

struct PickPlan {
  Grasp grasp;
  double opening = 0;
  MotionPlan approach{VecX()};
  std::vector<Move> departure;
};

class PickPlanner {
 public:
  /// `lead` is how far the part will have moved on when the tool meets it.
  PickPlanner(Program& program, const PickStep& pick, BodyId part, const Vec3& lead)
      : program_(program),
        planner_(program.planner()),
        pick_(pick),
        part_(part),
        X_WO_(shifted(program.cell().framePose(pick.object), lead)),
        lead_(lead) {}

  PickPlan plan(const PlaceStep* next) {
    planner_.look();
    for (const BodyId other : program_.cell().parts()) {
      const Pose& X_WO = program_.cell().world.pose(other);
      const bool ridesAlong = program_.cell().world.velocity(other, X_WO.p).head<3>().dot(lead_) > 1e-6;
      if (ridesAlong) planner_.imagineReleased(other, shifted(X_WO, lead_));
    }
    std::vector<Grasp> grasps = rankedGrasps();
    const std::string& name = program_.cell().body(part_).name;
    if (grasps.empty()) {
      throw RunError("no grasp", fmt::format("the tool of '{}' has no grasp that fits '{}'{}", program_.owner(), name,
                                             pick_.from == "any" ? "" : " from the " + pick_.from));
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

  std::vector<Grasp> rankedGrasps() const {
    const Gripper& gripper = program_.gripper();
    if (pick_.grasp) return {{pick_.grasp->local(), gripper.outward(), kApproachMargin}};
    const CellBody& part = program_.cell().body(part_);
    Vec3 facing = X_WO_.p - program_.robot().rootPose().p;
    facing.z() = 0;
    const bool lying = std::abs(X_WO_.R(2, 2)) < 0.5;
    std::vector<Grasp> grasps = gripper.grasps(part, X_WO_.R.transpose() * (lying ? -Vec3::UnitZ() : facing));
    std::erase_if(grasps, [&](const Grasp& grasp) {
      const double down = -approachOf(grasp).z();
      return down < -0.3 || (pick_.from == "top" && down < 0.7) || (pick_.from == "side" && down > 0.7);
    });
    for (Grasp& grasp : grasps) {
      const Vec3 approach = approachOf(grasp);
      grasp.cost += 1 + approach.z() - 0.1 * approach.dot(facing.normalized());
    }
    std::ranges::stable_sort(grasps, {}, &Grasp::cost);
    preferNear(grasps);
    return grasps;
  }

  /// Among grasps that are about as good as the best, those that the arm gets to most simply come first.
  void preferNear(std::vector<Grasp>& grasps) const {
    constexpr double kAboutAsGood = 0.1;
    constexpr double kUnreachable = 20;
    if (grasps.empty()) return;
    const auto last = std::ranges::upper_bound(grasps, grasps[0].cost + kAboutAsGood, {}, &Grasp::cost);
    planner_.imagineReleased(part_, X_WO_);
    for (Grasp& grasp : std::span(grasps.begin(), last)) {
      VecX start = program_.robot().reference();
      program_.gripper().poseAt(pick_.handling.width.value_or(program_.gripper().openings(grasp.width).back()), start);
      double travel = kUnreachable;
      Attempts().succeeds(
          0, [&] { travel = travelCost(planner_, start, rankedGoals(planner_, X_WO_ * grasp.X_OT, start)[0]); });
      grasp.cost += 0.03 * travel;
    }
    std::ranges::stable_sort(std::span(grasps.begin(), last), {}, &Grasp::cost);
  }

  bool canPlace(const Grasp& grasp, const PlaceStep& place) {
    VecX q = program_.robot().reference();
    program_.gripper().poseAt(grasp.width, q);
    planner_.imagineHeld(part_, grasp.X_OT.inverse());
    Attempts ignored;
    try {
      return std::ranges::any_of(placePoses(program_, place, X_WO_), [&](const Pose& X_WO) {
        return ignored.succeeds(0, [&] { planner_.goalsAt(X_WO * grasp.X_OT, q); });
      });
    } catch (const RunError&) {
      return true;  // its frame does not exist yet
    }
  }

  /// Straight up after a grasp from above; else a little up, and back the way that it came.
  std::vector<Move> departure(const Pose& X_WT, const Vec3& approach, double distance, double lift) const {
    const Pose lifted = shifted(X_WT, lift * Vec3::UnitZ());
    if (approach.z() < -0.7) return {straightTo(lifted, pick_.handling)};
    return {straightTo(lifted, pick_.handling, lift / 2),
            straightTo(shifted(lifted, -distance * approach), pick_.handling)};
  }

  bool planDeparture(PickPlan& plan, VecX q, double distance) {
    const Vec3 approach = approachOf(plan.grasp);
    program_.gripper().poseAt(plan.grasp.width, q);
    planner_.imagineHeld(part_, plan.grasp.X_OT.inverse());
    const double usual = approach.z() < -0.7 ? distance : 0.02;
    return std::ranges::any_of(pick_.lift ? std::vector{*pick_.lift} : std::vector{usual, usual / 4}, [&](double lift) {
      plan.departure = departure(X_WO_ * plan.grasp.X_OT, approach, distance, lift);
      MotionPlan away(q);
      return attempts_.succeeds(2, [&] {
        for (const Move& move : plan.departure) away.add(planner_, move);
      });
    });
  }

  /// On a moving belt the tool rides along while it goes down, grips and comes up, and must have room for that.
  void checkRideAlong(const VecX& hover, double distance) {
    constexpr double kGripAndBrakeTime = 1.2;
    if (pick_.track.empty()) return;
    const BeltState& belt = program_.cell().belts.at(pick_.track.text);
    const double time = (distance + pick_.lift.value_or(distance)) / pick_.handling.approachSpeed + kGripAndBrakeTime;
    planner_.planPath(hover,
                      straightTo(shifted(planner_.tcpAt(hover), belt.speed * time * belt.direction), pick_.handling));
  }

  std::optional<PickPlan> tryGrasp(const Grasp& grasp) {
    const Gripper& gripper = program_.gripper();
    const Handling& handling = pick_.handling;
    const Pose X_WT = X_WO_ * grasp.X_OT;
    const double distance = handling.approach.value_or(grasp.depth + kApproachMargin);
    const std::vector<Pose> waypoints = {shifted(X_WT, -distance * approachOf(grasp)), X_WT};
    for (const double opening : handling.width ? std::vector{*handling.width} : gripper.openings(grasp.width)) {
      PickPlan plan{grasp, opening};
      VecX start = program_.robot().reference();
      gripper.poseAt(opening, start);
      planner_.imagineReleased(part_, X_WO_);
      std::vector<VecX> goals;
      attempts_.succeeds(0, [&] { goals = rankedGoals(planner_, X_WT, start); });
      for (const VecX& goal : goals) {
        planner_.imagineReleased(part_, X_WO_);
        if (!attempts_.succeeds(1, [&] { checkRideAlong(planWayOut(program_, waypoints, goal, handling), distance); }))
          continue;
        if (!planDeparture(plan, goal, distance) || !attempts_.maySearch()) continue;
        planner_.imagineReleased(part_, X_WO_);
        if (attempts_.succeeds(3, [&] { plan.approach = planApproach(program_, start, waypoints, goal, handling); }))
          return plan;
      }
    }
    return std::nullopt;
  }

  Program& program_;
  CellPlanner& planner_;
  const PickStep& pick_;
  BodyId part_;
  Pose X_WO_;
  Vec3 lead_;
  Attempts attempts_;
};

/// Goes to a point over the belt that the part has yet to reach, waits for it, and comes down at its speed.
Task meetOnBelt(Program& program, const PickStep& pick, const PlaceStep* next, BodyId part, PickPlan& plan) {
  constexpr double kSpareTime = 0.1;
  constexpr double kLongestWait = 600;
  Cell& cell = program.cell();
  const BeltState& belt = cell.belts.at(pick.track.text);
  const double ramp = BeltTracker::rampLead(belt);
  Trajectory travel;
  double lead = ramp;
  for (int round = 0; round < 5; ++round) {
    plan = PickPlanner(program, pick, part, lead * belt.direction).plan(next);
    travel =
        program.planner().timePaths(std::span(plan.approach.paths).first(1), std::span(plan.approach.moves).first(1));
    const double needed = ramp + belt.speed * travel.duration();
    if (std::abs(needed) <= std::abs(lead)) break;
    lead = needed + belt.speed * kSpareTime;
  }
  program.tracker().begin(belt, lead);
  program.gripper().open(plan.opening);
  co_await follow(program, travel);
  co_await settleGripper(program);
  for (const double deadline = cell.time() + kLongestWait; !program.tracker().isInStep();) {
    if (cell.time() > deadline)
      throw RunError("never ends", fmt::format("'{}' stopped before the part arrived", pick.track.text));
    co_await kNextStep;
  }
  plan.approach.paths.erase(plan.approach.paths.begin());
  plan.approach.moves.erase(plan.approach.moves.begin());
}

}  // namespace

Task runPick(Program& program, const PickStep& pick, const PlaceStep* next) {
  CellRobot& robot = program.robot();
  Cell& cell = program.cell();
  co_await program.tracker().end();
  const BodyId part = cell.bodyNamed(pick.object);
  if (robot.held()) {
    throw RunError("hands full",
                   fmt::format("'{}' cannot pick while it holds '{}'", robot.name(), cell.body(*robot.held()).name));
  }
  PickPlan plan;
  if (pick.track.empty()) {
    plan = PickPlanner(program, pick, part, Vec3::Zero()).plan(next);
    program.gripper().open(plan.opening);
    co_await settleGripper(program);
  } else {
    co_await meetOnBelt(program, pick, next, part, plan);
  }
  co_await follow(program, plan.approach);

  program.gripper().close(pick.force, program.step()->where);
  co_await settleGripper(program);
  if (robot.held() != part) {
    throw RunError("missed part", fmt::format("'{}' did not get hold of '{}'", robot.name(), cell.body(part).name));
  }

  program.planner().look();
  MotionPlan away(robot.reference());
  for (Move move : plan.departure) {
    std::get<Pose>(move.goal).p += program.tracker().frameShift();
    away.add(program.planner(), move);
  }
  robot.loadMayTouch = true;
  co_await follow(program, away);
  robot.loadMayTouch = false;
  co_await program.tracker().end();
}

}  // namespace workcell
