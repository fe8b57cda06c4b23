#include "program/program.hpp"

#include <fmt/format.h>

#include "actions/actions.hpp"
#include "cell/run_error.hpp"
#include "core/overloaded.hpp"
#include "motion/motion_error.hpp"
#include "program/locate_step.hpp"
#include "program/logic_steps.hpp"
#include "scene_file/programs.hpp"

namespace workcell {
namespace {

bool blendsInto(const MoveStep& move, const MoveStep& next) {
  return next.track.text == move.track.text && next.tool.text == move.tool.text && !next.untilContact;
}

/// A value that only the run could know fails the run, and does not end it without a report.
template <class Action>
auto failingOnBadValues(Action action) {
  try {
    return action();
  } catch (const InputError& error) {
    throw RunError(Cause::BadValue, error.cause(), error.where().line);
  }
}

/// The moves of the same tool that come next, with no other work between them than gripping and letting go.
std::vector<MoveStep> movesAhead(StepCursor ahead, const Name& tool,
                                 const std::function<Step(const ScopedStep&)>& read) {
  constexpr int kFarthestLook = 20;
  std::vector<MoveStep> moves;
  try {
    for (int i = 0; i < kFarthestLook; ++i) {
      const std::optional<ScopedStep> at = ahead.next();
      if (!at || std::holds_alternative<WaitForStep>(at->step->action)) break;
      const auto& kind = at->step->action;
      if (!isWork(*at->step) || std::holds_alternative<GripStep>(kind) || std::holds_alternative<ReleaseStep>(kind))
        continue;
      if (!std::holds_alternative<MoveStep>(kind)) break;
      MoveStep move = std::get<MoveStep>(read(*at).action);
      if (move.tool.text != tool.text) break;
      moves.push_back(std::move(move));
    }
  } catch (const std::runtime_error&) {
    return moves;  // the fault shows when the program gets there
  }
  return moves;
}

/// The `place` that will set down what this `pick` takes.
const PlaceStep* nextPlace(std::span<const Step> steps, const RobotSpec& robot, const PickStep& pick) {
  const auto isItsTool = [&](const Name& tool) {
    return robot.effectorIndex(tool) == robot.effectorIndex(pick.handling.tool);
  };
  for (const Step& step : steps) {
    if (const auto* place = std::get_if<PlaceStep>(&step.action); place != nullptr && isItsTool(place->handling.tool))
      return place;
    if (const auto* release = std::get_if<ReleaseStep>(&step.action); release != nullptr && isItsTool(release->tool))
      break;
  }
  return nullptr;
}

}  // namespace

Program::Program(Cell& cell, const ProgramSpec& spec, Actor* actor, Trace& trace)
    : cell_(cell),
      spec_(spec),
      actor_(actor),
      trace_(trace),
      log_(cell, trace, spec.owner),
      rounds_(cell, trace, spec.owner.text),
      cursor_(cell, spec.steps,
              Scope(cell.scene(),
                    [this](const Name& signal) {
                      ++signalReads_;
                      return cell_.signals.read(signal);
                    })),
      task_(run()) {
  for (const auto& [signal, kind] : spec.signals) {
    if (kind == SignalUse::Kind::Set) cell.signals.writable(signal);
    if (kind == SignalUse::Kind::Awaited) cell.signals[signal];
    if (kind == SignalUse::Kind::Tested) cell.signals.declareUnlessLogged(signal);
  }
  for (const Name& tracked : spec.tracked) actor->declareTracking(tracked);
}

void Program::warnAboutUnsetSignals() const {
  for (const auto& [signal, kind] : spec_.signals) {
    if (kind == SignalUse::Kind::Tested && cell_.signals.isNeverSet(signal.text))
      cell_.warn(signal.where, fmt::format("no step or device sets the signal '{}', so it stays 0", signal.text));
  }
}

Step Program::read(const ScopedStep& at) const {
  Warnings saidOnLoading;
  const RobotSpec* robot = actor_ == nullptr ? nullptr : &actor_->robot().spec();
  return failingOnBadValues([&] { return readStep(*at.step, at.scope, robot, saidOnLoading); });
}

Task Program::run() {
  while (true) {
    const std::optional<ScopedStep> at = failingOnBadValues([this] { return cursor_.next(); });
    rounds_.enter(cursor_.openRounds());
    if (!at) co_return;
    stepsDone_ = cursor_.outermostStep();
    noteRound();
    Step step = read(*at);
    running_.clear();
    begin(running_.emplace_back(std::move(step)));
    if (const auto* setting = std::get_if<SetStep>(&step_->action)) {
      set(*setting);
    } else {
      Task task = start(*step_);
      co_await task;
    }
    log_.end();
  }
}

Task Program::start(const Step& step) {
  const Overloaded start{[&](const MoveStep&) { return runMoves(); },
                         [&](const GripStep& it) { return actions::grip(*actor_, it); },
                         [&](const ReleaseStep& it) { return actions::release(*actor_, it); },
                         [&](const PickStep& it) { return runPick(it); },
                         [&](const PlaceStep& it) { return actions::place(*actor_, it); },
                         [&](const DrawStep& it) { return actions::draw(*actor_, it); },
                         [&](const FollowStep& it) { return actions::followPath(*actor_, it); },
                         [&](const PlayStep& it) { return actions::play(*actor_, it); },
                         [&](const DriveStep& it) { return actions::drive(*actor_, it); },
                         [&](const LocateStep& it) { return locate(cell_, trace_, it); },
                         [&](const WaitStep& it) { return waitSeconds(cell_, it); },
                         [&](const WaitForStep& it) { return waitForSignal(cell_, owner(), it); },
                         [&](const auto&) -> Task { throw std::logic_error("no action does the step " + step.name); }};
  return std::visit(start, step.action);
}

/// Adds the moves that the running one blends into. The arm stops where a signal or a `repeat` decides what follows.
void Program::gatherBlends() {
  constexpr size_t kMostBlendedMoves = 10'000;
  setsAt_.assign(1, {});
  roundsAt_.assign(1, cursor_.openRounds());
  const auto last = [this]() -> const MoveStep& { return std::get<MoveStep>(running_.back().action); };
  try {
    while (last().blend > 0 && running_.size() < kMostBlendedMoves) {
      const int64_t readsBefore = signalReads_;
      StepCursor ahead = cursor_;
      std::vector<ScopedStep> sets;
      std::optional<ScopedStep> at;
      while ((at = ahead.next()) && std::holds_alternative<SetStep>(at->step->action)) sets.push_back(*at);
      if (!at || !std::holds_alternative<MoveStep>(at->step->action)) return;
      Step next = read(*at);
      if (signalReads_ != readsBefore || ahead.repeatTurns() != cursor_.repeatTurns()) return;
      if (!blendsInto(last(), std::get<MoveStep>(next.action))) return;
      running_.push_back(std::move(next));
      setsAt_.push_back(std::move(sets));
      cursor_ = std::move(ahead);
      roundsAt_.push_back(cursor_.openRounds());
    }
  } catch (const std::runtime_error&) {
    return;  // the fault shows when the program gets there
  }
}

Task Program::runMoves() {
  gatherBlends();
  step_ = running_.data();
  std::vector<MoveStep> moves;
  for (const Step& step : running_) moves.push_back(std::get<MoveStep>(step.action));
  const std::vector<MoveStep> ahead =
      movesAhead(cursor_, moves[0].tool, [this](const ScopedStep& at) { return read(at); });
  const std::function<void(size_t)> onMove = [this](size_t move) {
    for (const ScopedStep& at : setsAt_[move]) {
      const Step step = read(at);
      log_.begin({step.name, step.where});
      set(std::get<SetStep>(step.action));
    }
    rounds_.enter(roundsAt_[move]);
    begin(running_[move]);
  };
  Task task = actions::move(*actor_, moves, onMove, ahead);
  co_await task;
}

/// The next few steps that let go of a part, if the signals stay as they are.
std::vector<Step> Program::handlingAhead() const {
  constexpr int kFarthestLook = 1000;
  constexpr size_t kMostFound = 4;
  std::vector<Step> found;
  StepCursor ahead = cursor_;
  try {
    for (int i = 0; i < kFarthestLook && found.size() < kMostFound; ++i) {
      const std::optional<ScopedStep> at = ahead.next();
      if (!at) break;
      const auto& kind = at->step->action;
      if (std::holds_alternative<PlaceStep>(kind) || std::holds_alternative<ReleaseStep>(kind))
        found.push_back(read(*at));
    }
  } catch (const std::runtime_error&) {
    return found;  // the fault shows when the program gets there
  }
  return found;
}

Task Program::runPick(const PickStep& pick) {
  const std::vector<Step> ahead = handlingAhead();
  Task task = (pick.any.empty() ? actions::pick : actions::pickAny)(*actor_, pick,
                                                                    nextPlace(ahead, actor_->robot().spec(), pick));
  co_await task;
}

void Program::set(const SetStep& step) {
  double& signal = *failingOnBadValues([&] { return &cell_.signals.writable(step.signal); });
  if (std::exchange(signal, step.value) != step.value) polling_ = {polling_.round};
}

void Program::begin(const Step& step) {
  step_ = &step;
  if (isWork(step)) {
    worked_ = true;
    polling_ = {polling_.round};
  }
  const Name name{step.name, step.where};
  if (actor_ != nullptr) actor_->setStep(name);
  log_.begin(name);
}

void Program::noteRound() {
  const std::pair<const Step*, int64_t> round = cursor_.conditionalLoop();
  if (round == polling_.round) return;
  const bool idled = polling_.changedNothing && round.first == polling_.round.first && round.second > 0;
  polling_ = {round, cell_.time(), round.first != nullptr, idled ? std::optional(polling_.roundStart) : std::nullopt};
}

void Program::advance() {
  cursor_.noteTimePassed();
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
