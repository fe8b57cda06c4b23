#include "gui/jog.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dynamics/inverse_dynamics.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "robot/tools/finger_gripper.hpp"
#include "scene_file/number_text.hpp"

namespace workcell {

Jog::Jog(const RobotSpec& spec, Pose X_WR, VecX q, size_t tool)
    : spec_(&spec),
      tool_(tool < spec.effectors.size() ? tool : 0),
      X_WR_(std::move(X_WR)),
      q_(std::move(q)),
      ik_(*spec.robot, effector().tcp),
      fingers_(fingersOf(spec, effector())) {
  setPositions(q_);
}

void Jog::setPositions(const VecX& q) {
  const Robot& robot = *spec_->robot;
  for (int i = 0; i < robot.dof(); ++i) q_[i] = std::clamp(q[i], robot.joint(i).lower, robot.joint(i).upper);
  forwardKinematics(robot, q_, poses_);
}

bool Jog::moveTool(const Pose& X_WT) {
  const IkResult result = ik_.refine(X_WR_.inverse() * X_WT, q_);
  if (result.converged || spec_->robot->chain(effector().tcp).size() < 6) setPositions(result.q);
  return result.converged;
}

bool Jog::jumpTo(const Pose& X_WT) {
  const std::vector<VecX> ways = ik_.solveAll(X_WR_.inverse() * X_WT, q_);
  if (ways.empty()) return moveTool(X_WT);
  VecX q = ways[0];
  for (const int finger : spec_->fingerJoints) q[finger] = q_[finger];
  setPositions(q);
  return true;
}

void Jog::setGripper(bool open) {
  fingers_.value().pose(open ? 0 : 1, q_);
  setPositions(q_);
}

const std::vector<VecX>& Jog::solutions() {
  if (!solvedFor_ || poseError(*solvedFor_, toolPose()).norm() > 10 * kIkTolerance) {
    solvedFor_ = toolPose();
    solutions_ = ik_.solveAll(X_WR_.inverse() * toolPose(), q_);
  }
  for (VecX& solution : solutions_) {
    for (const int finger : spec_->fingerJoints) solution[finger] = q_[finger];
  }
  return solutions_;
}

VecX Jog::holdingTorque() const {
  NewtonEulerScratch scratch(*spec_->robot);
  const VecX rest = VecX::Zero(q_.size());
  VecX tau = rest;
  inverseDynamics(*spec_->robot, scratch, q_, rest, rest, tau, {.acceleration = kGravity * X_WR_.R.row(2)});
  return tau;
}

Manipulability Jog::dexterity() const {
  Jacobian J;
  linkJacobian(*spec_->robot, poses_, effector().tcp, J);
  return manipulability(J, static_cast<int>(spec_->robot->chain(effector().tcp).size()));
}

YamlNode Jog::armPositions() const {
  YamlNode values = yamlList();
  for (const int i : spec_->armJoints) {
    const bool slides = spec_->robot->joint(i).slides();
    const double step = slides ? 1e-4 : 0.01 * kDegree;
    values.items.push_back(
        yamlScalar(numberText(std::round(q_[i] / step) * step, slides ? Dimension::Length : Dimension::Angle)));
  }
  return values;
}

std::string Jog::asStep() const { return fmt::format("- move: {{joints: {}}}", flowText(armPositions())); }

}  // namespace workcell
