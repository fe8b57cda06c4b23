#include <benchmark/benchmark.h>

#include <kdl/chaindynparam.hpp>
#include <kdl/chainfdsolver_recursive_newton_euler.hpp>
#include <kdl/chainfksolverpos_recursive.hpp>
#include <kdl/chainiksolverpos_lma.hpp>
#include <kdl/chainjnttojacsolver.hpp>

#include "dynamics/forward_dynamics.hpp"
#include "kinematics/inverse.hpp"
#include "support/kdl_peer.hpp"
#include "support/robots.hpp"

namespace workcell {
namespace {

/// One arm in both libraries, with random states. Every timed iteration goes through all of the states.
struct TwinArms {
  static constexpr int kStates = 256;

  explicit TwinArms(Robot arm) : robot(std::move(arm)) {
    Random random(1);
    for (auto* values : {&q, &qd, &qdd}) {
      values->resize(kStates);
      for (KDL::JntArray& state : *values) state.data = randomPositions(robot, random);
    }
    for (const KDL::JntArray& state : q) {
      goals.push_back(linkPose(robot, state.data, tip));
      kdlGoals.push_back(toKdl(goals.back()));
    }
    kdlStart.data = robot.home();
  }

  Robot robot;
  int tip = robot.defaultTip();
  KDL::Chain chain = kdlChain(robot, tip);
  std::vector<KDL::JntArray> q, qd, qdd;
  std::vector<Pose> goals;
  std::vector<KDL::Frame> kdlGoals;

  ArticulatedBodyScratch scratch{robot};
  InverseKinematics ik{robot, tip};
  Pose X;
  Jacobian J;
  VecX result;
  MatX M;

