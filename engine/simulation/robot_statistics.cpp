#include "simulation/robot_statistics.hpp"

namespace workcell {

RobotStatistics::RobotStatistics(const CellRobot& robot)
    : robot_(robot), sums_{.name = robot.name(), .estimated = robot.spec().robot->description().estimated} {
  for (int i = 0; i < robot.spec().robot->dof(); ++i) {
    const Joint& joint = robot.spec().robot->joint(i);
    sums_.joints.push_back(
        {.name = joint.name, .slides = joint.slides(), .torqueLimit = joint.effort, .speedLimit = joint.velocity});
  }
}

void RobotStatistics::observe() {
  const VecX& torques = robot_.plant.articulation().appliedTorque();
  for (int i = 0; i < torques.size(); ++i) {
    JointStatistics& joint = sums_.joints[i];
    joint.minTorque = steps_ == 0 ? torques[i] : std::min(joint.minTorque, torques[i]);
    joint.maxTorque = steps_ == 0 ? torques[i] : std::max(joint.maxTorque, torques[i]);
    joint.meanTorque += torques[i];
    joint.rmsTorque += square(torques[i]);
    joint.peakSpeed = std::max(joint.peakSpeed, std::abs(robot_.sensors.state().qd[i]));
  }
  sums_.trackingError = std::max(sums_.trackingError, robot_.servo.trackingError());
  sums_.slip = std::max(sums_.slip, robot_.payload.slip());
  ++steps_;
}

RobotSummary RobotStatistics::summary() const {
  RobotSummary summary = sums_;
  const auto count = static_cast<double>(std::max<int64_t>(steps_, 1));
  for (JointStatistics& joint : summary.joints) {
    joint.meanTorque /= count;
    joint.rmsTorque = std::sqrt(joint.rmsTorque / count);
  }
  return summary;
}

}  // namespace workcell
