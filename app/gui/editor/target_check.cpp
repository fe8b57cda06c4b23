#include "gui/editor/target_check.hpp"

#include "core/text.hpp"
#include "gui/editor/placing.hpp"
#include "scene/mounting.hpp"

namespace workcell {
namespace {

constexpr double kInTheTool = 0.01;  ///< m from the TCP to a part's box

bool sceneAllows(const Scene& scene, const CellBody& one, const CellBody& other) {
  const auto names = [](const Name& name, const CellBody& body) {
    return matchesGlob(name.text, body.name) || matchesGlob(name.text, body.owner);
  };
  return std::ranges::any_of(scene.allow, [&](const std::vector<Name>& pair) {
    return (names(pair[0], one) && names(pair[1], other)) || (names(pair[1], one) && names(pair[0], other));
  });
}

}  // namespace

TargetCheck::TargetCheck(const Document& document, const RobotSpec& spec, size_t tool, double time, bool ofPart)
    : robot_(*spec.robot),
      root_(static_cast<int>(document.firstBody(spec.name.text).value_or(0))),
      planner_(*spec.robot, spec.effectors[tool].tcp),
      ofPart_(ofPart) {
  const Moment moment(document.recording, time);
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
    if (!moment.poses[i] || isMountedOn(*document.scene, bearerOf(*document.scene, body), spec) ||
        body.kind == CellBody::Kind::Floor)
      continue;
    const int obstacle = collisions.addObstacle(body.name, body.collisions, *moment.poses[i]);
    obstacles_[body.name] = {obstacle, i};
    for (int own = CollisionChecker::kHeldPart; own < robot_.bodyCount(); ++own) {
      if ((own >= 0 || carried_) && sceneAllows(*document.scene, bodies[own < 0 ? *carried_ : root_ + own], body))
        listed_.emplace_back(own, obstacle);
    }
    if (i == carried_) {
      collisions.hold(obstacle, X_TO_);
    } else if (carried_) {
      collisions.allow(CollisionChecker::kHeldPart, obstacle, Allowance::Touch);
    }
  }
  allowListed();
}

void TargetCheck::allowListed() {
  for (const auto& [own, obstacle] : listed_) planner_.collisions().allow(own, obstacle, Allowance::Any);
}

/// The checker gives one collision at a time, so each is allowed in turn.
std::vector<std::array<int, 2>> TargetCheck::collisionsAt(const VecX& q) {
  constexpr size_t kMostShown = 12;
  CollisionChecker& checker = planner_.collisions();
  checker.clearAllowances();
  for (int own = CollisionChecker::kHeldPart; own < robot_.bodyCount(); ++own)
    checker.allow(own, CollisionChecker::kEveryObstacle, Allowance::Touch);
  allowListed();
  const auto ownBody = [&](const std::string& name) {
    const std::optional<int> link = robot_.findLink(name);
    return link ? robot_.placement(*link).body : CollisionChecker::kHeldPart;
  };
  const auto inRun = [&](int own) { return own >= 0 ? root_ + own : carried_.value_or(0); };
  std::vector<std::array<int, 2>> pairs;
  for (std::optional<Collision> hit; pairs.size() < kMostShown && (hit = checker.collision(q));) {
    const int mover = ownBody(hit->mover);
    const auto obstacle = obstacles_.find(hit->other);
    if (hit->ofOwnLinks || (obstacle == obstacles_.end() && robot_.findLink(hit->other))) {
      checker.allowOwn(mover, ownBody(hit->other), Allowance::Any);
      pairs.push_back({inRun(mover), inRun(ownBody(hit->other))});
      continue;
    }
    const Obstacle other = obstacle == obstacles_.end() ? Obstacle{CollisionChecker::kFloor, 0} : obstacle->second;
    checker.allow(mover, other.number, Allowance::Any);
    pairs.push_back({inRun(mover), other.body});
  }
  return pairs;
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
