#include "cli/sweep_verdict.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/terminal.hpp"
#include "core/files.hpp"
#include "core/units.hpp"

namespace workcell {
namespace {

void printSweepJson(const SweepResults& results, const Interval& likely) {
  nlohmann::ordered_json failures = nlohmann::ordered_json::object();
  for (const auto& group : results.failureGroups()) failures[group[0]->cause] = group.size();
  printJson({{"format", 1},
             {"planned", results.identity.runsInShard()},
             {"runs", results.runs.size()},
             {"passed", results.passedCount()},
             {"pass_rate", results.passRate()},
             {"pass_rate_interval", {likely.low, likely.high}},
             {"failures", failures}});
}

void printSweepTable(const SweepResults& results, const Interval& likely) {
  fmt::print("{}: {} of {} runs passed", results.identity.sceneName, results.passedCount(), results.runs.size());
  if (!results.runs.empty()) {
    fmt::print(", {:.1f}% (95% interval {:.1f}% to {:.1f}%)", 100 * results.passRate(), 100 * likely.low,
               100 * likely.high);
  }
  fmt::print("\n");
  for (const auto& group : results.failureGroups()) {
    fmt::print("\n  {} × {}, first in run {}: {}\n    {}\n", group.size(), group[0]->cause, group[0]->run,
               group[0]->message, results.replayCommandOf(*group[0]));
  }
}

}  // namespace

std::vector<Option> SweepVerdict::after(std::vector<Option> own) {
  own.insert(own.end(),
             {{"--out", &out, "Write results.csv and report.html here", "DIR", true},
              {"--require", &required, "Exit with 1 unless this fraction of the runs passes, as in 95%", "RATE"},
              {"--json", &json, "Print the totals as JSON"}});
  return own;
}

double SweepVerdict::requiredRate() const {
  if (!required) return 0;
  const double rate = locatingErrors({"--require"}, [&] { return parseQuantity(*required, Dimension::Share); });
  if (rate < 0 || rate > 1)
    throw InputError({"--require"}, "write a fraction from 0 to 1, or a percentage such as 95%");
  return rate;
}

int SweepVerdict::announce(const SweepResults& results) const {
  const Interval likely = passRateInterval(results.passedCount(), static_cast<int>(results.runs.size()));
  if (json) {
    printSweepJson(results, likely);
  } else {
    printSweepTable(results, likely);
    fmt::print("\nWrote {}\n", (Path(out) / "").string());
  }
  const auto failBecause = [](const std::string& reason) {
    std::fflush(stdout);
    fmt::print(stderr, "failed: {}\n", reason);
    return kExitFailed;
  };
  if (std::ssize(results.runs) < results.identity.runsInShard()) {
    return failBecause(fmt::format("interrupted after {} of {} runs; the same command resumes the sweep",
                                   results.runs.size(), results.identity.runsInShard()));
  }
  const auto lost =
      std::ranges::count_if(results.runs, [](const auto& entry) { return !entry.second.wasCarriedOut(); });
  if (lost > 0) return failBecause(fmt::format("{} of the runs could not be carried out", lost));
  if (results.passRate() < requiredRate() - 1e-12) {
    return failBecause(fmt::format("the pass rate is below the required {:g}%", 100 * requiredRate()));
  }
  return kExitPassed;
}

}  // namespace workcell
