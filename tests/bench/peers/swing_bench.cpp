// A UR20 swings to and fro, with all six joints moving. Our step has its control and checks; MuJoCo's is given torques.

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include "mujoco_peer.hpp"
#include "scene_file/scene_file.hpp"

namespace workcell {
namespace {

constexpr int kSwingSteps = 1000;
constexpr double kSameAnswer = 0.001;  // m

struct StepCase {
  const char* name;
  bool holdsBlock;
  int boxes;
};

constexpr StepCase kStepCases[] = {{"arm alone", false, 0},
                                   {"2F-85 holding a block", true, 0},
                                   {"plus a parked base and 20 resting boxes", true, 20},
                                   {"plus 200 resting boxes", true, 200}};

Scene swingScene(const StepCase& it) {
  std::vector<std::string> settings;
  if (it.holdsBlock) {
    settings = {"robots.arm.tool=robotiq-2f85",
                "objects.block={box: [0.055, 0.055, 0.075], frame: arm/tcp, xyz: [0, 0, 0.005], mass: 0.5}",
                "objects.table={box: [0.3, 0.3, 0.05], frame: block, xyz: [0, 0, 0.0625]}",
                "programs.arm.0={grip: 60}"};
  }
  if (it.boxes > 0) settings.emplace_back("robots.base={model: husky, xyz: [-2, 0, 0]}");
  for (int i = 0; i < it.boxes; ++i) {
    const int row = i / 20;
    settings.push_back(fmt::format("objects.box{}={{box: [0.1, 0.1, 0.1], xyz: [{}, {}, 0.05], mass: 1}}", i,
                                   0.2 * (i % 20) - 2, 2 + 0.2 * row));
  }
  return parseScene(R"(duration: 86400
robots: {arm: {model: ur20, xyz: [0, 0, 0.5]}}
programs:
  arm:
    - wait: 0
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}
    - move_j: {joints: [0, -1.5, -1.3, -1.6, 1.6, -1.6]}
    - repeat:
        steps:
          - move_j: {joints: [0.6, -1.3, -1.1, -1.2, 1.2, -1], duration: 1}
          - move_j: {joints: [0, -1.5, -1.3, -1.6, 1.6, -1.6], duration: 1}
)",
                    "swing.yaml", {settings});
}

/// Both engines on one scene. It is built once, as it takes longer than the timing does.
class SwingingCell {
 public:
  SwingingCell(const StepCase& it, mjtSolver solver) : simulation_(swingScene(it)) {
    constexpr size_t kFirstSwing = 4;
    while (simulation_.steps().size() < kFirstSwing) stepOurs();
    peer_.emplace(simulation_, solver);
    const Articulation& arm = simulation_.robots().front()->plant.articulation();
    for (int i = 1; i < kSwingSteps; ++i) {
      Moment moment{arm.q(), arm.qd()};
      stepOurs();
      moment.torque = arm.appliedTorque();
      swing_.push_back(moment);
    }
    swingPeer();
    const Cell& cell = simulation_.cell();
    for (BodyId id = kFloorBody + 1; id < cell.bodies.count(); ++id) {
      const double apart = (peer_->position(id) - cell.world.pose(id).p).norm();
      if (!(apart < kSameAnswer))
        throw std::runtime_error(fmt::format("'{}' ends {} m apart", cell.bodies[id].name, apart));
    }
  }

  /// The first step of each swing plans it, and is not timed.
  void timeOurs(benchmark::State& state) {
    while (state.KeepRunningBatch(kSwingSteps - 1)) {
      state.PauseTiming();
      for (const size_t begun = simulation_.steps().size(); simulation_.steps().size() == begun;) stepOurs();
      state.ResumeTiming();
      for (int i = 1; i < kSwingSteps; ++i) stepOurs();
    }
  }

  void timePeer(benchmark::State& state) {
    while (state.KeepRunningBatch(kSwingSteps - 1)) {
      state.PauseTiming();
      peer_->reset();
      state.ResumeTiming();
      swingPeer();
    }
  }

 private:
  struct Moment {
    VecX q, qd, torque;
  };

  void stepOurs() {
    if (!simulation_.step()) throw std::runtime_error(simulation_.summary().failure.value().message);
  }

  void swingPeer() {
    for (const Moment& moment : swing_) peer_->step(moment.q, moment.qd, moment.torque);
  }

  Simulation simulation_;
  std::optional<MujocoPeer> peer_;
  std::vector<Moment> swing_;
};

void timeSwings(benchmark::State& state, const StepCase* it, mjtSolver solver,
                void (SwingingCell::*time)(benchmark::State&)) {
  static std::map<std::pair<const StepCase*, mjtSolver>, SwingingCell> cells;
  try {
    (cells.try_emplace({it, solver}, *it, solver).first->second.*time)(state);
  } catch (const std::runtime_error& error) {
    state.SkipWithError(error.what());
  }
}

const bool kStepsAreRegistered = [] {
  for (const StepCase& it : kStepCases) {
    const std::string row = fmt::format("One physics step/{}/", it.name);
    benchmark::RegisterBenchmark((row + "Workcell").c_str(), timeSwings, &it, mjSOL_NEWTON, &SwingingCell::timeOurs);
    for (const auto& [who, solver] : kMujocoSolvers)
      benchmark::RegisterBenchmark((row + who).c_str(), timeSwings, &it, solver, &SwingingCell::timePeer);
  }
  return true;
}();

}  // namespace
}  // namespace workcell
