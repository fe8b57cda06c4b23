#include "sweep/results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "report/csv_log.hpp"
#include "report/replay_command.hpp"
#include "sweep/variation.hpp"

namespace workcell {
namespace {

/// Those that every sweep has, then those of the robots in order of appearance.
std::vector<std::string> measureColumns(const SweepResults& results) {
  std::vector<std::string> names = {"failure_time", "failure_line",      "cycle_time",     "sim_time", "wall_time",
                                    "peak_torque",  "peak_torque_share", "tracking_error", "slip"};
  for (const auto& [run, result] : results.runs) {
    for (const auto& [name, value] : result.measures) {
      if (std::ranges::count(names, name) == 0) names.push_back(name);
    }
  }
  return names;
}

}  // namespace

std::string differenceBetween(const SweepIdentity& one, const SweepIdentity& other) {
  const auto lists = [](const char* flag, const auto& first, const auto& second) {
    return fmt::format("{} is '{}' in one and '{}' in the other", flag, join(first, " "), join(second, " "));
  };
  if (one.variations != other.variations) return lists("--vary", one.variations, other.variations);
  if (one.settings != other.settings) return lists("--set", one.settings, other.settings);
  if (one.seed != other.seed) return fmt::format("the seed is {} in one and {} in the other", one.seed, other.seed);
  if (one.runs != other.runs) return fmt::format("one has {} runs and the other {}", one.runs, other.runs);
  if (one.sceneChecksum != other.sceneChecksum) return "the scene or one of its models differs";
  if (one.shard.count == other.shard.count) return "";
  return fmt::format("the number of shards is {} in one and {} in the other", one.shard.count, other.shard.count);
}

std::optional<double> RunResult::measure(std::string_view name) const {
  const auto found = std::ranges::find(measures, name, &std::pair<std::string, double>::first);
  return found == measures.end() ? std::nullopt : std::optional(found->second);
}

int SweepResults::passedCount() const {
  return static_cast<int>(std::ranges::count_if(runs, [](const auto& entry) { return entry.second.passed; }));
}

double SweepResults::passRate() const { return passedCount() / static_cast<double>(runs.size()); }

std::vector<std::vector<const RunResult*>> SweepResults::failureGroups() const {
  std::vector<std::vector<const RunResult*>> groups;
  for (const auto& [run, result] : runs) {
    if (result.passed) continue;
    const auto group = std::ranges::find(groups, result.cause, [](const auto& it) { return it[0]->cause; });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(&result);
  }
  std::ranges::stable_sort(groups, std::greater(), std::ranges::size);
  return groups;
}

std::string SweepResults::replayCommandOf(const RunResult& result) const {
  std::vector<std::string> settings = identity.settings;
  settings.insert(settings.end(), result.settings.begin(), result.settings.end());
  return replayCommand(identity.scene, result.seed, settings);
}

Interval passRateInterval(int passed, int runs) {
  constexpr double kNormalQuantile = 1.959963984540054;
  constexpr double kSquared = kNormalQuantile * kNormalQuantile;
  if (runs == 0) return {0, 1};
  const double middle = (passed + kSquared / 2) / (runs + kSquared);
  const double half =
      kNormalQuantile * std::sqrt(1.0 * passed * (runs - passed) / runs + kSquared / 4) / (runs + kSquared);
  return {passed == 0 ? 0 : middle - half, passed == runs ? 1 : middle + half};
}

std::string resultsCsv(const SweepResults& results) {
  std::vector<std::string> paths;
  for (const std::string& text : results.identity.variations) paths.push_back(parseVariation(text).path);
  const bool seedIsVaried = std::ranges::count(paths, "seed") > 0;
  const std::vector<std::string> measures = measureColumns(results);

  std::string csv = seedIsVaried ? "run" : "run,seed";
  for (const std::string& path : paths) csv += ',' + csvCell(path);
  csv += ",passed,cause,message";
  for (const std::string& name : measures) csv += ',' + csvCell(name);
  csv += ",replay\n";
  for (const auto& [run, result] : results.runs) {
    csv += seedIsVaried ? std::to_string(run) : fmt::format("{},{}", run, result.seed);
    for (const std::string& value : result.values) csv += ',' + (parseNumber(value) ? value : csvCell(value));
    csv += fmt::format(",{},{},{}", result.passed, csvCell(result.cause), csvCell(result.message));
    for (const std::string& name : measures) {
      const std::optional<double> value = result.measure(name);
      csv += value ? fmt::format(",{:.10g}", *value) : ",";
    }
    csv += ',' + csvCell(results.replayCommandOf(result)) + '\n';
  }
  return csv;
}

}  // namespace workcell
