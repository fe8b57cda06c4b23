#include "actions/handling/handling.hpp"

#include "motion/paths/wording.hpp"

namespace workcell {

Move straightTo(const CellPlanner& planner, const Pose& X_WT, const Handling& handling, double blend) {
  Move move = withSpeed({.kind = MoveKind::Line, .goal = X_WT, .blend = blend}, handling.speed);
  constexpr double kWidestSway = 30 * kDegree;  // of an arm that cannot move straight without turning its tool
  move.freedom.slack = planner.hasFewJoints() ? kWidestSway : kLeanSlack;
  move.approachSpeed = handling.approachSpeed;
  return move;
}

Move retreatTo(const CellPlanner& planner, const Pose& X_WT, const Handling& handling, double blend) {
  Move move = straightTo(planner, X_WT, handling, blend);
  move.approachSpeed = handling.retreatSpeed.value_or(handling.approachSpeed);
  return move;
}

std::vector<RankedGoal> rankedGoals(CellPlanner& planner, const SupposedWorld& world, const Pose& X_WT,
                                    const VecX& start) {
  std::vector<VecX> goals = planner.goalsAt(world, X_WT, start, {.slack = kLeanSlack});
  return planner.travelFrom(start).ranked(std::move(goals));
}

void requireFingersClear(Actor& actor, SupposedWorld world, BodyId part, const VecX& q, double from, double to) {
  constexpr double kGapStep = 0.002;  // m, which is 1 mm for each pad
  if (!actor.gripper().closingAxis()) return;
  world.permits.push_back({Permit::Side::Tool, {part}});
  const double widest = actor.gripper().openings(0).front();
  const double first = std::min(from, widest);
  const double last = std::min(to, widest);
  std::vector<VecX> poses(2 + static_cast<size_t>(std::abs(last - first) / kGapStep), q);
  for (size_t i = 0; i < poses.size(); ++i)
    actor.gripper().poseAt(std::lerp(first, last, static_cast<double>(i) / static_cast<double>(poses.size() - 1)),
                           poses[i]);
  if (const auto hit = actor.planner().collision(world, poses))
    throw MotionError(hit->mover + " would hit " + hit->other +
                      (to < from ? " as the tool closes" : " as the tool opens"))
        .at(faultAt(poses.back(), *hit));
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
  travel.preferredTilt = kPreferredTilt;
  MotionPlan plan(world, start);
  plan.add(planner, travel);
  for (size_t i = 1; i < waypoints.size(); ++i) plan.add(planner, straightTo(planner, waypoints[i], handling));
  return plan;
}

}  // namespace workcell
