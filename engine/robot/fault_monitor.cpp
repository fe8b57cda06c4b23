#include "robot/fault_monitor.hpp"

#include <fmt/format.h>
#include "cell/run_error.hpp"

namespace workcell {

void checkTracking(const CellRobot& robot) {
  constexpr double kStiffError = 0.02;        // m: computed torque keeps within microns while all is well
  constexpr double kCompliantError = 0.25;    // m: PID lags, and impedance yields on purpose
  constexpr double kLargestJointError = 0.5;  // rad: a wrist can stray with the TCP on its path
  const RobotSpec& spec = robot.spec();
  const Servo& servo = robot.servo;
  const double limit = spec.controller.maxError.value_or(
      spec.controller.type == ControllerType::ComputedTorque ? kStiffError : kCompliantError);
  const auto strays = [&](int j) {
    return std::abs(servo.reference().q[j] - robot.sensors.state().q[j]) > kLargestJointError;
  };
  if (servo.trackingError() <= limit && (spec.controller.maxError || std::ranges::none_of(spec.armJoints, strays)))
    return;
  std::string message = fmt::format("'{}' cannot follow its path: the tool is {:.1f} mm and {:.1f}° off", robot.name(),
                                    1000 * servo.trackingError(), servo.angleError() / kDegree);
  for (const int j : spec.armJoints) {
    const Joint& joint = spec.robot->joint(j);
    if (std::abs(servo.torque()[j]) < joint.effort) continue;
    message +=
        fmt::format("; joint '{}' is at its limit of {:g} {}", joint.name, joint.effort, effortUnit(joint.slides()));
  }
  throw RunError(Cause::CannotFollow, message);
}

}  // namespace workcell
