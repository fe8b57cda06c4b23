#include <fmt/format.h>

#include <set>

#include "scene_file/flow.hpp"
#include "scene_file/programs.hpp"
#include "scene_file/resolve.hpp"

namespace workcell {
namespace {

constexpr int kStepsCheckedInFull = 5'000;  // after these, a loop is checked in its first and last round only
constexpr int kMostStepsChecked = 50'000;   // the run still checks each step as it starts

/// Finds the unknown names and wrong units in steps that may never run. No value is known to it.
void checkWording(const std::vector<Step>& steps, const Scope& scope, Warnings& warnings) {
  for (const Step& step : steps) {
    if (const auto* repeat = std::get_if<RepeatStep>(&step.action)) {
      if (!repeat->times.empty()) roundsOf(repeat->times, scope);
      if (!repeat->until.empty()) isTrue(repeat->until, scope);
      checkWording(repeat->steps, scope, warnings);
    } else if (const auto* loop = std::get_if<ForStep>(&step.action)) {
      const Scope inner = ForRounds(*loop, scope, {}).scopeOf(std::nullopt).with(Variable::unknown(loop->each.text));
      checkWording(loop->steps, inner, warnings);
    } else if (const auto* branch = std::get_if<IfStep>(&step.action)) {
      isTrue(*branch, scope);
      checkWording(branch->then, scope, warnings);
      checkWording(branch->otherwise, scope, warnings);
    } else if (step.written != nullptr) {
      readFieldsOf(step, scope, warnings);
    }
  }
}

Scope wordingScope(const Scene& scene) {
  return Scope(scene, [](const Name&) { return NAN; }).withoutValues();
}

/// Goes through a program as a run would, with all that is known before one. Where signals decide, it goes both ways.
class ProgramWalker {
 public:
  ProgramWalker(ProgramSpec& program, const Scene& scene, Warnings& warnings)
      : program_(program), scene_(scene), robot_(scene.findRobot(program.owner.text)), warnings_(warnings) {
    for (const DeviceSpec& device : scene.devices) {
      if (scene.sourceOf(device.name.text + "-1") != nullptr) made_.push_back(device.name.text + "-1");
    }
  }

  void walkAll() {
    const Scope scope(scene_, [this](const Name& signal) {
      note(signal, SignalUse::Kind::Tested);
      return NAN;
    });
    const double seconds = walk(program_.steps, scope).waits;
    if (!scene_.duration && !program_.isEndless && seconds > kLongestRun) {
      throw InputError(
          program_.owner.where,
          fmt::format("this program waits for {:.4g} hours, and the limit of a run is 24", seconds / 3600));
    }
    settle(program_.steps, scope.withoutValues());
  }

 private:
  /// Of some steps.
  struct Effect {
    bool takesTime = false;  ///< they may
    double waits = 0;        ///< s, at least

    void add(const Effect& other, double times) { *this = {takesTime || other.takesTime, waits + times * other.waits}; }
  };

  struct Call {
    const RoutineSpec* routine;
    int doubts;
  };

  void note(const Name& signal, SignalUse::Kind kind) {
    if (kind == SignalUse::Kind::Tested) read_.push_back(signal.text);
    if (kind == SignalUse::Kind::Set) set_.push_back(signal.text);
    if (noted_.emplace(signal.text, kind).second) program_.signals.push_back({signal, kind});
  }

  void noteTracked(const Name& frame) {
    if (!frame.empty() && std::ranges::count(program_.tracked, frame.text, &Name::text) == 0)
      program_.tracked.push_back(frame);
  }

  Effect walk(const std::vector<Step>& steps, const Scope& scope) {
    Effect effect;
    for (const Step& step : steps) {
      if (++checked_ > kMostStepsChecked) return {true};
      effect.add(std::visit([&](const auto& action) { return walk(action, step, scope); }, step.action), 1);
    }
    return effect;
  }

  /// Steps that the run may or may not come to.
  Effect walkInDoubt(const std::vector<Step>& steps, const Scope& scope) {
    ++doubts_;
    Effect effect = walk(steps, scope);
    --doubts_;
    effect.waits = 0;
    return effect;
  }

  template <class Action>
  Effect walk(const Action& /*kind*/, const Step& written, const Scope& scope) {
    return walkPlain(written, scope);
  }

  Effect walkPlain(const Step& written, const Scope& scope) {
    const size_t readsBefore = read_.size();
    const Step step = readStep(written, scope, robot_, warnings_);
    if (calls_.empty()) readings_.try_emplace(&written, step, !scope.hasVariables() && read_.size() == readsBefore);
    program_.hasWork = program_.hasWork || (isWork(step) && (doubts_ == 0 || program_.isEndless));
    if (const auto* move = std::get_if<MoveStep>(&step.action)) noteTracked(move->track);
    if (const auto* follow = std::get_if<FollowStep>(&step.action)) noteTracked(follow->track);
    if (const auto* wait = std::get_if<WaitForStep>(&step.action)) note(wait->signal, SignalUse::Kind::Awaited);
    if (const auto* wait = std::get_if<WaitStep>(&step.action))
      return {!(wait->seconds < scene_.physics.step / 2), std::fmax(wait->seconds, 0)};
    const auto* set = std::get_if<SetStep>(&step.action);
    if (set != nullptr) note(set->signal, SignalUse::Kind::Set);
    return {set == nullptr};
  }

