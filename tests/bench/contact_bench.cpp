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

void timePeersTower(benchmark::State& state, const std::string& name) {
  const Simulation simulation(contactCase(name));
  MujocoPeer peer(simulation);
  const VecX none;
  for (int i = 0; i < kSettlingSteps; ++i) peer.step(none, none, none);
  const BodyId top = simulation.cell().bodies.parts().back();
  state.counters["mm moved"] = 1000 * (peer.position(top) - simulation.cell().world.pose(top).p).norm();
  while (state.KeepRunning()) peer.step(none, none, none);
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
    benchmark::RegisterBenchmark((row + "MuJoCo " + mj_versionString()).c_str(), timePeersTower, name)->Repetitions(5);
  }
  benchmark::RegisterBenchmark("Coming to rest/200 boxes in a bin/Workcell", timePile)->Repetitions(1);
  return true;
}();

}  // namespace
}  // namespace workcell
