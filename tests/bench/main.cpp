#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "core/text.hpp"

namespace workcell {
namespace {

using BenchmarkRun = benchmark::BenchmarkReporter::Run;

std::string timeAndCounters(const BenchmarkRun& run) {
  const double nanoseconds = run.GetAdjustedCPUTime() / benchmark::GetTimeUnitMultiplier(run.time_unit) * 1e9;
  std::string text =
      nanoseconds < 1e4 ? fmt::format("{:.0f} ns", nanoseconds) : fmt::format("{:.1f} µs", nanoseconds / 1e3);
  for (const auto& [name, counter] : run.counters) text += fmt::format(", {} {:.5g}", name, counter.value);
  return text;
}

double cpuSeconds(const BenchmarkRun& run) { return run.cpu_accumulated_time / static_cast<double>(run.iterations); }

/// Benchmarks are named TABLE/ROW/WHO, where WHO is "Workcell" or a peer. Other work on the machine only ever adds
/// time, so each stands in its table with the least CPU time of its repetitions.
class RatioTables : public benchmark::BenchmarkReporter {
 public:
  bool failed() const { return failed_; }

  bool ReportContext(const Context& context) override {
    PrintBasicContext(&GetErrorStream(), context);
    return true;
  }

  void ReportRuns(const std::vector<BenchmarkRun>& runs) override {
    for (const BenchmarkRun& run : runs) {
      if (run.error_occurred) {
        if (run.repetition_index <= 0) fmt::print(stderr, "{}: {}\n", run.run_name.function_name, run.error_message);
        failed_ = true;
      } else if (run.run_type == BenchmarkRun::RT_Iteration) {
        BenchmarkRun& best = best_.try_emplace({run.family_index, run.per_family_instance_index}, run).first->second;
        if (cpuSeconds(run) < cpuSeconds(best)) best = run;
      }
    }
  }

  void Finalize() override {
    std::string table;
    for (const auto& [order, ours] : best_) {
      const std::vector<std::string> name = split(ours.run_name.function_name, '/');
      if (name.size() != 3 || name[2] != "Workcell") continue;
      if (std::exchange(table, name[0]) != name[0]) {
        fmt::print("\n| {} | Workcell | Peer | Peer ÷ Workcell | Workcell ÷ peer |\n|---|---|---|---|---|\n", table);
      }
      fmt::print("| {} | {} | {} |\n", name[1], timeAndCounters(ours),
                 peerColumns(ours, name[0] + "/" + name[1] + "/"));
    }
  }

 private:
  /// Of the quickest, where a peer was tried with several settings.
  std::string peerColumns(const BenchmarkRun& ours, const std::string& row) const {
    const BenchmarkRun* best = nullptr;
    for (const auto& [order, peer] : best_) {
      const bool isPeer = &peer != &ours && peer.run_name.function_name.starts_with(row);
      if (isPeer && (best == nullptr || cpuSeconds(peer) < cpuSeconds(*best))) best = &peer;
    }
    if (best == nullptr) return " | | ";
    const double ratio = cpuSeconds(*best) / cpuSeconds(ours);
    return fmt::format("{} {} | {:.3g} | {:.3g}", best->run_name.function_name.substr(row.size()),
                       timeAndCounters(*best), ratio, 1 / ratio);
  }

  std::map<std::pair<int64_t, int64_t>, BenchmarkRun> best_;  ///< in the order of registration
  bool failed_ = false;
};

}  // namespace
}  // namespace workcell

int main(int argc, char** argv) {
  // Many short repetitions in random order, so that a busy spell hits us and our peers alike. Later flags win.
  std::string defaults[] = {"--benchmark_repetitions=20", "--benchmark_min_time=0.02",
                            "--benchmark_enable_random_interleaving=true"};
  std::vector<char*> arguments(argv, argv + argc);
  for (std::string& flag : defaults) arguments.insert(arguments.begin() + 1, flag.data());
  int count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data());
  if (benchmark::ReportUnrecognizedArguments(count, arguments.data())) return 2;
  workcell::RatioTables tables;
  benchmark::RunSpecifiedBenchmarks(&tables);
  return tables.failed() ? 1 : 0;
}
