#include "actions/handling/place_plan.hpp"

#include <fmt/format.h>
#include "actions/handling/clearing.hpp"
#include "motion/paths/wording.hpp"

namespace workcell {
namespace {

class PlacePlanner {
 public:
  PlacePlanner(Actor& actor, const PlaceStep& place, BodyId part, bool wasIdle)
      : actor_(actor),
        planner_(actor.planner()),
        place_(place),
        part_(part),
        world_(planner_.snapshot()),
        X_TO_(world_.held->X_TO),
        attitudes_(attitudesFor(wasIdle)) {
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
  /// On the face that is lowest now, else as it was picked. An idle tool only hangs as the others need it to.
  /// A part that was seen lying askew may also end on the face opposite the tool, as from a heap.
  std::vector<Mat3> attitudesFor(bool wasIdle) const {
    constexpr double kSameWayUp = 0.99;  // cos 8°
    std::vector turned{actor_.cell().world.pose(part_).R, actor_.robot().payload.hold().R_WO};
    if (wasIdle) std::swap(turned[0], turned[1]);
    constexpr double kSquare = 0.99;  // cos 8°
    if (actor_.robot().payload.hold().believed && turned[1].row(2).cwiseAbs().maxCoeff() < kSquare)
      turned.emplace_back(rotationWithZ(-Vec3::UnitZ()) * rotationWithZ(actor_.gripper().outward()).transpose() *
                          X_TO_.R);
    std::vector<Mat3> all;
    for (const Mat3& R_WO : turned) {
      for (const Mat3& attitude : placeAttitudes(actor_, place_, part_, R_WO)) {
        const auto same = [&](const Mat3& other) { return other.row(2).dot(attitude.row(2)) > kSameWayUp; };
        if (std::ranges::none_of(all, same)) all.push_back(attitude);
      }
    }
    return all;
  }

  /// Any turn of the part that the step allows is better than flipping the arm.
  std::optional<PlacePlan> tryPoses() {
    for (const Mat3& attitude : attitudes_) {
      const std::vector<PlacePose> poses = placePoses(actor_, place_, part_, attitude, X_TO_);
      for (const bool flipped : {false, true}) {
        for (const PlacePose& pose : poses) {
          if (auto found = tryPose(pose, flipped)) return found;
        }
      }
    }
    return std::nullopt;
  }

  std::optional<PlacePlan> tryPose(const PlacePose& pose, bool flipped) {
    const VecX& start = actor_.robot().servo.setpoint();
    std::vector<RankedGoal> goals;
    attempts_.succeeds(Stage::Reach, [&] { goals = rankedGoals(planner_, world_, pose.X_WT, start); });
    const TravelCost travel = planner_.travelFrom(start);
    std::erase_if(goals, [&](const RankedGoal& goal) { return travel.flipsArm(goal.q) != flipped; });
    if (goals.empty()) return std::nullopt;
    const Vec3 outward = pose.X_WT.R * actor_.gripper().outward();
    std::vector<StraightWay> ways;
    if (place_.from != ApproachFrom::Side) {
      ways = waysClear(actor_, world_, goals[0].q, {distance_ * Vec3::UnitZ()},
                       place_.handling.approach ? kRubbingGap : kNeighbourGap);
    }
    const Vec3 raised = kSlideHeight * Vec3::UnitZ();
    if (place_.from != ApproachFrom::Top) ways.push_back({raised, raised - distance_ * outward});
    for (const StraightWay& way : ways) {
      std::vector<Pose> waypoints{pose.X_WT};
      for (const Vec3& shift : way) waypoints.insert(waypoints.begin(), shifted(pose.X_WT, shift));
      if (auto found = tryWay(waypoints, goals, pose.X_WO, outward)) return found;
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
      const double distance = place_.handling.retreat.value_or(distance_);
      plan.retreat.push_back(retreatTo(planner_, shifted(clear, -distance * outward), place_.handling));
      return planOpening(plan, q, outward);
    });
  }

  bool planOpening(PlacePlan& plan, VecX q, const Vec3& outward) {
    constexpr double kTipMargin = 0.001;  // m; a fingertip that rises as it opens may clip a corner between two checks
    const Gripper& gripper = actor_.gripper();
    const std::optional<double>& width = place_.handling.width;
    const SupposedWorld released = world_.withPartAt(part_, plan.X_WO);
    SupposedWorld deeper = released;
    deeper.X_WR.p += kTipMargin * outward;
    return std::ranges::any_of(width ? std::vector{*width} : gripper.openings(gripper.opening()), [&](double opening) {
      plan.opening = opening;
      gripper.poseAt(opening, q);
      return attempts_.succeeds(Stage::FirstStraightWay, [&] {
        requireFingersClear(actor_, deeper, part_, q, gripper.opening(), opening);
        MotionPlan away(released, q);
        // A fixed pad touches the part until the tool has stepped aside.
        const bool stepsAside = plan.retreat.size() > 1;
        if (stepsAside) away.add(planner_, plan.retreat.front());
        if (const auto hit = planner_.collision(released, away.end())) {
          throw MotionError(fmt::format("{} would hit {} as the tool opens", hit->mover, hit->other))
              .at(faultAt(away.end(), *hit));
        }
        away.add(planner_, plan.retreat.back());
      });
    });
  }

  std::optional<PlacePlan> tryWay(const std::vector<Pose>& waypoints, const std::vector<RankedGoal>& goals,
                                  const Pose& X_WO, const Vec3& outward) {
    const VecX& start = actor_.robot().servo.setpoint();
    PlacePlan plan{.X_WO = X_WO, .X_TO = X_TO_};
    for (const RankedGoal& ranked : goals) {
      const VecX& goal = ranked.q;
      if (!planRetreat(plan, goal, waypoints.back(), outward)) continue;
      if (!attempts_.succeeds(Stage::SecondStraightWay,
                              [&] { planWayOut(planner_, world_, waypoints, goal, place_.handling); }) ||
          !attempts_.maySearch())
        continue;
      if (attempts_.succeeds(Stage::Approach, [&] {
            plan.approach = planApproach(planner_, world_, start, waypoints, goal, place_.handling);
          }))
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
  std::vector<Mat3> attitudes_;
  double distance_ = 0;
  Attempts attempts_;
};

}  // namespace

PlacePlan planPlace(Actor& actor, const PlaceStep& place, BodyId part, bool wasIdle) {
  return PlacePlanner(actor, place, part, wasIdle).plan();
}

}  // namespace workcell
