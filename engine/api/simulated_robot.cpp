#include <fmt/format.h>

#include "actions/actions.hpp"
#include "api/runner.hpp"
#include "motion/motion_error.hpp"

namespace workcell::v1 {
namespace {

const CellRobot& robotOf(Runner& runner, size_t robot) { return runner.commands(robot).actor().robot(); }

const WheelLayout& wheelsOf(const CellRobot& robot) {
  if (robot.base() == nullptr) throw InputError(fmt::format("'{}' has no wheels", robot.name()));
  return robot.base()->layout();
}

Trajectory inSteps(const workcell::Trajectory& planned, const std::vector<int>& joints, double step) {
  const auto rows = static_cast<Eigen::Index>(std::ceil(planned.duration() / step - 1e-6)) + 1;
  const Matrix rest = Matrix::Zero(rows, std::ssize(joints));
  Trajectory sampled{Vector(rows), rest, rest, rest};
  VecX q;
  for (Eigen::Index i = 0; i < rows; ++i) {
    planned.sample(sampled.time[i] = static_cast<double>(i) * step, q);
    sampled.q.row(i) = q(joints);
    if (i == 0) continue;
    sampled.qd.row(i) = (sampled.q.row(i) - sampled.q.row(i - 1)) / step;
    sampled.qdd.row(i - 1) = (sampled.qd.row(i) - sampled.qd.row(i - 1)) / step;
  }
  sampled.qdd.row(rows - 1) = -sampled.qd.row(rows - 1) / step;
  return sampled;
}

}  // namespace

bool Job::done() const {
  return runner_->use([&] { return runner_->commands(robot_).isDone(number_); });
}
void Job::wait() const {
  runner_->use([&] { runner_->wait(robot_, number_); });
}

std::string SimulatedRobot::name() const { return robotOf(*runner_, robot_).name(); }
Robot SimulatedRobot::model() const {
  return runner_->use([&] { return runner_->readings(robot_).model(); });
}

Vector SimulatedRobot::q() const {
  return runner_->use(
      [&]() -> Vector { return robotOf(*runner_, robot_).sensors.state().q(runner_->readings(robot_).joints()); });
}

Vector SimulatedRobot::qd() const {
  return runner_->use(
      [&]() -> Vector { return robotOf(*runner_, robot_).sensors.state().qd(runner_->readings(robot_).joints()); });
}

Vector SimulatedRobot::tau() const {
  return runner_->use([&]() -> Vector {
    return robotOf(*runner_, robot_).plant.articulation().appliedTorque()(runner_->readings(robot_).joints());
  });
}

Transform SimulatedRobot::tcp() const {
  return runner_->use([&] { return toTransform(robotOf(*runner_, robot_).sensors.tcpPose()); });
}

Vector SimulatedRobot::wrench() const {
  return runner_->use([&]() -> Vector {
    const Sensors& sensors = robotOf(*runner_, robot_).sensors;
    return (sensors.tcpPose().R.transpose() * sensors.contactWrench().reshaped(3, 2)).reshaped();
  });
}

Vector SimulatedRobot::scan() const {
  return runner_->use([&]() -> Vector { return runner_->readings(robot_).scan(); });
}

Vector SimulatedRobot::scanAngles() const {
  const Lidar& lidar = runner_->readings(robot_).lidar();
  return Vector::NullaryExpr(lidar.beams(), [&](Eigen::Index beam) { return lidar.angle(static_cast<int>(beam)); });
}

Job SimulatedRobot::run(const std::string& step) const {
  return runner_->use([&] {
    runner_->requireRunning();
    const auto [number, blends] = runner_->commands(robot_).enqueue(step);
    if (!blends) runner_->wait(robot_, number);
    return Job(runner_, robot_, number);
  });
}

Job SimulatedRobot::start(const std::string& step) const {
  return runner_->use([&] {
    runner_->requireRunning();
    return Job(runner_, robot_, runner_->commands(robot_).enqueue(step).number);
  });
}

Trajectory SimulatedRobot::plan(const std::string& move) const {
  return runner_->use([&] {
    const RobotCommands& commands = runner_->commands(robot_);
    commands.requireIdle();
    const Step step = commands.read(move);
    const auto* read = std::get_if<MoveStep>(&step.action);
    if (read == nullptr || read->untilContact || !read->track.empty())
      throw InputError(
          "only a move can be planned, and none with 'until_contact' or 'track', which depend on what happens");
    try {
      return inSteps(actions::planTrajectory(commands.actor(), {read, 1}), runner_->readings(robot_).joints(),
                     runner_->simulation().cell().step());
    } catch (const MotionError& error) {
      throw commands.actor().failure(error, {step.name});
    }
  });
}

void SimulatedRobot::setTorque(const JointVector& tau) const {
  runner_->use([&] {
    runner_->requireRunning();
    const RobotSpec& spec = robotOf(*runner_, robot_).spec();
    if (spec.armJoints.empty()) throw InputError(fmt::format("'{}' has no arm to give torques to", name()));
    const RobotReadings& readings = runner_->readings(robot_);
    checkJointValues("tau", {tau.data(), static_cast<size_t>(tau.size())}, readings.jointNames());
    VecX all = VecX::Zero(spec.robot->dof());
    all(readings.joints()) = tau;
    runner_->commands(robot_).setTorque(all);
  });
}

void SimulatedRobot::setVelocity(double ahead, double turn, double left) const {
  runner_->use([&] {
    runner_->requireRunning();
    if (!Vec3(ahead, turn, left).allFinite()) throw InputError("a base's speeds must be finite");
    if (wheelsOf(robotOf(*runner_, robot_)).kind() != WheelLayout::Kind::Mecanum && left != 0)
      throw InputError(fmt::format("'{}' cannot move sideways", name()));
    runner_->commands(robot_).setVelocity({ahead, turn, left});
  });
}

std::vector<std::string> SimulatedRobot::wheels() const {
  const CellRobot& robot = robotOf(*runner_, robot_);
  std::vector<std::string> names;
  if (robot.base() == nullptr) return names;
  for (const WheelLayout::Wheel& wheel : wheelsOf(robot).driven())
    names.push_back(robot.spec().robot->joint(wheel.coordinate).name);
  return names;
}

void SimulatedRobot::setWheelSpeeds(const JointVector& speeds) const {
  runner_->use([&] {
    runner_->requireRunning();
    const CellRobot& robot = robotOf(*runner_, robot_);
    const WheelLayout& layout = wheelsOf(robot);
    checkJointValues("speeds", {speeds.data(), static_cast<size_t>(speeds.size())}, wheels());
    constexpr double kFastest = 1e6;  // far beyond any limit, and safe to multiply
    VecX qd = VecX::Zero(robot.spec().robot->dof());
    for (Eigen::Index i = 0; i < speeds.size(); ++i)
      qd[layout.driven()[i].coordinate] = std::clamp(speeds[i], -kFastest, kFastest);
    runner_->commands(robot_).setVelocity(layout.baseSpeed(robot.sensors.state().q, qd));
  });
}

}  // namespace workcell::v1
