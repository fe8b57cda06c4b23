#include "robot/robot_log.hpp"

#include "kinematics/manipulability.hpp"
#include "robot/cell_robot.hpp"

namespace workcell {

RobotLog::RobotLog(Probes& probes, const CellRobot& robot) : robot_(robot) {
  addJoints(probes);
  addVectorProbes(probes.peaked, robot.name() + "/tcp/", "m", robot.sensors.tcpPose().p);
  addVectorProbes(probes.peaked, robot.name() + "/tcp/f", "N", robot.sensors.toolForce());
  if (!robot.spec().armJoints.empty()) addArm(probes);
  addTool(probes);
  if (robot.spec().isWheeled()) addBase(probes);
}

void RobotLog::addJoints(Probes& probes) const {
  const Robot& model = *robot_.spec().robot;
  const ArmState& state = robot_.sensors.state();
  for (int i = 0; i < model.dof(); ++i) {
    const Joint& joint = model.joint(i);
    const std::string prefix = robot_.name() + '/' + joint.name;
    const std::string unit = joint.slides() ? "m" : "rad";
    probes.peaked.push_back({{prefix + "/q", unit, joint.lower, joint.upper}, &state.q[i]});
    probes.peaked.push_back({{prefix + "/qd", unit + "/s", -joint.velocity, joint.velocity}, &state.qd[i]});
    probes.peaked.push_back({{prefix + "/tau", effortUnit(joint.slides()), -joint.effort, joint.effort},
                             &robot_.plant.articulation().appliedTorque()[i]});
    if (std::ranges::count(robot_.spec().armJoints, i) > 0)
      probes.sampled.push_back({{prefix + "/q_ref", unit}, &robot_.servo.reference().q[i]});
  }
}

void RobotLog::addArm(Probes& probes) {
  const std::string& name = robot_.name();
  probes.peaked.push_back({{name + "/tcp/error", "m"}, &robot_.servo.trackingError()});
  probes.peaked.push_back({{name + "/tcp/angle_error", "rad"}, &robot_.servo.angleError()});
  probes.peaked.push_back({{name + "/tcp/speed", "m/s"}, &robot_.sensors.tcpSpeed()});
  for (int i = 0; i < 3; ++i)
    probes.sampled.push_back({{name + std::array{"/tcp/roll", "/tcp/pitch", "/tcp/yaw"}[i], "rad"}, &tcpRpy_[i]});
  for (int i = 0; i < 6; ++i) {
    probes.sampled.push_back({{name + "/wrist/" + "ft"[i / 3] + "xyz"[i % 3], i < 3 ? "N" : "N·m"}, &wristWrench_[i]});
  }
  probes.refreshes.emplace_back([this] {
    const Mat3& R_WT = robot_.sensors.tcpPose().R;
    const Vec6& wrench = robot_.sensors.contactWrench();
    tcpRpy_ = rpyFromRotation(R_WT);
    wristWrench_ << R_WT.transpose() * wrench.head<3>(), R_WT.transpose() * wrench.tail<3>();
  });
  addCondition(probes);
}

void RobotLog::addCondition(Probes& probes) {
  const RobotSpec& spec = robot_.spec();
  probes.sampled.push_back({{robot_.name() + "/tcp/condition", ""}, &condition_});
  probes.refreshes.emplace_back([this, &spec, joints = static_cast<int>(spec.robot->chain(spec.tcp).size())] {
    constexpr double kSingular = 1e6;  // a log holds finite numbers
    forwardKinematics(*spec.robot, robot_.sensors.state().q, poses_);
    linkJacobian(*spec.robot, poses_, spec.tcp, jacobian_);
    condition_ = std::min(manipulabilityInPlace(jacobian_, joints).condition(), kSingular);
  });
}

void RobotLog::addTool(Probes& probes) const {
  const std::vector<Tool>& tools = robot_.tools.all();
  for (size_t i = 0; i < tools.size(); ++i) {
    const EndEffector& effector = tools[i].spec;
    if (!effector.name().empty())
      addVectorProbes(probes.peaked, robot_.name() + '/' + effector.nameInRobot("tcp/"), "m", tools[i].X_WT.p);
    if (!tools[i].gripper) continue;
    addToolProbe(probes, robot_.spec(), effector, {{"slip", "m"}, &robot_.payload.holds()[i].slip});
    addToolProbe(probes, robot_.spec(), effector, {{"slip_angle", "rad"}, &robot_.payload.holds()[i].slipAngle});
  }
  if (robot_.spec().hasSprungTip() && std::ranges::any_of(tools, [](const Tool& tool) { return !tool.gripper; })) {
    probes.peaked.push_back({{robot_.name() + "/pen/force", "N"}, &robot_.pen.force});
    probes.peaked.push_back({{robot_.name() + "/pen/error", "m"}, &robot_.pen.inkError});
  }
}

void RobotLog::addBase(Probes& probes) {
  for (int i = 0; i < 3; ++i) {
    probes.sampled.push_back(
        {{robot_.name() + std::array{"/base/x", "/base/y", "/base/yaw"}[i], i < 2 ? "m" : "rad"}, &baseXyYaw_[i]});
  }
  probes.refreshes.emplace_back([this] {
    const Pose& X_WR = robot_.plant.rootPose();
    baseXyYaw_ << X_WR.p.head<2>(), rpyFromRotation(X_WR.R).z();
  });
}

}  // namespace workcell
