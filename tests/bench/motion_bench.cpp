#include <benchmark/benchmark.h>

#include <ctime>

#include "motion/shelf_cell.hpp"
#include "physics/collision/self_collision.hpp"

namespace workcell {
namespace {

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
  std::ranges::sort(times);
  state.counters["median_ms"] = times[times.size() / 2];
  state.counters["p90_ms"] = times[times.size() * 9 / 10];
  state.counters["worst_ms"] = times.back();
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
