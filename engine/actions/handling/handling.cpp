#include "actions/handling/handling.hpp"

namespace workcell {

Move straightTo(const Pose& X_WT, const Handling& handling, double blend) {
  Move move = withSpeed({.kind = MoveKind::Line, .goal = X_WT, .blend = blend}, handling.speed);
  move.speed = std::min(move.speed.value_or(kInfinity), handling.approachSpeed);
  return move;
}

double travelCost(const CellPlanner& planner, const VecX& start, const VecX& goal) {
  constexpr double kTipWeight = 5;  // a radian of tipping is as bad as this much joint travel
  const auto tilt = [&](const VecX& q) { return std::acos(std::clamp(planner.tcpAt(q).R(2, 2), -1.0, 1.0)); };
  const double tip = std::abs(tilt((start + goal) / 2) - (tilt(start) + tilt(goal)) / 2);
  return (goal - start).norm() + kTipWeight * tip;
}

std::vector<VecX> rankedGoals(CellPlanner& planner, const SupposedWorld& world, const Pose& X_WT, const VecX& start) {
  std::vector<VecX> goals = planner.goalsAt(world, X_WT, start);
  std::ranges::stable_sort(goals, {}, [&](const VecX& goal) { return travelCost(planner, start, goal); });
  return goals;
}

VecX planWayOut(CellPlanner& planner, const SupposedWorld& world, const std::vector<Pose>& waypoints, const VecX& goal,
                const Handling& handling) {
  MotionPlan backwards(world, goal);
  for (size_t i = waypoints.size() - 1; i-- > 0;) backwards.add(planner, straightTo(waypoints[i], handling));
  return backwards.end();
}

MotionPlan planApproach(CellPlanner& planner, const SupposedWorld& world, const VecX& start,
                        const std::vector<Pose>& waypoints, const VecX& goal, const Handling& handling) {
  const double blend = (waypoints[1].p - waypoints[0].p).norm() / 4;
  Move travel =
      withSpeed({.goal = planWayOut(planner, world, waypoints, goal, handling), .blend = blend}, handling.speed);
  travel.clearance = handling.clearance.value_or(travel.clearance);
  MotionPlan plan(world, start);
  plan.add(planner, travel);
  for (size_t i = 1; i < waypoints.size(); ++i) plan.add(planner, straightTo(waypoints[i], handling));
  return plan;
}

std::vector<Pose> placePoses(Actor& actor, const PlaceStep& place, const Pose& X_WO) {
  const Pose asked = actor.planner().resolve(place.at);
  std::vector<Pose> poses = {asked};
  if (place.at.rpy) return poses;
  // Upright as asked if it can be; else as it now hangs, which is the same unless the part lies on its side.
  const bool upright = asked.R.col(2).dot(X_WO.R.col(2)) > 0.99;
  for (const Mat3& R : upright ? std::vector{asked.R} : std::vector{asked.R, X_WO.R}) {
    for (const double turn : {0, 90, -90, 180, 45, -45, 135, -135}) {
      if (turn != 0 || R != asked.R) poses.push_back({rotationFromRpy({0, 0, turn * kDegree}) * R, asked.p});
    }
  }
  return poses;
}

}  // namespace workcell
