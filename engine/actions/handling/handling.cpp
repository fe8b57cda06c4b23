#include "actions/handling/handling.hpp"

namespace workcell {

Move straightTo(const CellPlanner& planner, const Pose& X_WT, const Handling& handling, double blend) {
  Move move = withSpeed({.kind = MoveKind::Line, .goal = X_WT, .blend = blend}, handling.speed);
  constexpr double kWidestSway = 30 * kDegree;  // of an arm that cannot move straight without turning its tool
  move.freedom.slack = planner.hasFewJoints() ? kWidestSway : kLeanSlack;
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
  std::vector<VecX> goals = planner.goalsAt(world, X_WT, start, {.slack = kLeanSlack});
  std::ranges::stable_sort(goals, {}, [&](const VecX& goal) { return travelCost(planner, start, goal); });
  return goals;
}

VecX planWayOut(CellPlanner& planner, const SupposedWorld& world, const std::vector<Pose>& waypoints, const VecX& goal,
                const Handling& handling) {
  MotionPlan backwards(world, goal);
  for (size_t i = waypoints.size() - 1; i-- > 0;) backwards.add(planner, straightTo(planner, waypoints[i], handling));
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
  for (size_t i = 1; i < waypoints.size(); ++i) plan.add(planner, straightTo(planner, waypoints[i], handling));
  return plan;
}

}  // namespace workcell
