#include "program/program.hpp"

#include <fmt/format.h>

#include <utility>

#include "actions/actions.hpp"
#include "cell/run_error.hpp"
#include "core/overloaded.hpp"
#include "motion/motion_error.hpp"

namespace workcell {
namespace {

bool blendsInto(const MoveStep& move, const Step& step) {
  const auto* next = std::get_if<MoveStep>(&step.action);
  return move.blend > 0 && next != nullptr && next->track.text == move.track.text && !next->untilContact;
}

/// The move at the front, with those that it blends into.
std::span<const Step> blendedMoves(std::span<const Step> steps) {
  size_t count = 1;
  while (count < steps.size() && blendsInto(std::get<MoveStep>(steps[count - 1].action), steps[count])) ++count;
  return steps.first(count);
}

const PlaceStep* nextPlace(std::span<const Step> steps) {
  for (const Step& step : steps) {
    if (const auto* place = std::get_if<PlaceStep>(&step.action)) return place;
    if (std::holds_alternative<ReleaseStep>(step.action)) break;
  }
  return nullptr;
}

Task startStep(Program& program, std::span<const Step>& steps) {
  const std::span<const Step> all = steps;
  steps = steps.subspan(1);
  const Overloaded start{[&](const MoveStep&) {
                           steps = all.subspan(blendedMoves(all).size());
                           return runMoves(program, blendedMoves(all));
                         },
                         [&](const PickStep& pick) { return runPick(program, pick, nextPlace(steps)); },
                         [&](const auto& step) { return runStep(program, step); }};
  return std::visit(start, all.front().action);
}

}  // namespace

Program::Program(Cell& cell, const ProgramSpec& spec, CellRobot* robot, Trace& trace)
    : cell_(cell), spec_(spec), robot_(robot), trace_(trace), task_(run(spec.steps)) {
  const Overloaded declare{[&](const WaitForStep& wait) { cell.signal(wait.signal); },
                           [&](const SetStep& set) { cell.signal(set.signal); },
                           [&](const RepeatStep& repeat) { endless_ = endless_ || !repeat.times; }, [](const auto&) {}};
  forEachStep(spec.steps, [&](const Step& step) { std::visit(declare, step.action); });
  if (robot != nullptr && !robot->spec().armJoints.empty())
    planner_.emplace(cell, *robot, tracker_.emplace(cell, *robot));
}

Task Program::run(std::span<const Step> steps) {
  constexpr int kMostStepsAtOnce = 100'000;
  while (!steps.empty()) {
    if (++stepsAtOnce_ > kMostStepsAtOnce)
      throw RunError("never ends", "these steps repeat without taking any time; add a 'wait'");
    begin(steps.front());
    Task task = startStep(*this, steps);
    co_await task;
    endSpan();
  }
}

void Program::begin(const Step& step) {
  endSpan();
  step_ = &step;
  if (std::holds_alternative<RepeatStep>(step.action)) return;
  constexpr size_t kMostListedSteps = 100'000;
  if (trace_.steps.size() >= kMostListedSteps) {
    if (std::exchange(unlisted_, true)) return;
    return cell_.warn(spec_.owner.where, fmt::format("only the first {} steps of a run are listed", kMostListedSteps));
  }
  span_ = trace_.steps.size();
  trace_.steps.push_back({owner(), step.where.line, step.name, cell_.time(), cell_.time(), true});
}

void Program::endSpan() {
  if (!span_) return;
  trace_.steps[*span_].end = cell_.time();
  trace_.steps[*span_].running = false;
  span_.reset();
}

void Program::advance() {
  stepsAtOnce_ = 0;
  try {
    done_ = done_ || task_.advance();
    if (tracker_) tracker_->update();
  } catch (const MotionError& error) {
    // A move is planned with those that it blends into. The moves of any other step are its own.
    const Step& failed = step_[std::holds_alternative<MoveStep>(step_->action) ? error.move() : 0];
    throw RunError(error.outOfReach() ? "out of reach" : "no path",
                   fmt::format("'{}' cannot {}: {}", owner(), failed.name, error.what()), failed.where.line);
  }
}

const WaitForStep* Program::blockedOn() const {
  const auto* wait = done_ || step_ == nullptr ? nullptr : std::get_if<WaitForStep>(&step_->action);
  return wait != nullptr && !isMet(cell_, *wait) ? wait : nullptr;
}

Gripper& Program::gripper() const {
  if (robot_->gripper() != nullptr) return *robot_->gripper();
  throw RunError("no gripper", fmt::format("the tool of '{}' has no two pads that close on each other; each needs a "
                                           "collision shape, and its joint needs limits",
                                           owner()));
}

}  // namespace workcell