  Effect walk(const RepeatStep& repeat, const Step& step, const Scope& scope) {
    const std::optional<int> times = repeat.times.empty() ? 1 : roundsOf(repeat.times, scope);
    const auto readsBefore = std::ssize(read_);
    const auto setsBefore = std::ssize(set_);
    const std::optional<bool> ends = repeat.until.empty() ? false : isTrue(repeat.until, scope);
    const std::vector<std::string> tested(read_.begin() + readsBefore, read_.end());
    if (times == 0 || ends == true) return {};
    if (repeat.times.empty() && !repeat.until.empty() && ends == false) {
      throw InputError(repeat.until.where, fmt::format("'{}' can never become true, so this loop has no end; only a "
                                                       "signal can change from round to round",
                                                       repeat.until.text));
    }
    program_.isEndless = program_.isEndless || (repeat.isEndless() && doubts_ == 0);
    Effect effect;
    effect.add(times && ends ? walk(repeat.steps, scope) : walkInDoubt(repeat.steps, scope), times.value_or(0));
    const bool endsItself =
        std::find_first_of(set_.begin() + setsBefore, set_.end(), tested.begin(), tested.end()) != set_.end();
    if (repeat.times.empty() && !effect.takesTime && !endsItself) program_.timelessLoop = step.where;
    return effect;
  }

  Effect walk(const ForStep& loop, const Step& /*step*/, const Scope& scope) {
    const ForRounds rounds(loop, scope, made_);
    if (!rounds.count()) return walkInDoubt(loop.steps, rounds.scopeOf(std::nullopt));
    // How many parts a source will have made is not known.
    const int doubt = rounds.count() == ForRounds(loop, scope, {}).count() ? 0 : 1;
    doubts_ += doubt;
    Effect effect;
    for (int round = 0; round < *rounds.count(); ++round) {
      if (checked_ > kStepsCheckedInFull && round > 0) round = *rounds.count() - 1;
      effect.add(walk(loop.steps, rounds.scopeOf(round)), 1);
    }
    doubts_ -= doubt;
    return effect;
  }

  Effect walk(const IfStep& branch, const Step& /*step*/, const Scope& scope) {
    if (const std::optional<bool> holds = isTrue(branch, scope))
      return walk(*holds ? branch.then : branch.otherwise, scope);
    Effect effect = walkInDoubt(branch.then, scope);
    effect.add(walkInDoubt(branch.otherwise, scope), 1);
    return effect;
  }

  Effect walk(const CallStep& call, const Step& step, const Scope& scope) {
    // A routine that calls itself only where a signal says so may well end.
    const auto mayEnd = [&](const Call& outer) { return outer.routine == call.called && outer.doubts < doubts_; };
    if (std::ranges::any_of(calls_, mayEnd)) return {true};
    if (std::ssize(calls_) >= kDeepestCalls) throw InputError(step.where, endlessCallMessage(call));
    calls_.push_back({call.called, doubts_});
    const Effect effect = walk(call.called->steps, scopeOf(call, scope));
    calls_.pop_back();
    return effect;
  }

  /// Each step keeps its first reading, and one that always reads the same needs its text no more. Those that the walk
  /// passed by are still checked, where they have no variables.
  void settle(std::vector<Step>& steps, const std::optional<Scope>& plain) {
    for (Step& step : steps) {
      const bool hasVariables = std::holds_alternative<ForStep>(step.action);
      for (std::vector<Step>* block : blocksOf(step)) settle(*block, hasVariables ? std::nullopt : plain);
      if (const auto found = readings_.find(&step); found != readings_.end()) {
        auto& [reading, isConstant] = found->second;
        step.action = std::move(reading.action);
        if (isConstant) step.written.reset();
      } else if (plain && !isFlow(step)) {
        const Step reading = readFieldsOf(step, *plain, warnings_);
        checkStep(scene_, reading, robot_);
        if (const auto* wait = std::get_if<WaitForStep>(&reading.action)) note(wait->signal, SignalUse::Kind::Awaited);
        if (const auto* set = std::get_if<SetStep>(&reading.action)) note(set->signal, SignalUse::Kind::Set);
      }
    }
  }

  ProgramSpec& program_;
  const Scene& scene_;
  const RobotSpec* robot_;
  Warnings& warnings_;
  std::vector<std::string> made_;  ///< the first part of each source, which stands for all of them
  std::map<const Step*, std::pair<Step, bool>> readings_;
  std::set<std::pair<std::string, SignalUse::Kind>> noted_;
  std::vector<Call> calls_;
  int doubts_ = 0;  ///< how many of the loops and branches around this step hang on signals
  int checked_ = 0;
  std::vector<std::string> read_, set_;  ///< signals, in the order of the walk
};

}  // namespace

void checkRoutine(const RoutineSpec& routine, const Scene& scene, Warnings& warnings) {
  Scope scope = wordingScope(scene);
  for (const Name& arg : routine.args) scope = scope.with(Variable::unknown(arg.text));
  checkWording(routine.steps, scope, warnings);
}

void resolveProgram(ProgramSpec& program, const Scene& scene, Warnings& warnings) {
  checkWording(program.steps, wordingScope(scene), warnings);
  ProgramWalker(program, scene, warnings).walkAll();
  // A step is read more than once.
  std::set<std::string> said;
  std::erase_if(warnings, [&](const std::string& warning) { return !said.insert(warning).second; });
}

}  // namespace workcell
