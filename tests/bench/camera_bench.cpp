#include <benchmark/benchmark.h>

#include "core/data_folder.hpp"
#include "scene_file/scene_file.hpp"
#include "simulation/simulation.hpp"
#include "vision/locate.hpp"

namespace workcell {
namespace {

/// With a camera of 640 × 480 pixels at this pose.
Scene pickAndPlaceSeenFrom(const std::string& pose) {
  return loadScene(findBuiltinOrFile(Builtin::Scene, "pick-and-place"),
                   {{"devices={eye: {type: camera, depth_noise: 1 mm, " + pose + "}}"}});
}

void timeFrame(benchmark::State& state) {
  const Simulation simulation(pickAndPlaceSeenFrom("xyz: [3.2, 0.2, 2], rpy: [-112 deg, 0, 90 deg]"));
  while (state.KeepRunning()) benchmark::DoNotOptimize(simulation.capture("eye"));
}

/// All that the step does: the picture, the model of the shape and the search.
void timeLocate(benchmark::State& state, const Simulation& simulation, const BodySpec& part) {
  while (state.KeepRunning()) {
    const vision::Located located =
        vision::locate(simulation.capture("eye").image, believedCameraPose(simulation.cell(), "eye"),
                       vision::PartModel(part.visuals), part.shape.color);
    if (located.matches.empty()) state.SkipWithError(located.whyNone.c_str());
  }
}

void timeLocateBlock(benchmark::State& state) {
  const Simulation simulation(pickAndPlaceSeenFrom("xyz: [1.75, -0.3, 1.5], rpy: [-135 deg, 0, 90 deg]"));
  timeLocate(state, simulation, simulation.cell().scene().findObject("block")->body);
}

void timeLocateInBin(benchmark::State& state) {
  Simulation simulation(loadScene(findBuiltinOrFile(Builtin::Scene, "bin-picking")));
  while (simulation.step() && simulation.steps().back().name != "locate") {
  }
  timeLocate(state, simulation, std::get<SourceSpec>(simulation.cell().scene().findDevice("cubes")->kind).parts[0]);
}

BENCHMARK(timeFrame)->Name("Camera/a frame of the whole of pick-and-place/Workcell")->Repetitions(5);
BENCHMARK(timeLocateBlock)->Name("Camera/locate its block, with the frame/Workcell")->Repetitions(5);
BENCHMARK(timeLocateInBin)
    ->Name("Camera/locate in the full bin of bin-picking, with the frame/Workcell")
    ->Repetitions(5);

}  // namespace
}  // namespace workcell
