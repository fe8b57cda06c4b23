#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <fstream>

#include "support/process.hpp"
#include "support/robots.hpp"
#include "support/scratch_folder.hpp"
#include "support/simulated_log.hpp"

namespace workcell {
namespace {

/// The whole command, as a process of its own so that its memory can be told.
void identifyMillionRows(benchmark::State& state, double period) {
  const ScratchFolder folder;
  std::ofstream file(folder / "log.csv");
  const SimulatedLog log{.rows = 1'000'000, .period = period, .positionNoise = 2e-5, .torqueNoise = 0.2};
  log.forEachLine(builtinRobot("ur20"), [&](const std::string& line) { file << line; });
  file.close();
  const auto secondsOf = [](const rusage& use) {
    return static_cast<double>(use.ru_utime.tv_sec + use.ru_stime.tv_sec) +
           1e-6 * static_cast<double>(use.ru_utime.tv_usec + use.ru_stime.tv_usec);
  };
  rusage before{};
  rusage after{};
  getrusage(RUSAGE_CHILDREN, &before);
  while (state.KeepRunning()) {
    const ProcessResult result =
        runWorkcell({"identify", "ur20", "--log", folder / "log.csv", "--out", folder / "drive.yaml"});
    if (result.status != 0) state.SkipWithError(result.err.c_str());
  }
  getrusage(RUSAGE_CHILDREN, &after);
  state.counters["CPU seconds of the command"] = secondsOf(after) - secondsOf(before);
  state.counters["peak MB"] = static_cast<double>(after.ru_maxrss) / 1000;
}

const bool kLogsAreRegistered = [] {
  for (const int rate : {1000, 100}) {
    const std::string name = fmt::format("Identification/a million rows at {} Hz/Workcell", rate);
    benchmark::RegisterBenchmark(name.c_str(), identifyMillionRows, 1.0 / rate)->Iterations(1)->Repetitions(1);
  }
  return true;
}();

}  // namespace
}  // namespace workcell
