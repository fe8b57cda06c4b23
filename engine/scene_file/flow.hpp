#pragma once

#include "scene_file/scope.hpp"

namespace workcell {

// What loops, branches and calls mean. The check of a program and its run both go by these. Each throws InputError.

inline constexpr int kMostRounds = 1'000'000;
inline constexpr int kDeepestCalls = 100;

/// The rounds of a `for`.
class ForRounds {
 public:
  /// `made` are the parts that sources have made so far.
  ForRounds(const ForStep& loop, const Scope& scope, const std::vector<std::string>& made);

  /// None if only the run will know.
  std::optional<int> count() const { return count_; }

  /// The scope of its steps in one round; with none, in a round of which nothing is known.
  Scope scopeOf(std::optional<int> round) const;

 private:
  void addNames(const Variable& item, const Location& where, const std::vector<std::string>& made);

  const ForStep& loop_;
  Scope scope_;
  std::optional<int> count_;
  std::vector<Variable> items_;  ///< empty where it only counts
};

/// Each of these is none if only the run will know.
std::optional<int> roundsOf(const Name& count, const Scope& scope);
std::optional<bool> isTrue(const Name& condition, const Scope& scope);
std::optional<bool> isTrue(const IfStep& branch, const Scope& scope);

/// The scope of the routine's steps: its arguments, and none of the caller's variables.
Scope scopeOf(const CallStep& call, const Scope& caller);

std::string endlessCallMessage(const CallStep& call);

}  // namespace workcell
