#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <unistd.h>

#include "report/run_folder.hpp"
#include "scene_file/scene_file.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

std::string boxesAt(double height, int rows) {
  return fmt::format(R"(duration: 0.5
objects:
  box: {{box: [0.1, 0.1, 0.1], mass: 1, xyz: [0, 0, {}], copies: {{count: [{}, 50], pitch: [0.15, 0.15, 0]}}}}
)",
                     height, rows);
}

std::string restingBoxes(int factor) { return boxesAt(0.05, 4 * factor); }

std::string droppedBoxes(int factor) { return boxesAt(0.15, 2 * factor); }

std::string swingingArm(int factor) {
  return fmt::format(R"(robots:
  arm: {{model: ur20, xyz: [0, 0, 1], tool: robotiq-2f85}}
programs:
  arm:
    - repeat: {{times: {}, steps: [move_j: {{joints: {{shoulder_pan: 1}}, duration: 2}}, move_j: {{joints: {{shoulder_pan: 0}}, duration: 2}}]}}
)",
                     10 * factor);
}

/// All that `workcell run --out` does, but for the report's picture.
void timeFromTextToReport(benchmark::State& state, const std::string& text) {
  const Path out = std::filesystem::temp_directory_path() / fmt::format("workcell-scaling-{}", getpid());
  while (state.KeepRunning()) {
    RunFolder folder(out);
    const Summary summary = Simulation(parseScene(text, "scene.yaml", {}), {&folder}).run();
    if (summary.failure) state.SkipWithError(summary.failure->message.c_str());
    folder.finish(summary);
    writeRunReport(out);
  }
  std::filesystem::remove_all(out);
}

const bool kScalingIsRegistered = [] {
  const std::pair<const char*, std::string (*)(int)> rows[] = {{"2000 resting boxes", restingBoxes},
                                                               {"1000 boxes dropped at once", droppedBoxes},
                                                               {"400 s of motion", swingingArm}};
  for (const auto& [row, scene] : rows) {
    for (const auto& [who, factor] : {std::pair("Workcell", 10), {"a tenth", 1}}) {
      benchmark::RegisterBenchmark(fmt::format("Scaling/{}/{}", row, who).c_str(), timeFromTextToReport, scene(factor))
          ->Repetitions(3);
    }
  }
  return true;
}();

}  // namespace
}  // namespace workcell
