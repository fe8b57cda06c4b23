#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "report/plot_range.hpp"

namespace workcell {

/// The runs whose number leaves `index` when divided by `count`.
struct Shard {
  int index = 0;
  int count = 1;

  bool holds(int run) const { return run % count == index; }
};

/// What a sweep is. Two folders belong to one sweep if they agree on all but `scene` and `shard`.
struct SweepIdentity {
  std::string scene;  ///< as it was typed
  std::string sceneName;
  uint32_t sceneChecksum = 0;  ///< of its text, and of the masses, sizes and limits of its models
  std::vector<std::string> settings;
  std::vector<std::string> variations;
  int seed = 0;
  int runs = 0;  ///< in all shards
  Shard shard;

  int runsInShard() const { return (runs - shard.index + shard.count - 1) / shard.count; }
};

/// Why the two are not the same sweep, or nothing if they are.
std::string differenceBetween(const SweepIdentity& one, const SweepIdentity& other);

/// The causes of runs that gave no verdict.
inline constexpr auto kCrashed = "crashed";
inline constexpr auto kTimedOut = "timed out";
inline constexpr auto kRefused = "bad input";

struct RunResult {
  int run = 0;
  int seed = 0;
  std::vector<std::string> values;    ///< one for each variation: a number in SI units, or YAML
  std::vector<std::string> settings;  ///< that give the scene these values
  bool passed = false;
  std::string cause;
  std::string message;
  std::vector<std::pair<std::string, double>> measures;  ///< by their columns in results.csv

  bool wasCarriedOut() const { return cause != kCrashed && cause != kTimedOut && cause != kRefused; }
  std::optional<double> measure(std::string_view name) const;
};

struct SweepResults {
  SweepIdentity identity;
  std::map<int, RunResult> runs;

  int passedCount() const;
  double passRate() const;

  /// The failed runs by their cause, the most common first.
  std::vector<std::vector<const RunResult*>> failureGroups() const;

  std::string replayCommandOf(const RunResult& result) const;
};

/// Wilson's 95% interval for the chance of passing.
Interval passRateInterval(int passed, int runs);

std::string resultsCsv(const SweepResults& results);

}  // namespace workcell
