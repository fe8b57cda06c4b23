#include "actions/actor.hpp"

#include <fmt/format.h>

#include "actions/fault_site.hpp"

namespace workcell {
namespace {

Cause causeOf(MotionError::Kind kind) {
  switch (kind) {
    case MotionError::Kind::OutOfReach:
      return Cause::OutOfReach;
    case MotionError::Kind::TorqueLimit:
      return Cause::TorqueLimit;
    case MotionError::Kind::TooFast:
      return Cause::TooFast;
    case MotionError::Kind::NoPath:
    case MotionError::Kind::Obstructed:
      break;
  }
  return Cause::NoPath;
}

}  // namespace

Actor::Actor(Cell& cell, CellRobot& robot, Trace& trace)
    : cell_(cell),
      robot_(robot),
      trace_(trace),
      tracker_(cell, robot),
      planners_(robot.tools.all().size()),
      log_(cell, trace, robot.spec().name) {}

/// Made on first use, as a robot that never plans need not prepare its shapes.
CellPlanner& Actor::planner() {
  const size_t tool = robot_.tools.indexInUse();
  return planners_[tool] ? *planners_[tool] : planners_[tool].emplace(cell_, robot_, tracker_, tool);
}

Gripper& Actor::gripper() const {
  if (robot_.gripper() != nullptr) return *robot_.gripper();
  throw RunError(Cause::NoGripper,
                 fmt::format("the tool of {} has no two pads that close on each other; the links that reach farthest "
                             "out were tried, against each other and against the palm. Name them in 'pads'; each needs "
                             "a collision shape, and a joint that slides needs limits",
                             quotedToolName(robot_.spec(), robot_.tools.inUse().spec)));
}

void Actor::declareTracking(const Name& tracked) {
  if (tracked.empty() || cell_.encoders.find(tracked.text) != nullptr) return;
  cell_.bodies.noteTracking(robot_.plant.root(), cell_.bodies.linkOf(cell_.frames.body(tracked)));
}

void Actor::noteLimit(ActiveLimit limit) {
  const double end = cell_.time() + cell_.step();
  if (lastLimit_) {
    LimitSpan& last = trace_.limits[*lastLimit_];
    if (last.end > cell_.time() + cell_.step() / 2) return;
    if (last.limit == limit && last.end > cell_.time() - cell_.step() / 2) {
      last.end = end;
      return;
    }
  }
  if (trace_.steps.size() >= kMostListedSteps) return;
  lastLimit_ = trace_.limits.size();
  trace_.limits.push_back({name(), limit, cell_.time(), end});
}

void Actor::start(const Name& step, Task action) {
  step_ = step;
  log_.begin(step);
  action_.emplace(std::move(action));
}

void Actor::advance() {
  try {
    if (action_ && action_->advance()) {
      action_.reset();
      log_.end();
    }
  } catch (const MotionError& error) {
    throw failure(error, step_);
  }
  tracker_.update();
}

RunError Actor::failure(const MotionError& error, const Name& step) const {
  const Pose X_WR = translation(tracker_.frameShift()) * robot_.plant.rootPose();
  return RunError(causeOf(error.kind()), fmt::format("'{}' cannot {}: {}", name(), step.text, error.what()),
                  step.where.line)
      .at(siteOfFault(cell_, robot_, X_WR, error.fault()));
}

}  // namespace workcell
