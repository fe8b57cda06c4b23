#include "scene_file/flow.hpp"

#include <fmt/format.h>
#include "core/text.hpp"

namespace workcell {
namespace {

std::optional<int> wholeRounds(const Amount& amount, const Name& written) {
  const double count = locatingErrors(written.where, [&] { return amount.quantity().as(Dimension::Number); });
  if (std::isnan(count)) return std::nullopt;
  if (count >= 0 && count <= kMostRounds && count == std::floor(count)) return static_cast<int>(count);
  throw InputError(written.where,
                   fmt::format("a loop takes a whole number of rounds from 0 to {}, not {:g}", kMostRounds, count));
}

}  // namespace

ForRounds::ForRounds(const ForStep& loop, const Scope& scope, const std::vector<std::string>& made)
    : loop_(loop), scope_(scope) {
  for (const Name& written : loop.in) {
    const Variable item = scope.variable(loop.each.text, written);
    const PatternSpec* pattern = loop.isBare ? scope.scene().findPattern(item.text) : nullptr;
    if (pattern != nullptr) {
      for (int i = 0; i < pattern->size(); ++i) items_.push_back({item.name, {}, fmt::format("{}/{}", item.text, i)});
    } else if (loop.isBare && item.number) {
      count_ = wholeRounds(*item.number, written);
      return;
    } else if (item.text.find('*') != std::string::npos && !item.number) {
      addNames(item, written.where, made);
    } else if (loop.isBare && item.notANumber) {
      std::vector<std::string> known;
      for (const PatternSpec& other : scope.scene().patterns) known.push_back(other.name.text);
      if (known.empty() || item.text.find_first_of(" +/(") != std::string::npos) throw InputError(*item.notANumber);
      for (const auto& [param, value] : scope.scene().params) known.push_back(param);
      throw InputError(written.where, fmt::format("unknown name '{}': it is not a pattern or a param{}", item.text,
                                                  suggestion(item.text, known)));
    } else {
      items_.push_back(item);
    }
  }
  count_ = static_cast<int>(items_.size());
}

void ForRounds::addNames(const Variable& item, const Location& where, const std::vector<std::string>& made) {
  const Scene& scene = scope_.scene();
  if (!scene.mayMatch(item.text)) {
    // A misspelt param in `2 * n` must not pass for a name with a star.
    if (item.text.find(' ') != std::string::npos && item.notANumber) throw InputError(*item.notANumber);
    throw InputError(where, fmt::format("nothing is named like '{}'", item.text));
  }
  for (const std::string& name : scene.namesMatching(item.text, made)) items_.push_back({item.name, {}, name});
}

Scope ForRounds::scopeOf(std::optional<int> round) const {
  const Amount number{round ? static_cast<double>(*round) : NAN};
  const Scope counted = scope_.with({loop_.index.text, number});
  if (round && !items_.empty()) return counted.with(items_[*round]);
  return counted.with({loop_.each.text, number});
}

std::optional<int> roundsOf(const Name& count, const Scope& scope) { return wholeRounds(scope.evaluate(count), count); }

std::optional<bool> isTrue(const Name& condition, const Scope& scope) {
  const double value = scope.evaluate(condition).value;
  return std::isnan(value) ? std::nullopt : std::optional(value != 0);
}

std::optional<bool> isTrue(const IfStep& branch, const Scope& scope) {
  if (branch.signal.empty()) return isTrue(branch.test, scope);
  const double value = scope.signal(branch.signal);
  double wanted = 0;
  if (const std::optional<bool> flag = parseFlag(branch.value.text)) {
    wanted = *flag ? 1 : 0;
  } else if (!branch.value.empty()) {
    wanted = scope.evaluate(branch.value).value;
  }
  if (std::isnan(value) || std::isnan(wanted)) return std::nullopt;
  return branch.value.empty() ? value != 0 : value == wanted;
}

Scope scopeOf(const CallStep& call, const Scope& caller) {
  Scope scope = caller.withoutVariables();
  for (const auto& [name, value] : call.with) scope = scope.with(caller.variable(name.text, value));
  return scope;
}

std::string endlessCallMessage(const CallStep& call) {
  return fmt::format("the routine '{}' calls itself without end; the limit is {} calls inside each other",
                     call.routine.text, kDeepestCalls);
}

}  // namespace workcell
