// For compare.py: the least CPU time, in nanoseconds a state, of the engine's own loop over 10,000 states of the UR20.

#include <fmt/format.h>

#include <ctime>

#include "core/data_folder.hpp"
#include "core/random.hpp"
#include "dynamics/inverse_dynamics.hpp"
#include "formats/robot_file.hpp"
#include "kinematics/forward.hpp"

namespace {

constexpr int kStates = 10'000;

template <class Compute>
double leastTime(Compute compute) {
  double least = workcell::kInfinity;
  for (int round = 0; round < 20; ++round) {
    const std::clock_t start = std::clock();
    for (int i = 0; i < kStates; ++i) compute(i);
    least = std::min(least, 1e9 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / kStates);
  }
  return least;
}

}  // namespace

int main() {
  using namespace workcell;
  const Robot robot(loadRobot(findBuiltinOrFile(Builtin::Robot, "ur20")));
  Random random(1);
  std::vector<VecX> q(kStates + 2);
  for (VecX& state : q) state = VecX::NullaryExpr(robot.dof(), [&] { return random.uniform(-3, 3); });
  const int tip = robot.defaultTip();
  BodyPoses poses;
  std::vector<Pose> tips(kStates);
  NewtonEulerScratch scratch(robot);
  std::vector<VecX> torques = q;
  const double kinematics = leastTime([&](int i) {
    forwardKinematics(robot, q[i], poses);
    tips[i] = linkPose(robot, poses, tip);
  });
  const double dynamics =
      leastTime([&](int i) { inverseDynamics(robot, scratch, q[i], q[i + 1], q[i + 2], torques[i]); });
  fmt::print("{} {}\n", kinematics, dynamics);
}
