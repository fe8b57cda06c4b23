#include "actions/follow/lead_in.hpp"

#include "actions/follow/path_solver.hpp"
#include "motion/paths/wording.hpp"

namespace workcell {
namespace {

constexpr double kLeadInLength = 0.03;

class LeadInPlanner {
 public:
  LeadInPlanner(Actor& actor, const FollowStep& step, const ToolPath& path, const Pose& X_WF, double hover)
      : actor_(actor),
        planner_(actor.planner()),
        step_(step),
        path_(path),
        X_WF_(X_WF),
        start_(X_WF * path.pose(0) * translation({0, 0, -hover})),
        here_(planFromHere(actor)),
        atWork_(here_.world),
        freeRoll_(step.roll == DrawStep::Roll::Free) {
    atWork_.permits = {{Permit::Side::Tool, path.surfaces()}};
  }

  LeadIn plan() {
    constexpr double kNearAngle = 30 * kDegree;
    freeRoll_ = freeRoll_ || (planner_.hasFewJoints() && !reachesExactly());
    const Pose X_WT = planner_.tcpAt(here_.start);
    const bool near = (X_WT.p - start_.p).norm() < 1.01 * kLeadInLength && turnFrom(X_WT) < kNearAngle;
    return {near ? slideIn(X_WT) : flyIn(), freeRoll_};
  }

 private:
  PoseFreedom freedom() const { return {freeRoll_ ? PoseFreedom::Kind::Spin : PoseFreedom::Kind::None}; }

  double turnFrom(const Pose& X_WT) const {
    return freeRoll_ ? std::acos(std::min(X_WT.R.col(2).dot(start_.R.col(2)), 1.0)) : angleBetween(X_WT.R, start_.R);
  }

  Move lineTo(const Pose& X_WT) const {
    constexpr double kLeadInSpeed = 0.15;
    return {.kind = MoveKind::Line, .goal = X_WT, .speed = kLeadInSpeed, .freedom = freedom()};
  }

  bool reachesExactly() {
    try {
      planner_.goalsAt(atWork_, start_, here_.start);
    } catch (const MotionError& error) {
      return error.kind() != MotionError::Kind::OutOfReach;
    }
    return true;
  }

  /// Where work that moves will be is not known, so the run alone judges a path on it.
  void checkPathFrom(VecX q) {
    constexpr int kStepsToACheck = 2;
    if (!step_.track.empty()) return;
    PathSolver solver(*actor_.robot().spec().robot, actor_.robot().tools.inUse().spec.tcp, freeRoll_);
    const auto count = static_cast<int>(std::lround(kStepsToACheck * path_.span() / path_.pitch()));
    for (int i = 0; i <= count; ++i) {
      const double fraction = static_cast<double>(i) / count;
      const Pose X_WT = X_WF_ * path_.pose(fraction * path_.span());
      solver.step(q, atWork_.X_WR.inverse() * X_WT, fraction, X_WT.p);
      if (const auto hit = i % kStepsToACheck == 0 ? planner_.collision(atWork_, q) : std::nullopt) {
        throw MotionError(describeCollision(*hit) + " " + describePlace(fraction, X_WT.p),
                          MotionError::Kind::Obstructed)
            .at(faultAt(q, *hit));
      }
    }
  }

  MotionPlan slideIn(const Pose& X_WT) {
    constexpr double kStartTolerance = 1e-4;  // m, and tens of rad; so little is made up for on the way
    MotionPlan plan(atWork_, here_.start);
    if ((X_WT.p - start_.p).norm() > kStartTolerance || turnFrom(X_WT) > 10 * kStartTolerance)
      plan.add(planner_, lineTo(start_));
    checkPathFrom(plan.end());
    return plan;
  }

  MotionPlan flyTo(const VecX& goal) {
    checkPathFrom(goal);
    const Pose X_WT = planner_.tcpAt(goal);
    VecX before = goal;
    try {
      before = planner_.planPath(atWork_, goal, lineTo(X_WT * translation({0, 0, -kLeadInLength}))).end();
    } catch (const MotionError&) {
      // With no room behind the start, it goes straight there.
    }
    MotionPlan plan = here_;
    plan.add(planner_, {.goal = before, .blend = kLeadInLength / 3});
    plan.world = atWork_;
    plan.add(planner_, lineTo(X_WT));
    return plan;
  }

  /// A last joint with over a turn of travel may have room for the path only from another turn.
  std::vector<VecX> withOtherTurns(const VecX& goal) const {
    const RobotSpec& spec = actor_.robot().spec();
    const int last = spec.robot->chain(spec.tcp).back();
    const Joint& joint = spec.robot->joint(last);
    std::vector<VecX> goals{goal};
    for (const double position : {goal[last] - 2 * kPi, goal[last] + 2 * kPi}) {
      if (!joint.slides() && position >= joint.lower && position <= joint.upper)
        goals.emplace_back(goal)[last] = position;
    }
    return goals;
  }

  MotionPlan flyIn() {
    constexpr int kMostTries = 12;
    std::optional<MotionError> first;
    int tries = 0;
    for (const VecX& nearest : planner_.goalsAt(atWork_, start_, here_.start, freedom())) {
      for (const VecX& goal : withOtherTurns(nearest)) {
        try {
          if (tries++ < kMostTries) return flyTo(goal);
        } catch (const MotionError& error) {
          if (!first) first = error;
        }
      }
    }
    throw MotionError(*first);
  }

  Actor& actor_;
  CellPlanner& planner_;
  const FollowStep& step_;
  const ToolPath& path_;
  Pose X_WF_;
  Pose start_;
  MotionPlan here_;
  SupposedWorld atWork_;  ///< in which the tool may meet the surfaces under the path
  bool freeRoll_;
};

}  // namespace

LeadIn planLeadIn(Actor& actor, const FollowStep& step, const ToolPath& path, const Pose& X_WF, double hover) {
  return LeadInPlanner(actor, step, path, X_WF, hover).plan();
}

}  // namespace workcell