  KDL::Vector gravity{0, 0, -kGravity};
  KDL::Wrenches noWrenches{chain.getNrOfSegments()};
  KDL::ChainFkSolverPos_recursive kdlFk{chain};
  KDL::ChainJntToJacSolver kdlJacobian{chain};
  KDL::ChainIdSolver_RNE kdlInverse{chain, gravity};
  KDL::ChainDynParam kdlTerms{chain, gravity};
  KDL::ChainFdSolver_RNE kdlForward{chain, gravity};
  KDL::ChainIkSolverPos_LMA kdlIk{chain};
  KDL::Frame kdlX;
  KDL::Jacobian kdlJ{chain.getNrOfJoints()};
  KDL::JntArray kdlResult{chain.getNrOfJoints()};
  KDL::JntArray kdlStart;
  KDL::JntSpaceInertiaMatrix kdlM{robot.dof()};
};

using TwinCall = void (*)(TwinArms&, int state);

void timeCalls(benchmark::State& state, TwinArms& arms, TwinCall call) {
  while (state.KeepRunningBatch(TwinArms::kStates)) {
    for (int i = 0; i < TwinArms::kStates; ++i) call(arms, i);
  }
}

/// Times both sides, once `gap` has shown that they agree in every state.
void compareWithKdl(const std::string& row, TwinCall ours, TwinCall theirs, double (*gap)(const TwinArms&)) {
  for (const auto& [who, call] : {std::pair{"Workcell", ours}, {"KDL", theirs}}) {
    benchmark::RegisterBenchmark(("Mechanics/" + row + "/" + who).c_str(), [=, timed = call](benchmark::State& state) {
      static TwinArms arms(builtinRobot("ur20"));
      for (int i = 0; i < TwinArms::kStates; ++i) {
        ours(arms, i);
        theirs(arms, i);
        if (!(gap(arms) < 1e-9)) return state.SkipWithError("the two libraries disagree");
      }
      timeCalls(state, arms, timed);
    });
  }
}

/// The share of goals, in percent, that a solver reaches within 0.1 mm and 1 mrad, and does so within the limits.
template <class Answer>
void timeIk(benchmark::State& state, TwinArms& arms, TwinCall call, Answer answer) {
  double solved = 0;
  double allowed = 0;
  for (int i = 0; i < TwinArms::kStates; ++i) {
    call(arms, i);
    const Vec6 error = poseError(linkPose(arms.robot, answer(arms), arms.tip), arms.goals[i]);
    if (error.head<3>().norm() > 1e-4 || error.tail<3>().norm() > 1e-3) continue;
    solved += 100.0 / TwinArms::kStates;
    if (withinLimits(arms.robot, answer(arms).unaryExpr(&wrapAngle))) allowed += 100.0 / TwinArms::kStates;
  }
  state.counters["% solved"] = solved;
  state.counters["% within limits"] = allowed;
  timeCalls(state, arms, call);
}

void compareWithLma(const std::string& row, const std::function<Robot()>& load, TwinCall ours) {
  const auto arms = std::make_shared<std::optional<TwinArms>>();
  for (const bool peer : {false, true}) {
    benchmark::RegisterBenchmark(
        ("Mechanics/" + row + (peer ? "/KDL" : "/Workcell")).c_str(), [=](benchmark::State& state) {
          if (!*arms) arms->emplace(load());
          const TwinCall lma = [](TwinArms& a, int i) { a.kdlIk.CartToJnt(a.kdlStart, a.kdlGoals[i], a.kdlResult); };
          timeIk(state, **arms, peer ? lma : ours,
                 [&](const TwinArms& a) { return peer ? a.kdlResult.data : a.result; });
        });
  }
}

double resultGap(const TwinArms& a) { return (a.result - a.kdlResult.data).norm() / (1 + a.result.norm()); }

bool registerMechanics() {
  compareWithKdl(
      "forward kinematics", [](TwinArms& a, int i) { a.X = linkPose(a.robot, a.q[i].data, a.tip); },
      [](TwinArms& a, int i) { a.kdlFk.JntToCart(a.q[i], a.kdlX); },
      [](const TwinArms& a) { return poseError(a.X, fromKdl(a.kdlX)).norm(); });
  compareWithKdl(
      "Jacobian", [](TwinArms& a, int i) { linkJacobian(a.robot, a.q[i].data, a.tip, a.J); },
      [](TwinArms& a, int i) { a.kdlJacobian.JntToJac(a.q[i], a.kdlJ); },
      [](const TwinArms& a) { return (a.J - a.kdlJ.data).norm(); });
  compareWithKdl(
      "inverse dynamics",
      [](TwinArms& a, int i) {
        inverseDynamics(a.robot, a.scratch.newtonEuler, a.q[i].data, a.qd[i].data, a.qdd[i].data, a.result);
      },
      [](TwinArms& a, int i) { a.kdlInverse.CartToJnt(a.q[i], a.qd[i], a.qdd[i], a.noWrenches, a.kdlResult); },
      resultGap);
  compareWithKdl(
      "mass matrix", [](TwinArms& a, int i) { massMatrix(a.robot, a.scratch.composite, a.q[i].data, a.M); },
      [](TwinArms& a, int i) { a.kdlTerms.JntToMass(a.q[i], a.kdlM); },
      [](const TwinArms& a) { return (a.M - a.kdlM.data).norm(); });
  compareWithKdl(
      "forward dynamics",
      [](TwinArms& a, int i) {
        benchmark::DoNotOptimize(
            forwardDynamics(a.robot, a.scratch, a.q[i].data, a.qd[i].data, a.qdd[i].data, a.result));
      },
      [](TwinArms& a, int i) { a.kdlForward.CartToJnt(a.q[i], a.qd[i], a.qdd[i], a.noWrenches, a.kdlResult); },
      resultGap);
  compareWithLma(
      "closed-form IK, all solutions", [] { return builtinRobot("ur20"); },
      [](TwinArms& a, int i) { a.result = a.ik.solveAll(a.goals[i], a.kdlStart.data).at(0); });
  const char* corpus = std::getenv("WORKCELL_ROBOT_CORPUS");
  if (corpus == nullptr) {
    std::fputs("The iiwa is left out: set WORKCELL_ROBOT_CORPUS to a folder that holds kuka_iiwa/model.urdf.\n",
               stderr);
    return false;
  }
  compareWithLma(
      "numeric IK on the iiwa", [corpus] { return Robot(loadRobot(Path(corpus) / "kuka_iiwa/model.urdf")); },
      [](TwinArms& a, int i) { a.result = a.ik.closest(a.goals[i], a.kdlStart.data).q; });
  return true;
}

[[maybe_unused]] const bool kMechanicsRegistered = registerMechanics();

}  // namespace
}  // namespace workcell
