#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <unistd.h>

#include "core/data_folder.hpp"
#include "report/run_folder.hpp"
#include "scene_file/scene_file.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

/// Planning, stepping and logging to disk, without the report.
void timeWholeScene(benchmark::State& state, const std::string& name) {
  const Scene scene = loadScene(findBuiltinOrFile(Builtin::Scene, name));
  const Path out = std::filesystem::temp_directory_path() / fmt::format("workcell-bench-{}", getpid());
  double simulated = 0;
  while (state.KeepRunning()) {
    RunFolder folder(out);
    const Summary summary = Simulation(scene, {&folder}).run();
    if (summary.failure) state.SkipWithError(summary.failure->message.c_str());
    simulated += summary.simTime;
  }
  std::filesystem::remove_all(out);
  state.counters["seconds simulated"] = {simulated, benchmark::Counter::kAvgIterations};
  state.counters["times real time"] = {simulated, benchmark::Counter::kIsRate};
}

const bool kScenesAreRegistered = [] {
  for (const std::string& name : builtinNames(Builtin::Scene)) {
    benchmark::RegisterBenchmark(fmt::format("Whole scenes/{}/Workcell", name).c_str(), timeWholeScene, name)
        ->Repetitions(3);
  }
  return true;
}();

}  // namespace
}  // namespace workcell
