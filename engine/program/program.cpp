#include "program/program.hpp"

#include "actions/actions.hpp"
#include "cell/run_error.hpp"
#include "core/overloaded.hpp"
#include "motion/motion_error.hpp"
#include "program/logic_steps.hpp"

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

/// Whether a robot does it, and not the program alone.
bool isWork(const Step& step) {
  const auto& action = step.action;
  return !std::holds_alternative<WaitStep>(action) && !std::holds_alternative<WaitForStep>(action) &&
         !std::holds_alternative<SetStep>(action) && !std::holds_alternative<RepeatStep>(action);
}

}  // namespace

Program::Program(Cell& cell, const ProgramSpec& spec, Actor* actor, Trace& trace)
    : cell_(cell), spec_(spec), actor_(actor), log_(cell, trace, spec.owner), task_(run(spec.steps)) {
  const Overloaded declare{[&](const WaitForStep& wait) { cell.signals[wait.signal]; },
                           [&](const SetStep& set) { cell.signals.writable(set.signal); },
                           [&](const RepeatStep& repeat) { endless_ = endless_ || !repeat.times; }, [](const auto&) {}};
  forEachStep(spec.steps, [&](const Step& step) {
    std::visit(declare, step.action);
    hasWork_ = hasWork_ || isWork(step);
  });
}

Task Program::run(std::span<const Step> steps) {
  constexpr int kMostStepsAtOnce = 100'000;
  while (!steps.empty()) {
    if (++stepsAtOnce_ > kMostStepsAtOnce)
      throw RunError(Cause::NeverEnds, "these steps repeat without taking any time; add a 'wait'");
    begin(steps.front());
    Task task = start(steps);
    co_await task;
    log_.end();
  }
}

/// Takes the step at the front off `steps`, with those that go with it.
Task Program::start(std::span<const Step>& steps) {
  const std::span<const Step> all = steps;
  steps = steps.subspan(1);
  const Overloaded start{[&](const MoveStep&) {
                           steps = all.subspan(blendedMoves(all).size());
                           return runMoves(blendedMoves(all));
                         },
                         [&](const GripStep& step) { return actions::grip(*actor_, step); },
                         [&](const ReleaseStep& step) { return actions::release(*actor_, step); },
                         [&](const PickStep& step) { return actions::pick(*actor_, step, nextPlace(steps)); },
                         [&](const PlaceStep& step) { return actions::place(*actor_, step); },
                         [&](const DrawStep& step) { return actions::draw(*actor_, step); },
                         [&](const DriveStep& step) { return actions::drive(*actor_, step); },
                         [&](const WaitStep& step) { return waitSeconds(cell_, step); },
                         [&](const WaitForStep& step) { return waitForSignal(cell_, owner(), step); },
                         [&](const SetStep& step) { return setSignal(cell_, step); },
                         [&](const RepeatStep& step) { return repeat(step); }};
  return std::visit(start, all.front().action);
}

Task Program::runMoves(std::span<const Step> steps) {
  std::vector<MoveStep> moves;
  for (const Step& step : steps) moves.push_back(std::get<MoveStep>(step.action));
  Task task = actions::move(*actor_, moves, [&](size_t move) { begin(steps[move]); });
  co_await task;
}

Task Program::repeat(const RepeatStep& loop) {
  for (int done = 0; !loop.times || done < *loop.times; ++done) {
    co_await run(loop.steps);
    wentRound_ = wentRound_ || !loop.times;
  }
}

void Program::begin(const Step& step) {
  step_ = &step;
  worked_ = worked_ || isWork(step);
  const Name name{step.name, step.where};
  if (actor_ != nullptr) actor_->setStep(name);
  if (!std::holds_alternative<RepeatStep>(step.action)) log_.begin(name);
}

void Program::advance() {
  stepsAtOnce_ = 0;
  try {
    done_ = done_ || task_.advance();
  } catch (const MotionError& error) {
    // A move is planned with those that it blends into. The moves of any other step are its own.
    const Step& failed = step_[std::holds_alternative<MoveStep>(step_->action) ? error.move() : 0];
    throw actor_->failure(error, {failed.name, failed.where});
  }
}

const WaitForStep* Program::blockedOn() const {
  const auto* wait = done_ || step_ == nullptr ? nullptr : std::get_if<WaitForStep>(&step_->action);
  return wait != nullptr && !isMet(cell_, *wait) ? wait : nullptr;
}

}  // namespace workcell
