#include <benchmark/benchmark.h>

#include <ctime>

#include "core/data_folder.hpp"
#include "motion/shelf_cell.hpp"
#include "physics/collision/self_collision.hpp"
#include "scene_file/scene_file.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

void reportSpread(benchmark::State& state, std::vector<double> times) {
  std::ranges::sort(times);
  state.counters["median_ms"] = times[times.size() / 2];
  state.counters["p90_ms"] = times[times.size() * 9 / 10];
  state.counters["worst_ms"] = times.back();
}

enum class Errand { CellToBin, BinToCell, CellToCell };

/// Each of the nine cells with ten seeds, holding the part. The counters are processor milliseconds for one move.
void shelfMoves(benchmark::State& state, Errand errand, bool timed) {
  std::vector<double> times;
  for ([[maybe_unused]] auto iteration : state) {
    for (int seed = 0; seed < 10; ++seed) {
      const ShelfCell cell(seed);
      const MotionPlanner& planner = cell.rig.planner;
      for (int number = 0; number < 9; ++number) {
        Pose from = ShelfCell::inCell(number);
        Pose to = errand == Errand::CellToCell ? ShelfCell::inCell((number + 1 + seed % 8) % 9) : ShelfCell::overBin();
        if (errand == Errand::BinToCell) std::swap(from, to);
        const VecX start = planner.goalsAt(from, cell.rig.robot.home())[0];
        const Move move{.goal = to};
        const std::clock_t before = std::clock();
        const JointPath path = planner.planPath(start, move);
        if (timed) benchmark::DoNotOptimize(planner.timePaths(cell.rig.robot, {&path, 1}, {&move, 1}));
        times.push_back(1000.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC);
      }
    }
  }
  reportSpread(state, times);
}
BENCHMARK_CAPTURE(shelfMoves, , Errand::CellToBin, false)
    ->Name("Motion/90 moves, shelf cell to bin, path only/Workcell")
    ->Repetitions(2);
BENCHMARK_CAPTURE(shelfMoves, , Errand::CellToBin, true)
    ->Name("Motion/90 moves, shelf cell to bin/Workcell")
    ->Repetitions(2);
BENCHMARK_CAPTURE(shelfMoves, , Errand::BinToCell, true)
    ->Name("Motion/90 moves, bin to shelf cell/Workcell")
    ->Repetitions(2);
BENCHMARK_CAPTURE(shelfMoves, , Errand::CellToCell, true)
    ->Name("Motion/90 moves, shelf cell to cell/Workcell")
    ->Repetitions(2);

/// Each physics step of the shipped scene in which a `pick` or a move is planned and timed.
void shelfScene(benchmark::State& state) {
  std::vector<double> times;
  for ([[maybe_unused]] auto iteration : state) {
    for (int seed = 0; seed < 18; ++seed) {
      Simulation simulation(loadScene(findBuiltinOrFile(Builtin::Scene, "shelf-picking"), {.seed = seed}));
      for (bool running = true; running;) {
        const size_t begun = simulation.steps().size();
        const std::clock_t before = std::clock();
        running = simulation.step();
        const double milliseconds = 1000.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC;
        const std::string name = simulation.steps().size() > begun ? simulation.steps().back().name : "";
        if ((name == "pick" || name == "move") && milliseconds > 0.5) times.push_back(milliseconds);
      }
    }
  }
  reportSpread(state, times);
}
BENCHMARK(shelfScene)->Name("Motion/plans of the shelf-picking scene/Workcell")->Repetitions(2);

/// A 0.3 m line.
void lineMove(benchmark::State& state, bool timed) {
  const Rig rig("ur20", "robotiq-2f85");
  const VecX start = rig.robot.home();
  const Move move{.kind = MoveKind::Line, .goal = translation({0.1, 0.2, -0.2}) * rig.tipPose(start)};
  for ([[maybe_unused]] auto iteration : state) {
    const JointPath path = rig.planner.planPath(start, move);
    if (timed) benchmark::DoNotOptimize(rig.planner.timePaths(rig.robot, {&path, 1}, {&move, 1}));
  }
}
BENCHMARK_CAPTURE(lineMove, , false)->Name("Motion/line, path only/Workcell");
BENCHMARK_CAPTURE(lineMove, , true)->Name("Motion/line/Workcell");

void selfCollisionTable(benchmark::State& state) {
  const Rig rig("ur20", "robotiq-2f85");
  for ([[maybe_unused]] auto iteration : state) benchmark::DoNotOptimize(selfCollisionPairs(rig.robot));
}
BENCHMARK(selfCollisionTable)->Name("Motion/self-collision table/Workcell");

}  // namespace
}  // namespace workcell
