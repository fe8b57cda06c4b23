#include "motion/planner.hpp"

#include <fmt/format.h>

#include "kinematics/partial_ik.hpp"
#include "motion/paths/blend.hpp"
#include "motion/paths/cartesian_path.hpp"
#include "motion/paths/free_path.hpp"
#include "motion/paths/loose_path.hpp"
#include "motion/paths/pose_curves.hpp"
#include "motion/paths/wording.hpp"
#include "motion/timing/path_timing.hpp"

namespace workcell {
namespace {

/// Joint vectors this near are the same pose.
constexpr double kNoMotion = 1e-6;
/// m. What a shortened or rounded path keeps at the least, since it would otherwise graze what it passes.
constexpr double kLeastClearance = 0.001;

void requireWithinLimits(const Robot& robot, const VecX& start, const VecX& goal) {
  std::vector<int> moved;
  for (int i = 0; i < robot.dof(); ++i) {
    if (goal[i] != start[i]) moved.push_back(i);
  }
  if (const auto broken = describeBrokenLimit(robot, goal, moved))
    throw MotionError(*broken + " at the goal").at({goal});
}

MotionError alreadyInside(const VecX& start, const Collision& collision, MotionError::Kind kind) {
  return MotionError(fmt::format("{} is already inside {}{}", collision.mover, collision.other, hintFor(collision)),
                     kind)
      .at(faultAt(start, collision));
}

/// A wrist that works right on its limit can follow a curve only if the tool may lean a little.
JointPath followExactlyOrLoosely(const PlacedArm& arm, InverseKinematics& ik, const VecX& start, const PoseCurve& curve,
                                 const PoseFreedom& freedom) {
  try {
    return followCurve(arm, ik, start, curve);
  } catch (const MotionError& exact) {
    try {
      return followLoosely(arm, start, curve, freedom);
    } catch (const MotionError&) {
      throw exact;
    }
  }
}

}  // namespace

std::vector<VecX> polylineOf(const JointPath& path) {
  std::vector<VecX> points{path.start};
  for (const Spline& leg : path.legs) {
    const std::vector<VecX> more = leg.polyline(kPolylineTolerance);
    points.insert(points.end(), more.begin() + 1, more.end());
  }
  return points;
}

VecX pointOnPolyline(std::span<const VecX> polyline, double at) {
  const auto edge = static_cast<size_t>(at);
  const VecX& next = polyline[std::min(edge + 1, polyline.size() - 1)];
  return polyline[edge] + (at - static_cast<double>(edge)) * (next - polyline[edge]);
}

MotionPlanner::MotionPlanner(const Robot& robot, int tip, uint64_t seed)
    : robot_(robot),
      tip_(tip),
      seed_(seed),
      ik_(std::make_unique<InverseKinematics>(robot, tip)),
      collisions_(robot, tip) {}
MotionPlanner::MotionPlanner(MotionPlanner&&) noexcept = default;
MotionPlanner::~MotionPlanner() = default;

Clearance MotionPlanner::contactsAt(const VecX& q) const {
  Clearance clearance;
  collisions_.relaxClearance(q, clearance);
  return clearance;
}

std::vector<Pose> MotionPlanner::posesWithin(const Pose& X_WT, const VecX& near, const PoseFreedom& freedom) const {
  constexpr int kStarts = 24;         // few, as a pick asks about hundreds of poses
  constexpr double kSamePose = 1e-4;  // m and rad
  std::vector<Pose> poses;
  for (const IkResult& result :
       PartialIk(robot_, tip_, freedom).search(collisions_.rootPose().inverse() * X_WT, near, seed_, kStarts)) {
    const Pose pose = arm().tipPose(result.q);
    const auto same = [&](const Pose& other) { return poseError(other, pose).norm() < kSamePose; };
    if (result.converged && std::ranges::none_of(poses, same)) poses.push_back(pose);
  }
  return poses;
}

std::vector<VecX> MotionPlanner::solutionsAt(const Pose& X_WT, const VecX& near, const PoseFreedom& freedom) const {
  const Pose X_RT = collisions_.rootPose().inverse() * X_WT;
  const auto outOfReach = [&](const IkResult& closest) {
    return MotionError::unreachable(fmt::format("the goal at {} is {}", describePoint(X_WT.p), describeMiss(closest)))
        .at({closest.q, X_WT.p});
  };
  if (freedom.kind != PoseFreedom::Kind::None) {
    std::vector<VecX> goals;
    for (IkResult& result :
         PartialIk(robot_, tip_, freedom).search(X_RT, near, seed_, InverseKinematics::kMostStarts)) {
      if (!result.converged) throw outOfReach(result);
      goals.push_back(std::move(result.q));
    }
    return goals;
  }
  std::vector<VecX> goals = ik_->solveAll(X_RT, near, seed_);
  if (goals.empty()) {
    // An arm with under six joints misses a goal that was typed with few digits, so a near miss is accepted. Any other
    // arm needs the closest pose mostly for the error message, and gets few starts: a pick may try hundreds of goals.
    constexpr int kStartsForWording = 20;
    constexpr double kTypedPositionError = 2e-5;  // m
    constexpr double kTypedRotationError = 1e-4;  // rad
    const IkResult closest =
        ik_->closest(X_RT, near, seed_, hasFewJoints() ? InverseKinematics::kMostStarts : kStartsForWording);
    if (closest.positionError <= kTypedPositionError && closest.rotationError <= kTypedRotationError)
      return {closest.q};
    if (closest.rotationError >= freedom.slack) throw outOfReach(closest);
    const IkResult leaning = PartialIk(robot_, tip_, freedom).refine(X_RT, closest.q);
    if (!leaning.converged) throw outOfReach(closest);
    goals.push_back(leaning.q);
  }
  return goals;
}

std::vector<VecX> MotionPlanner::goalsAt(const Pose& X_WT, const VecX& near, const PoseFreedom& freedom) const {
  std::vector<VecX> goals = solutionsAt(X_WT, near, freedom);
  const Clearance contacts = contactsAt(near);
  const VecX nearest = goals[0];
  std::erase_if(goals, [&](const VecX& q) { return collisions_.collision(q, contacts).has_value(); });
  if (goals.empty()) {
    const Collision collision = *collisions_.collision(nearest, contacts);
    throw MotionError(fmt::format("{} at the goal {}", describeCollision(collision), describePoint(X_WT.p)))
        .at(faultAt(nearest, collision));
  }
  return goals;
}

std::vector<VecX> MotionPlanner::jointGoals(const VecX& start, const Move& move) const {
  if (const auto* pose = std::get_if<Pose>(&move.goal)) return goalsAt(*pose, start, move.freedom);
  const VecX& goal = std::get<VecX>(move.goal);
  requireWithinLimits(robot_, start, goal);
  if (const auto collision = collisions_.collision(goal, contactsAt(start))) {
    throw MotionError(describeCollision(*collision) + " at the goal" + hintFor(*collision))
        .at(faultAt(goal, *collision));
  }
  return {goal};
}

JointPath MotionPlanner::planPath(const VecX& start, const Move& move) const {
  if (move.kind == MoveKind::Free) return planFree(start, move);
  if (move.kind == MoveKind::Joint) return planStraight(start, move);
  const Pose from = arm().tipPose(start);
  const auto* pose = std::get_if<Pose>(&move.goal);
  Pose to = pose ? *pose : arm().tipPose(std::get<VecX>(move.goal));
  const PoseFreedom& freedom = move.freedom;
  if (freedom.kind == PoseFreedom::Kind::Spin) to.R = shortestTurn(from.R * freedom.axis, to.R * freedom.axis) * from.R;
  const PoseCurve curve = move.kind == MoveKind::Line ? lineBetween(from, to) : arcBetween(from, move.via, to);
  if (freedom.kind == PoseFreedom::Kind::None && freedom.slack == 0) return planCurve(start, curve);
  const bool mayBeExact = freedom.kind == PoseFreedom::Kind::None && !hasFewJoints();
  JointPath path = mayBeExact ? followExactlyOrLoosely(arm(), *ik_, start, curve, freedom)
                              : followLoosely(arm(), start, curve, freedom);
  requireFree(path);
  return path;
}

JointPath MotionPlanner::planCurve(const VecX& start, const PoseCurve& curve) const {
  JointPath path = followCurve(arm(), *ik_, start, curve);
  requireFree(path);
  return path;
}

JointPath MotionPlanner::planStraight(const VecX& start, const Move& move) const {
  const std::vector<VecX> goals = jointGoals(start, move);
  if ((goals[0] - start).norm() < kNoMotion) return {start};
  const auto straightTo = [&](const VecX& goal) {
    JointPath path{start, {Spline::line(start, goal)}};
    requireFree(path);
    return path;
  };
  const VecX cheapest = travelFrom(start).ranked(goals)[0].q;
  try {
    return straightTo(cheapest);
  } catch (const MotionError&) {
    if (cheapest == goals[0]) throw;
    return straightTo(goals[0]);
  }
}

/// Within the tightest limit on the tool's tilt that leaves a way.
std::optional<JointPath> MotionPlanner::searchFree(const VecX& start, const std::vector<RankedGoal>& goals,
                                                   const Clearance& clearance, const Move& move) const {
  constexpr int kTriesForPreference = 500;
  constexpr double kWorthwhileDetour = 1.5;  // times the joint travel of a way that does not keep the preferred tilt
  if (goals.empty()) return std::nullopt;
  const Chain chain(robot_, tip_);
  const Random random(seed_, "free move");
  const auto within = [&](double margin, int tries) {
    const TiltLimit tilt(chain, collisions_.rootPose(), start, goals[0].q, margin);
    return findFreePath(chain, collisions_, clearance, start, goals, random, {&tilt, tries});
  };
  std::optional<JointPath> level;
  if (move.preferredTilt < move.tilt) level = within(move.preferredTilt, kTriesForPreference);
  if (level && level->length() < kWorthwhileDetour * (level->end() - start).norm()) return level;
  std::optional<JointPath> path;
  if (move.tilt < kPi) path = within(move.tilt, SearchLimits().tries);
  if (!path) path = findFreePath(chain, collisions_, clearance, start, goals, random);
  return level && (!path || level->length() < kWorthwhileDetour * path->length()) ? level : path;
}

JointPath MotionPlanner::planFree(const VecX& start, const Move& move) const {
  if (const auto collision = collisions_.collision(start, contactsAt(start)))
    throw alreadyInside(start, *collision, MotionError::Kind::NoPath);
  std::vector<RankedGoal> goals = travelFrom(start).ranked(jointGoals(start, move));
  if ((goals[0].q - start).norm() < kNoMotion) return {start};
  // A clearance relaxed for one goal stays relaxed along the whole path, so goals that need more come last.
  Clearance clearance{std::max(move.clearance, kLeastClearance)};
  collisions_.relaxClearance(start, clearance);
  const VecX nearest = goals[0].q;
  for (int round = 0; round < 2 && !goals.empty(); ++round) {
    collisions_.relaxClearance(goals[0].q, clearance);
    for (size_t i = 1; round > 0 && i < goals.size(); ++i) collisions_.relaxClearance(goals[i].q, clearance);
    std::vector<RankedGoal> clear;
    std::vector<RankedGoal> cramped;
    for (RankedGoal& goal : goals)
      (collisions_.collision(goal.q, clearance) ? cramped : clear).push_back(std::move(goal));
    if (auto path = searchFree(start, clear, clearance, move)) return *path;
    goals = std::move(cramped);
  }
  const auto blocked = collisions_.collisionAlong(std::array{start, nearest}, clearance);
  throw MotionError(
      fmt::format("found no way to {} with a clearance of {:g} mm{}", describePoint(arm().tipPose(nearest).p),
                  clearance.distance * 1000,
                  blocked ? "; on the direct way " + describeCollision(*blocked) + hintFor(*blocked) : ""))
      .at(blocked ? faultAt(start + blocked->at * (nearest - start), *blocked)
                  : MotionFault{nearest, arm().tipPose(nearest).p});
}

void MotionPlanner::requireFree(const JointPath& path) const {
  const std::vector<VecX> points = polylineOf(path);
  const auto collision = collisions_.collisionAlong(points, contactsAt(path.start));
  if (!collision) return;
  if (collision->at == 0) throw alreadyInside(path.start, *collision, MotionError::Kind::Obstructed);
  const auto edge = static_cast<size_t>(collision->at);
  const VecX q = pointOnPolyline(points, collision->at);
  double travelled = (q - points[edge]).norm();
  for (size_t i = 0; i < edge; ++i) travelled += (points[i + 1] - points[i]).norm();
  throw MotionError(describeCollision(*collision) + " " + describePlace(travelled / path.length(), arm().tipPose(q).p) +
                        hintFor(*collision),
                    MotionError::Kind::Obstructed)
      .at(faultAt(q, *collision));
}

Trajectory MotionPlanner::timePaths(const Robot& loaded, std::span<const JointPath> paths, std::span<const Move> moves,
                                    const MotionLimits& limits) const {
  Trajectory trajectory(paths.empty() ? VecX() : paths[0].start);
  // The legs since the arm last stood still between two moves.
  std::vector<Spline> legs;
  std::vector<std::optional<Blend>> blends;
  std::vector<size_t> lastLegs;
  for (size_t i = 0; i < paths.size(); ++i) {
    if (paths[i].legs.empty()) {
      trajectory.appendPause(moves[i].duration.value_or(0));
      continue;
    }
    legs.insert(legs.end(), paths[i].legs.begin(), paths[i].legs.end());
    lastLegs.push_back(legs.size() - 1);
    blends.resize(legs.size());
    if (const double radius = moves[i].blend; radius > 0 && i + 1 < paths.size() && !paths[i + 1].legs.empty()) {
      const Spline& next = paths[i + 1].legs[0];
      Clearance clearance{kLeastClearance};
      collisions_.relaxClearance(paths[i].end(), clearance);
      blends.back() = blendBetween(legs.back(), next, lengthWithin(arm(), legs.back(), radius, /*fromEnd=*/true),
                                   lengthWithin(arm(), next, radius, /*fromEnd=*/false), collisions_, clearance);
      if (blends.back()) continue;
    }
    JoinedLegs joined = joinLegs(legs, blends);
    BlendedPath path{std::move(joined.spline)};
    for (const size_t leg : lastLegs) path.moveEnds.push_back(joined.legEnds[leg]);
    const size_t first = i + 1 - lastLegs.size();
    try {
      appendTimed({loaded, tip_, collisions_.rootPose()}, std::move(path), moves.subspan(first, lastLegs.size()),
                  limits, trajectory);
    } catch (const MotionError& error) {
      throw error.inMove(first + error.move());
    }
    legs.clear();
    blends.clear();
    lastLegs.clear();
  }
  return trajectory;
}

}  // namespace workcell
