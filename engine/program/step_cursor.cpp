#include "program/step_cursor.hpp"

#include "cell/run_error.hpp"

namespace workcell {
namespace {

template <class Kind>
const Kind* kindOfStep(const Step* step) {
  return step == nullptr ? nullptr : std::get_if<Kind>(&step->action);
}

}  // namespace

std::optional<ScopedStep> StepCursor::next() {
  constexpr int kMostStepsAtOnce = 100'000;
  while (!blocks_.empty()) {
    Block& block = blocks_.back();
    if (block.position == block.steps.size()) {
      const auto* repeat = kindOfStep<RepeatStep>(block.owner);
      hasGoneRound_ = hasGoneRound_ || (repeat != nullptr && repeat->isEndless());
      ++block.round;
      if (!beginRound(block)) blocks_.pop_back();
      continue;
    }
    if (++stepsAtOnce_ > kMostStepsAtOnce) failWithoutTime();
    const Step& step = block.steps[block.position++];
    if (!isFlow(step)) return ScopedStep{&step, block.scope};
    enter(step, block.scope);
  }
  return std::nullopt;
}

void StepCursor::enter(const Step& step, const Scope& scope) {
  Block block{.scope = scope, .owner = &step, .rounds = 1};
  if (const auto* repeat = kindOfStep<RepeatStep>(&step)) {
    block.steps = repeat->steps;
    block.rounds = repeat->times.empty() ? std::nullopt : roundsOf(repeat->times, scope);
  } else if (const auto* loop = kindOfStep<ForStep>(&step)) {
    std::vector<std::string> made = cell_->madeParts();
    std::erase_if(made, [&](const std::string& part) { return !cell_->frames.exists(part); });
    block.steps = loop->steps;
    block.items = std::make_shared<const ForRounds>(*loop, scope, made);
    block.rounds = block.items->count().value_or(0);
  } else if (const auto* branch = kindOfStep<IfStep>(&step)) {
    block.steps = isTrue(*branch, scope).value_or(false) ? branch->then : branch->otherwise;
  } else {
    const auto& call = std::get<CallStep>(step.action);
    const auto isCall = [](const Block& outer) { return kindOfStep<CallStep>(outer.owner) != nullptr; };
    if (std::ranges::count_if(blocks_, isCall) >= kDeepestCalls)
      throw RunError(Cause::NeverEnds, endlessCallMessage(call), step.where.line);
    block.steps = call.called->steps;
    block.scope = scopeOf(call, scope);
  }
  if (beginRound(block)) blocks_.push_back(std::move(block));
}

bool StepCursor::beginRound(Block& block) {
  const auto* repeat = kindOfStep<RepeatStep>(block.owner);
  if (repeat != nullptr) ++repeatTurns_;
  if (block.owner == nullptr || (block.rounds && block.round >= *block.rounds)) return false;
  if (repeat != nullptr && !repeat->until.empty() && isTrue(repeat->until, block.scope) == true) return false;
  if (block.items != nullptr) block.scope = block.items->scopeOf(static_cast<int>(block.round));
  block.position = 0;
  block.serial = ++roundsBegun_;
  return true;
}

/// The loop that has gone round most is the one at fault.
void StepCursor::failWithoutTime() const {
  const Block& worst = *std::ranges::max_element(blocks_, {}, &Block::round);
  throw RunError(Cause::NeverEnds, kTimelessLoop, worst.owner == nullptr ? 0 : worst.owner->where.line);
}

std::vector<OpenRound> StepCursor::openRounds() const {
  std::vector<OpenRound> open;
  for (const Block& block : blocks_) {
    if (block.owner != nullptr)
      open.push_back({block.owner, block.serial, static_cast<int>(block.round), block.rounds.value_or(0)});
  }
  return open;
}

std::pair<const Step*, int64_t> StepCursor::conditionalLoop() const {
  for (size_t i = blocks_.size(); i-- > 0;) {
    const auto* repeat = kindOfStep<RepeatStep>(blocks_[i].owner);
    if (repeat != nullptr && repeat->times.empty() && !repeat->until.empty())
      return {blocks_[i].owner, blocks_[i].round};
  }
  return {};
}

}  // namespace workcell
