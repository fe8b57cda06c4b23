#include "actions/handling/pick_plan.hpp"

#include <fmt/format.h>
#include "actions/handling/clearing.hpp"
#include "actions/handling/grasp_ranking.hpp"
#include "cell/run_error.hpp"
#include "cell/supports.hpp"

namespace workcell {
namespace {

class PickPlanner {
 public:
  PickPlanner(Actor& actor, const PickStep& pick, BodyId part, const Vec3& lead)
      : actor_(actor),
        planner_(actor.planner()),
        pick_(pick),
        part_(part),
        X_WO_(shifted(
            actor.cell().sightings.believedPose(pick.object) * actor.cell().sightings.frameTakenBy(part).inverse(),
            lead)),
        world_(planner_.snapshot()) {
    constexpr double kMovesAlong = 1e-6;  // m²/s, of a part's velocity times the lead
    const std::vector<BodyId> riders = partsRestingOn(actor.cell(), std::array{part});
    for (const BodyId other : actor.cell().bodies.parts()) {
      Pose& X_WO = world_.poses[other];
      if (actor.cell().world.velocity(other, X_WO.p).head<3>().dot(lead) > kMovesAlong) X_WO.p += lead;
    }
    world_.addRiders(part, riders);
    world_ = world_.withPartAt(part, X_WO_);
  }

  PickPlan plan(const PlaceStep* next) {
    std::vector<Grasp> grasps = rankedGrasps(actor_, world_, pick_, part_);
    const std::string& name = actor_.cell().bodies[part_].name;
    if (grasps.empty()) {
      constexpr std::array kSideWords{"", " from the top", " from the side"};
      throw RunError(Cause::NoGrasp, fmt::format("the tool of {} has no grasp that fits '{}'{}", toolNameOf(actor_),
                                                 name, kSideWords.at(static_cast<size_t>(pick_.from))))
          .at({{part_}, actor_.cell().world.pose(part_).p});
    }
    // Grasps that could not be set down are kept for last: the cell may have changed by then.
    std::vector<Grasp> unplaceable;
    const std::vector<Mat3> attitudes = next == nullptr ? std::vector<Mat3>() : attitudesAt(*next);
    for (std::span<Grasp> left = grasps; !left.empty();) {
      std::vector<Grasp> best;
      for (const Grasp& grasp : takeBestGrasps(actor_, world_, pick_, part_, left)) {
        if (!attitudes.empty() && !canPlace(grasp, *next, attitudes)) {
          unplaceable.push_back(grasp);
        } else if (auto found = tryGrasp(best.emplace_back(grasp), Solutions::Best)) {
          return *found;
        }
      }
      for (const Grasp& grasp : best) {
        if (auto found = tryGrasp(grasp, Solutions::Others)) return *found;
      }
    }
    for (const Solutions solutions : {Solutions::Best, Solutions::Others}) {
      for (const Grasp& grasp : unplaceable) {
        if (auto found = tryGrasp(grasp, solutions)) return *found;
      }
    }
    attempts_.fail(fmt::format("none of {} grasps of '{}' works", grasps.size(), name));
  }

 private:
  /// Of the inverse kinematics. Another grasp that is as good is better than a flip of the wrist to reach this one.
  enum class Solutions { Best, Others };

  Vec3 approachOf(const Grasp& grasp) const { return X_WO_.R * grasp.X_OT.R * grasp.approach; }
  Pose toolAt(const Grasp& grasp) const { return X_WO_ * grasp.X_OT * translation(actor_.gripper().sidestep()); }

  /// None if the place's frame does not exist yet.
  std::vector<Mat3> attitudesAt(const PlaceStep& place) {
    try {
      return placeAttitudes(actor_, place, part_, X_WO_.R);
    } catch (const RunError&) {
      return {};
    }
  }

  /// The loose parts that stand right where this one is to go, and so will have been taken away by then.
  std::vector<BodyId> partsAt(const Pose& X_WO) const {
    constexpr double kLargestAlike = 4;  // times its volume; a larger one is a tote to put it in
    const Bodies& bodies = actor_.cell().bodies;
    const Bounds box = bounds(bodies[part_].collisions);
    std::vector<BodyId> parts = bodies.parts();
    std::erase_if(parts, [&](BodyId other) {
      return !box.contains(X_WO.inverse() * (world_.poses[other] * bodies[other].inertia.com)) ||
             bounds(bodies[other].collisions).volume() > kLargestAlike * box.volume();
    });
    return parts;
  }

