#include "sweep/sweep.hpp"

#include <fmt/format.h>

#include "core/file_lock.hpp"
#include "core/text.hpp"
#include "report/html/page.hpp"
#include "report/run_folder.hpp"
#include "sweep/journal.hpp"
#include "sweep/sweep_report.hpp"
#include "sweep/workers.hpp"

namespace workcell {
namespace {

constexpr auto kFolderInUse = "another sweep is writing to this folder; give each sweep and each shard its own";

constexpr auto kResultsFile = "results.csv";

bool hasJournal(const Path& folder) {
  std::error_code ignored;
  return std::filesystem::exists(folder / kJournalFile, ignored);
}

/// What the folder holds of this sweep. Runs that gave no verdict are left out, to be tried again.
std::map<int, RunResult> earlierRuns(const SweepIdentity& identity, const Path& folder) {
  if (!hasJournal(folder)) return {};
  SweepResults earlier = readJournal(folder);
  std::string difference = differenceBetween(earlier.identity, identity);
  if (difference.empty() && earlier.identity.shard.index != identity.shard.index) {
    difference = fmt::format("it is shard {}", earlier.identity.shard.index);
  }
  if (!difference.empty()) {
    throw InputError(
        {folder.string()},
        fmt::format("this folder holds another sweep ({}); choose another folder, or pass --restart to replace it",
                    difference));
  }
  std::erase_if(earlier.runs, [](const auto& entry) { return !entry.second.wasCarriedOut(); });
  return earlier.runs;
}

/// Returns its size.
size_t startJournal(const SweepResults& results, const Path& folder) {
  refuseForeignFiles(folder, kJournalFile, {kResultsFile, kReportFile});
  std::string text = journalLine(results.identity);
  for (const auto& [run, result] : results.runs) text += journalLine(result);
  for (const char* name : {kResultsFile, kReportFile}) discardEarlierOutput(folder / name);
  writeFile(folder / kJournalFile, text);
  return text.size();
}

void writeResults(const SweepResults& results, const Path& folder) {
  writeFile(folder / kResultsFile, resultsCsv(results));
  writeFile(folder / kReportFile, sweepReportHtml(results));
}

RunResult resultOf(const Workers::Outcome& outcome, const SweepPlan& plan) {
  const std::optional<RunResult> reported = parseJournalLine(outcome.output);
  if (reported && outcome.trouble.empty()) return *reported;
  RunResult result = plan.prepare(outcome.id);
  result.cause = outcome.timedOut ? kTimedOut : kCrashed;
  result.message = outcome.timedOut ? "it took longer than --timeout allows" : outcome.trouble;
  return result;
}

void runMissing(const SweepPlan& plan, const SweepOptions& options, SweepResults& results, OutputFile& journal) {
  const SweepIdentity& identity = plan.identity();
  Workers workers;
  for (int next = identity.shard.index; next < identity.runs || workers.busy() > 0;) {
    for (; next < identity.runs && workers.busy() < options.jobs; next += identity.shard.count) {
      if (results.runs.contains(next)) continue;
      workers.start(
          next, [&] { return journalLine(plan.carryOut(plan.prepare(next))); }, options.timeout);
    }
    const std::optional<Workers::Outcome> outcome = workers.busy() > 0 ? workers.awaitOne() : std::nullopt;
    // Ctrl-C also ends the workers, and that is no crash.
    if (options.progress && !options.progress(results)) return;
    if (!outcome) continue;
    journal.write(journalLine(results.runs[outcome->id] = resultOf(*outcome, plan)));
    journal.flush();
  }
}

void checkNoneIsMissing(const std::map<int, Path>& given, int count) {
  constexpr size_t kMostNamed = 20;
  std::vector<std::string> missing;
  for (int index = 0; index < count && missing.size() <= kMostNamed; ++index) {
    if (!given.contains(index))
      missing.push_back(missing.size() < kMostNamed ? fmt::format("{}/{}", index, count) : "...");
  }
  if (!missing.empty())
    throw InputError(fmt::format("missing {}: {}", missing.size() == 1 ? "shard" : "shards", join(missing)));
}

}  // namespace

SweepResults runSweep(const SweepPlan& plan, const Path& folder, const SweepOptions& options) {
  createFolder(folder);
  const FileLock lock(folder, kFolderInUse);
  SweepResults results{plan.identity()};
  if (!options.restart) results.runs = earlierRuns(plan.identity(), folder);
  OutputFile journal(folder / kJournalFile, startJournal(results, folder));
  runMissing(plan, options, results, journal);
  journal.close();
  writeResults(results, folder);
  return results;
}

SweepResults mergeShards(const std::vector<Path>& shards, const Path& folder) {
  SweepResults merged;
  std::map<int, Path> given;
  for (const Path& path : shards) {
    SweepResults shard = readJournal(path);
    const auto refuse = [&](const std::string& cause) { throw InputError({path.string()}, cause); };
    const auto [index, count] = shard.identity.shard;
    if (given.empty()) merged.identity = shard.identity;
    if (const std::string difference = differenceBetween(merged.identity, shard.identity); !difference.empty()) {
      refuse(fmt::format("it is not of the same sweep as {}: {}", shards[0].string(), difference));
    }
    if (!given.emplace(index, path).second)
      refuse(fmt::format("it is shard {}/{}, and so is {}", index, count, given[index].string()));
    if (std::ssize(shard.runs) < shard.identity.runsInShard()) {
      refuse(fmt::format("shard {}/{} is unfinished, with {} of {} runs; repeat its command to resume it", index, count,
                         shard.runs.size(), shard.identity.runsInShard()));
    }
    merged.runs.merge(shard.runs);
  }
  checkNoneIsMissing(given, merged.identity.shard.count);
  merged.identity.shard = {};

  createFolder(folder);
  const FileLock lock(folder, kFolderInUse);
  if (hasJournal(folder) && !differenceBetween(readJournal(folder).identity, merged.identity).empty()) {
    throw InputError({folder.string()}, "this folder holds a shard or another sweep; choose another folder");
  }
  startJournal(merged, folder);
  writeResults(merged, folder);
  return merged;
}

}  // namespace workcell
