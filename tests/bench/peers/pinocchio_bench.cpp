// Every timed iteration goes through 256 random states, in which the two libraries have first agreed to 1e-9.

#include <benchmark/benchmark.h>

#include "dynamics/forward_dynamics.hpp"
#include "kinematics/jacobian.hpp"
#include "pinocchio/pinocchio_peer.hpp"
#include "support/robots.hpp"

namespace workcell {
namespace {

std::vector<PeerBody> peerBodiesOf(const Robot& robot) {
  std::vector<PeerBody> bodies;
  for (const Body& it : std::span(robot.bodies()).subspan(1)) {
    bodies.push_back({it.parent, it.slides, it.X_PB.R.data(), it.X_PB.p.data(), it.inertia.mass, it.inertia.com.data(),
                      it.inertia.tensor.data()});
  }
  return bodies;
}

struct TwinRobots {
  static constexpr int kStates = 256;

  explicit TwinRobots(Robot given) : robot(std::move(given)) {
    Random random(1);
    for (auto* values : {&q, &qd, &qdd}) {
      for (int i = 0; i < kStates; ++i) values->push_back(randomPositions(robot, random));
    }
  }

  Robot robot;
  int tip = robot.defaultTip();
  const Placement& place = robot.placement(tip);
  PinocchioPeer peer{peerBodiesOf(robot), {place.body, false, place.X_BL.R.data(), place.X_BL.p.data()}};
  std::vector<VecX> q, qd, qdd;
  ArticulatedBodyScratch scratch{robot};
  BodyPoses poses;
  Jacobian J;
  VecX result;
  MatX M;
};

using MechanicsCall = const double* (*)(TwinRobots&, int state);

struct MechanicsRow {
  const char* name;
  MechanicsCall ours;
  std::vector<MechanicsCall> theirs;  ///< the table takes the quickest
  int (*size)(int dof);
  bool upperOnly = false;
};

template <bool InWorld>
const double* theirMassMatrix(TwinRobots& a, int i) {
  return a.peer.massMatrix(a.q[i].data(), InWorld);
}

template <bool InWorld>
const double* theirForwardDynamics(TwinRobots& a, int i) {
  return a.peer.forwardDynamics(a.q[i].data(), a.qd[i].data(), a.qdd[i].data(), InWorld);
}

const MechanicsRow kMechanicsRows[] = {
    {"forward kinematics",
     [](TwinRobots& a, int i) -> const double* {
       forwardKinematics(a.robot, a.q[i], a.poses);
       return a.poses[a.place.body].p.data();
     },
     {[](TwinRobots& a, int i) { return a.peer.forwardKinematics(a.q[i].data()); }},
     [](int) { return 3; }},
    {"Jacobian",
     [](TwinRobots& a, int i) -> const double* {
       linkJacobian(a.robot, a.q[i], a.tip, a.J);
       return a.J.data();
     },
     {[](TwinRobots& a, int i) { return a.peer.jacobian(a.q[i].data()); }},
     [](int dof) { return 6 * dof; }},
    {"inverse dynamics",
     [](TwinRobots& a, int i) -> const double* {
       inverseDynamics(a.robot, a.scratch.newtonEuler, a.q[i], a.qd[i], a.qdd[i], a.result);
       return a.result.data();
     },
     {[](TwinRobots& a, int i) { return a.peer.inverseDynamics(a.q[i].data(), a.qd[i].data(), a.qdd[i].data()); }},
     [](int dof) { return dof; }},
    {"mass matrix",
     [](TwinRobots& a, int i) -> const double* {
       massMatrix(a.robot, a.scratch.composite, a.q[i], a.M);
       return a.M.data();
     },
     {theirMassMatrix<false>, theirMassMatrix<true>},
     [](int dof) { return dof * dof; },
     true},
    {"forward dynamics",
     [](TwinRobots& a, int i) -> const double* {
       benchmark::DoNotOptimize(forwardDynamics(a.robot, a.scratch, a.q[i], a.qd[i], a.qdd[i], a.result));
       return a.result.data();
     },
     {theirForwardDynamics<false>, theirForwardDynamics<true>},
     [](int dof) { return dof; }}};

bool agreeOn(const MechanicsRow& row, TwinRobots& robots, MechanicsCall call) {
  const int dof = robots.robot.dof();
  for (int state = 0; state < TwinRobots::kStates; ++state) {
    const VecX ours = VecX::Map(row.ours(robots, state), row.size(dof));
    const double* theirs = call(robots, state);
    const double tolerance = 1e-9 * (1 + ours.norm());
    for (int i = 0; i < ours.size(); ++i) {
      if (!(row.upperOnly && i % dof > i / dof) && !(std::abs(ours[i] - theirs[i]) < tolerance)) return false;
    }
  }
  return true;
}

void compareWithPinocchio(const std::string& name, const std::function<Robot()>& load) {
  const auto robots = std::make_shared<std::optional<TwinRobots>>();
  const auto add = [&](const MechanicsRow& row, const char* who, MechanicsCall call) {
    const std::string title = "Beside Pinocchio/" + name + " " + row.name + "/" + who;
    benchmark::RegisterBenchmark(title.c_str(), [=, &row](benchmark::State& state) {
      if (!*robots) robots->emplace(load());
      if (!agreeOn(row, **robots, call)) return state.SkipWithError("the two libraries disagree");
      while (state.KeepRunningBatch(TwinRobots::kStates)) {
        for (int i = 0; i < TwinRobots::kStates; ++i) benchmark::DoNotOptimize(call(**robots, i));
      }
    });
  };
  for (const MechanicsRow& row : kMechanicsRows) {
    add(row, "Workcell", row.ours);
    for (const MechanicsCall call : row.theirs) add(row, "Pinocchio", call);
  }
}

[[maybe_unused]] const bool kPinocchioIsRegistered = [] {
  compareWithPinocchio("UR20", [] { return builtinRobot("ur20"); });
  const char* corpus = std::getenv("WORKCELL_ROBOT_CORPUS");
  if (corpus == nullptr) {
    std::fputs("The humanoid and HyQ are left out: set WORKCELL_ROBOT_CORPUS to a folder with example-robot-data.\n",
               stderr);
    return false;
  }
  for (const auto& [name, file] : {std::pair("humanoid", "simple_humanoid_description/urdf/simple_humanoid.urdf"),
                                   {"HyQ", "hyq_description/robots/hyq_no_sensors.urdf"}}) {
    compareWithPinocchio(name,
                         [path = Path(corpus) / "example-robot-data/robots" / file] { return Robot(loadRobot(path)); });
  }
  return true;
}();

}  // namespace
}  // namespace workcell