  bool canPlace(const Grasp& grasp, const PlaceStep& place, const std::vector<Mat3>& attitudes) {
    VecX q = actor_.robot().servo.setpoint();
    actor_.gripper().poseAt(grasp.width, q);
    SupposedWorld holding = world_.holding(part_, grasp.X_OT.inverse());
    return std::ranges::any_of(attitudes, [&](const Mat3& attitude) {
      const std::vector<PlacePose> poses = placePoses(actor_, place, part_, attitude, grasp.X_OT.inverse());
      const std::vector<BodyId> gone = partsAt(poses[0].X_WO);
      holding.permits = {{Permit::Side::Tool, gone}, {Permit::Side::Load, gone}};
      return std::ranges::any_of(poses, [&](const PlacePose& pose) {
        return Attempts().succeeds(Stage::Reach,
                                   [&] { planner_.goalsAt(holding, pose.X_WT, q, {.slack = kLeanSlack}); });
      });
    });
  }

  /// Straight up after a grasp from above; else a little up, and back the way that it came. Unless the step says how
  /// far, it goes on until the part is clear of its neighbours.
  std::vector<StraightWay> waysOut(const SupposedWorld& holding, const VecX& q, const Vec3& approach, double distance) {
    constexpr double kSideLift = 0.02;  // enough to clear a shelf, and little enough to stay under the next
    const bool fromAbove = isFromAbove(approach);
    const std::optional<double>& retreat = pick_.handling.retreat;
    distance = retreat.value_or(distance);
    const bool given = retreat || pick_.handling.approach || (fromAbove && pick_.lift);
    const auto wayOf = [&](double lift) {
      const Vec3 up = lift * Vec3::UnitZ();
      return fromAbove ? StraightWay{up} : StraightWay{up, up - distance * approach};
    };
    const double usual = pick_.lift.value_or(fromAbove ? distance : kSideLift);
    std::vector<StraightWay> ways =
        given ? std::vector(1, wayOf(usual)) : waysClear(actor_, holding, q, wayOf(usual), kNeighbourGap);
    if (!pick_.lift && !(fromAbove && retreat)) ways.push_back(wayOf(usual / 4));
    return ways;
  }

  bool planDeparture(PickPlan& plan, VecX q, double distance) {
    actor_.gripper().poseAt(plan.grasp.width, q);
    const SupposedWorld holding = world_.holding(part_, plan.grasp.X_OT.inverse());
    const Vec3 approach = approachOf(plan.grasp);
    return std::ranges::any_of(waysOut(holding, q, approach, distance), [&](const StraightWay& way) {
      plan.departure.clear();
      for (const Vec3& shift : way)
        plan.departure.push_back(retreatTo(planner_, shifted(toolAt(plan.grasp), shift), pick_.handling));
      if (!isFromAbove(approach)) plan.departure[0].blend = way[0].z() / 2;
      MotionPlan away(holding, q);
      return attempts_.succeeds(Stage::SecondStraightWay, [&] {
        for (const Move& move : plan.departure) away.add(planner_, move);
      });
    });
  }

  /// With the cell a little nearer than it is, as fingers reach farther once they squeeze. The width of a grasp that
  /// the step gives is not known.
  void checkClosing(const Grasp& grasp, const VecX& q, double opening) {
    constexpr double kTipRoom = 0.0007;    // m
    constexpr double kShareOfDepth = 0.2;  // a thin part leaves less
    if (pick_.grasp) return;
    SupposedWorld nearer = world_;
    for (Pose& X_WB : nearer.poses) X_WB.p -= std::min(kTipRoom, kShareOfDepth * grasp.depth) * approachOf(grasp);
    requireFingersClear(actor_, std::move(nearer), part_, q, opening, grasp.width);
  }

