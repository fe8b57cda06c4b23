#include "dynamics/drivetrain_dynamics.hpp"

namespace workcell {

void addRotorInertia(const Robot& robot, MatX& M) {
  for (const Shaft& shaft : robot.shafts()) {
    if (shaft.inertia > 0) shaft.addTo(shaft.inertia, M);
  }
}

void addRotorTorque(const Robot& robot, const VecX& qdd, VecX& tau) {
  for (const Shaft& shaft : robot.shafts()) shaft.load(shaft.inertia * shaft.along(qdd), tau);
}

/// A motor is coupled to an earlier joint, so A is triangular, and both can be solved in place from the last joint.
void decouple(const Robot& robot, VecX& speeds, VecX& torques) {
  const std::span<const Shaft> coupled = robot.coupledShafts();
  for (size_t i = coupled.size(); i-- > 0;) {
    const Shaft& shaft = coupled[i];
    speeds[shaft.coordinate] = shaft.along(speeds);
    torques[shaft.other] -= shaft.ratio * torques[shaft.coordinate];
  }
}

}  // namespace workcell
