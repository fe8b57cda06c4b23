#include "gui/editor/target_check.hpp"

namespace workcell {
namespace {

constexpr double kInTheTool = 0.01;  ///< m from the TCP to a part's box

}  // namespace

TargetCheck::TargetCheck(const Document& document, const RobotSpec& spec, size_t tool, const StepSpan& span,
                         bool ofPart)
    : planner_(*spec.robot, spec.effectors[tool].tcp), ofPart_(ofPart) {
  const Moment moment(document.recording, span.start);
  Jog arm = document.armAt(spec, moment.sample);
  arm.useTool(tool);
  start_ = arm.q();
  X_WT_ = arm.toolPose();
  findCarried(document, moment, spec);
  CollisionChecker& collisions = planner_.collisions();
  collisions.setRootPose(arm.bodyPose(0));
  if (carried_) collisions.allow(CollisionChecker::kHeldPart, CollisionChecker::kFloor, Allowance::Touch);
  const std::vector<CellBody>& bodies = document.recording.bodies();
  for (int i = 0; i < std::ssize(moment.poses); ++i) {
    const CellBody& body = bodies[i];
    if (!moment.poses[i] || body.owner == spec.name.text || body.kind == CellBody::Kind::Floor) continue;
    const int obstacle = collisions.addObstacle(body.name, body.collisions, *moment.poses[i]);
    if (i == carried_) {
      collisions.hold(obstacle, X_TO_);
    } else if (carried_) {
      collisions.allow(CollisionChecker::kHeldPart, obstacle, Allowance::Touch);
    }
  }
}

/// A part is carried if it is at the TCP and the last step that used the tool took hold. A recording does not say
/// which of several tools a step used, so with those the first alone decides.
void TargetCheck::findCarried(const Document& document, const Moment& moment, const RobotSpec& spec) {
  bool holding = false;
  const double time = document.recording.times()[moment.sample];
  for (const StepSpan& span : document.recording.summary.steps) {
    if (span.robot != spec.name.text || span.start >= time) continue;
    holding = span.name == "pick" || span.name == "grip" || (holding && span.name != "place" && span.name != "release");
  }
  holding = holding || spec.effectors.size() > 1;
  double nearest = kInTheTool;
  for (int i = 0; holding && i < std::ssize(moment.poses); ++i) {
    const CellBody& body = document.recording.bodies()[i];
    if (body.kind != CellBody::Kind::Part || !moment.poses[i]) continue;
    const double distance = bounds(body.collisions).exteriorDistance(moment.poses[i]->inverse() * X_WT_.p);
    if (distance >= nearest) continue;
    nearest = distance;
    carried_ = i;
    X_TO_ = X_WT_.inverse() * *moment.poses[i];
  }
}

TargetCheck::Verdict TargetCheck::check(const Pose& goal, bool anyYaw) const {
  Verdict verdict;
  for (int quarter = 0; quarter < (anyYaw ? 4 : 1); ++quarter) {
    const Pose turned{rotationFromRpy({0, 0, quarter * kPi / 2}) * goal.R, goal.p};
    try {
      return {planner_.goalsAt(ofPart_ ? turned * X_TO_.inverse() : turned, start_)[0]};
    } catch (const MotionError& error) {
      if (verdict.problem.empty()) verdict.problem = error.what();
    }
  }
  return verdict;
}

}  // namespace workcell