  /// On a moving belt the tool rides along while it goes down, grips and comes up, and must have room for that.
  void checkRideAlong(const VecX& hover, double distance) {
    constexpr double kGripAndBrakeTime = 1.2;
    if (pick_.track.empty()) return;
    const BeltState& belt = actor_.cell().encoders.of(pick_.track.text);
    const Handling& handling = pick_.handling;
    const double wayOut = pick_.lift.value_or(handling.retreat.value_or(distance));
    const double time = distance / handling.approachSpeed + kGripAndBrakeTime +
                        wayOut / handling.retreatSpeed.value_or(handling.approachSpeed);
    planner_.planPath(
        world_, hover,
        straightTo(planner_, shifted(planner_.tcpAt(hover), belt.speed * time * belt.direction), pick_.handling));
  }

  std::optional<PickPlan> tryGrasp(const Grasp& grasp, Solutions solutions) {
    constexpr double kShortMargin = 0.015;  // m; a small arm may have no more travel above the part
    const std::optional<double>& given = pick_.handling.approach;
    std::optional<PickPlan> plan = tryGrasp(grasp, solutions, given.value_or(grasp.depth + kApproachMargin));
    return plan || given || !planner_.hasFewJoints() ? plan : tryGrasp(grasp, solutions, grasp.depth + kShortMargin);
  }

  std::optional<PickPlan> tryGrasp(const Grasp& grasp, Solutions solutions, double distance) {
    const Gripper& gripper = actor_.gripper();
    const Handling& handling = pick_.handling;
    const Pose X_WT = toolAt(grasp);
    const std::vector<Pose> waypoints = {shifted(X_WT, -distance * approachOf(grasp)), X_WT};
    for (const double opening : handling.width ? std::vector{*handling.width} : gripper.openings(grasp.width)) {
      if (opening > grasp.room && !handling.width) continue;
      PickPlan plan{grasp, opening};
      VecX start = actor_.robot().servo.setpoint();
      gripper.poseAt(opening, start);
      std::vector<RankedGoal> goals;
      attempts_.succeeds(Stage::Reach, [&] { goals = rankedGoals(planner_, world_, X_WT, start); });
      const size_t first = std::min<size_t>(goals.size(), 1);
      for (const RankedGoal& ranked :
           solutions == Solutions::Best ? std::span(goals).first(first) : std::span(goals).subspan(first)) {
        const VecX& goal = ranked.q;
        const auto checkWayIn = [&] {
          checkClosing(grasp, goal, opening);
          checkRideAlong(planWayOut(planner_, world_, waypoints, goal, handling), distance);
        };
        if (!attempts_.succeeds(Stage::FirstStraightWay, checkWayIn)) continue;
        if (!planDeparture(plan, goal, distance) || !attempts_.maySearch()) continue;
        if (attempts_.succeeds(Stage::Approach, [&] {
              plan.approach = planApproach(planner_, world_, start, waypoints, goal, handling);
            }))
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

PickPlan planPickOfNamed(Actor& actor, const PickStep& pick, const PlaceStep* next, const Vec3& lead) {
  Cell& cell = actor.cell();
  const BodyId part = cell.frames.body(pick.object);
  const std::string& name = cell.bodies[part].name;
  if (!cell.bodies.isPart(part))
    throw RunError(Cause::MissingPart, fmt::format("'{}' is '{}', which is no loose part", pick.object.text, name));
  if (actor.robot().payload.contains(part))
    throw RunError(Cause::HandsFull, fmt::format("'{}' holds '{}' already, in another tool", actor.name(), name));
  cell.sightings.noteTaken(pick.object);
  PickPlan plan = PickPlanner(actor, pick, part, lead).plan(next);
  plan.part = part;
  plan.isExact = cell.sightings.isExact(pick.object);
  return plan;
}

}  // namespace

/// Where a camera has seen several parts, one that cannot be picked gives way to the next. If none can, the first
/// tells why.
PickPlan planPick(Actor& actor, const PickStep& pick, const PlaceStep* next, const Vec3& lead) {
  std::exception_ptr firstRefusal;
  do {
    try {
      return planPickOfNamed(actor, pick, next, lead);
    } catch (const std::runtime_error&) {
      if (!firstRefusal) firstRefusal = std::current_exception();
    }
  } while (actor.cell().sightings.passOver(pick.object.text));
  std::rethrow_exception(firstRefusal);
}

}  // namespace workcell
