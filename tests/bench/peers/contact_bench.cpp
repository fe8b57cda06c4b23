// Stacks and heaps: what they cost at rest, and how soon they get there.

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "mujoco_peer.hpp"
#include "scene_file/scene_file.hpp"

namespace workcell {
namespace {

constexpr int kSettlingSteps = 3000;

Scene contactCase(const std::string& name) {
  return loadScene(dataFolder() / "tests/cases/contact" / (name + ".yaml"), {{"duration=86400"}});
}

void timeOurTower(benchmark::State& state, const std::string& name) {
  Simulation simulation(contactCase(name));
  for (int i = 0; i < kSettlingSteps; ++i) simulation.step();
  while (state.KeepRunning()) simulation.step();
}

void timePeersTower(benchmark::State& state, const std::string& name, mjtSolver solver) {
  const Simulation simulation(contactCase(name));
  MujocoPeer peer(simulation, solver);
  const VecX none;
  for (int i = 0; i < kSettlingSteps; ++i) peer.step(none, none, none);
  const BodyId top = simulation.cell().bodies.parts().back();
  state.counters["mm moved"] = 1000 * (peer.position(top) - simulation.cell().world.pose(top).p).norm();
  while (state.KeepRunning()) peer.step(none, none, none);
}

constexpr int kFallingSteps = 1000;

/// The lowest layers of the pile, which drop into their bin and strike each other for most of a second.
Scene fallingBoxes(int count) {
  Scene scene = contactCase("pile-of-200");
  scene.objects.resize(1 + count);
  scene.expect.clear();
  return scene;
}

/// So that a reader can see that both engines made the same heap.
template <class Position>
void countHeight(benchmark::State& state, const Simulation& simulation, const Position& position) {
  const std::vector<BodyId>& parts = simulation.cell().bodies.parts();
  double sum = 0;
  for (const BodyId part : parts) sum += position(part).z();
  state.counters["mm mean height"] = std::round(1000 * sum / static_cast<double>(parts.size()));
}

void timeOurFall(benchmark::State& state, int boxes) {
  const Scene scene = fallingBoxes(boxes);
  while (state.KeepRunningBatch(kFallingSteps)) {
    state.PauseTiming();
    Simulation simulation(scene);
    state.ResumeTiming();
    for (int i = 0; i < kFallingSteps; ++i) simulation.step();
    countHeight(state, simulation, [&](BodyId part) { return simulation.cell().world.pose(part).p; });
  }
}

void timePeersFall(benchmark::State& state, int boxes, mjtSolver solver) {
  const Simulation simulation(fallingBoxes(boxes));
  MujocoPeer peer(simulation, solver);
  const VecX none;
  while (state.KeepRunningBatch(kFallingSteps)) {
    peer.reset();
    for (int i = 0; i < kFallingSteps; ++i) peer.step(none, none, none);
    countHeight(state, simulation, [&](BodyId part) { return peer.position(part); });
  }
}

void timePile(benchmark::State& state) {
  constexpr double kPatience = 6;
  while (state.KeepRunning()) {
    Simulation simulation(contactCase("pile-of-200"));
    const Cell& cell = simulation.cell();
    const auto isAwake = [&](BodyId part) { return cell.world.isAwake(part); };
    while (simulation.time() < kPatience && std::ranges::any_of(cell.bodies.parts(), isAwake)) simulation.step();
    state.counters["seconds until asleep"] = simulation.time();
  }
}

const bool kContactsAreRegistered = [] {
  for (const char* name : {"leaning-tower", "tower-of-20"}) {
    const std::string row = fmt::format("A step at rest/{}/", name);
    benchmark::RegisterBenchmark((row + "Workcell").c_str(), timeOurTower, name)->Repetitions(5);
    for (const auto& [who, solver] : kMujocoSolvers)
      benchmark::RegisterBenchmark((row + who).c_str(), timePeersTower, name, solver)->Repetitions(5);
  }
  for (const int boxes : {50, 200}) {
    const std::string row = fmt::format("A step of a falling heap/{} boxes/", boxes);
    benchmark::RegisterBenchmark((row + "Workcell").c_str(), timeOurFall, boxes)->Repetitions(3);
    for (const auto& [who, solver] : kMujocoSolvers)
      benchmark::RegisterBenchmark((row + who).c_str(), timePeersFall, boxes, solver)->Repetitions(3);
  }
  benchmark::RegisterBenchmark("Coming to rest/200 boxes in a bin/Workcell", timePile)->Repetitions(1);
  return true;
}();

}  // namespace
}  // namespace workcell
