// The mechanics, a whole scene, a step, and a controller of our own.

#include <iostream>
#include <workcell/workcell.hpp>

int main() try {
  const workcell::Robot ur20("ur20");
  std::cout << "Holding torques at home: " << ur20.gravity(ur20.home()).transpose() << '\n';

  const workcell::Result result = workcell::run("pick-and-place", {{"objects.block.mass=2"}});
  std::cout << "pick-and-place " << (result.passed() ? "passed" : result.message()) << " in " << result.cycleTime()
            << " s; the elbow needs " << result.log("arm/elbow/tau").cwiseAbs().maxCoeff() << " N·m\n";

  const auto sim = workcell::Simulation::fromText("robots: {arm: {model: ur20, xyz: [0, 0, 1]}}");
  const workcell::SimulatedRobot arm = sim.robot("arm");
  arm.run("move_l: {to: {frame: arm/tcp, xyz: [0, 0, 100 mm]}}");

  // Back home, as a critically damped spring would take it.
  const workcell::Robot model = arm.model();
  while (sim.time() < 4) {
    const Eigen::VectorXd qdd = 25 * (model.home() - arm.q()) - 10 * arm.qd();
    arm.setTorque(model.inverseDynamics(arm.q(), arm.qd(), qdd));
    sim.step();
  }
  const bool home = (arm.q() - model.home()).norm() < 1e-4;
  std::cout << (home ? "The arm is home again\n" : "The arm did not get home\n");
  return result.passed() && sim.finish().passed() && home ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
