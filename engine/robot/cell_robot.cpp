#include "robot/cell_robot.hpp"

#include <fmt/format.h>

#include <utility>

#include "cell/run_error.hpp"
#include "kinematics/forward.hpp"
#include "robot/robot_setup.hpp"

namespace workcell {

CellRobot::CellRobot(Cell& cell, const RobotSpec& spec)
    : cell_(cell),
      spec_(spec),
      rotorInertia_(withJointValues(spec, VecX::Zero(spec.robot->dof()), spec.rotorInertia, Dimension::Mass,
                                    Dimension::MomentOfInertia)),
      articulation_(buildRobot(cell, spec, rotorInertia_, gripper_)),
      root_(articulation_.body(0)),
      unloaded_(withRiders(cell.scene(), spec)),
      loaded_(unloaded_),
      controller_(makeController(spec, unloaded_, rotorInertia_, cell.step())),
      next_(spec.q),
      shifted_(spec.q),
      torque_(VecX::Zero(spec.q.size())),
      toolShift_(*spec.robot, spec.tcp),
      poses_(spec.robot->bodyCount()),
      jacobian_(6, spec.q.size()) {
  state_ = {spec.q, torque_, {}, torque_};
  reference_ = {spec.q, torque_, torque_};
  addProbes();
  if (spec.isWheeled()) base_ = std::make_unique<MobileBase>(cell, spec, articulation_);
  sense();
}

void CellRobot::addProbes() {
  Probes& probes = cell_.probes;
  for (int i = 0; i < loaded_.dof(); ++i) {
    const Joint& joint = loaded_.joint(i);
    const std::string prefix = name() + '/' + joint.name;
    const std::string unit = joint.slides() ? "m" : "rad";
    probes.peaked.push_back({{prefix + "/q", unit, joint.lower, joint.upper}, &state_.q[i]});
    probes.peaked.push_back({{prefix + "/qd", unit + "/s", -joint.velocity, joint.velocity}, &state_.qd[i]});
    probes.peaked.push_back({{prefix + "/tau", effortUnit(joint.slides()), -joint.effort, joint.effort},
                             &articulation_.appliedTorque()[i]});
    if (std::ranges::count(spec_.armJoints, i) > 0)
      probes.sampled.push_back({{prefix + "/q_ref", unit}, &reference_.q[i]});
  }
  addVectorProbes(probes.peaked, name() + "/tcp/", "m", X_WT_.p);
  addVectorProbes(probes.peaked, name() + "/tcp/f", "N", toolForce_);
  if (!spec_.armJoints.empty()) {
    probes.peaked.push_back({{name() + "/tcp/error", "m"}, &trackingError_});
    probes.peaked.push_back({{name() + "/tcp/angle_error", "rad"}, &angleError_});
    for (int i = 0; i < 3; ++i)
      probes.sampled.push_back({{name() + std::array{"/tcp/roll", "/tcp/pitch", "/tcp/yaw"}[i], "rad"}, &tcpRpy_[i]});
    for (int i = 0; i < 6; ++i) {
      probes.sampled.push_back(
          {{name() + "/wrist/" + "ft"[i / 3] + "xyz"[i % 3], i < 3 ? "N" : "N·m"}, &wristWrench_[i]});
    }
    probes.refreshes.emplace_back([this] {
      tcpRpy_ = rpyFromRotation(X_WT_.R);
      wristWrench_ << X_WT_.R.transpose() * contactWrench_.head<3>(), X_WT_.R.transpose() * contactWrench_.tail<3>();
    });
  }
  if (spec_.tool && !gripper_) {
    probes.peaked.push_back({{name() + "/pen/force", "N"}, &penForce});
    probes.peaked.push_back({{name() + "/pen/error", "m"}, &inkError});
  }
  if (gripper_) probes.peaked.push_back({{name() + "/tool/slip", "m"}, &slip_});
  if (!spec_.isWheeled()) return;
  for (int i = 0; i < 3; ++i) {
    probes.sampled.push_back(
        {{name() + std::array{"/base/x", "/base/y", "/base/yaw"}[i], i < 2 ? "m" : "rad"}, &baseXyYaw_[i]});
  }
  probes.refreshes.emplace_back([this] { baseXyYaw_ << rootPose().p.head<2>(), rpyFromRotation(rootPose().R).z(); });
}

bool CellRobot::isWheel(BodyId body) const {
  return owns(body) && std::ranges::count(spec_.wheelJoints, loaded_.bodies()[body - root_].coordinate) > 0;
}

void CellRobot::senseRootMotion() {
  const Mat3 R_RW = rootPose().R.transpose();
  state_.root.acceleration = kGravity * R_RW.col(2);
  // A wheeled base rocks with its own arm, and feeding that back would make the arm ring.
  if (spec_.isWheeled() || !cell_.world.isAwake(root_)) return;
  const Vec6 velocity = cell_.world.velocity(root_, rootPose().p);
  const Vec6 acceleration = (velocity - std::exchange(rootVelocity_, velocity)) / cell_.step();
  state_.root.acceleration += R_RW * acceleration.head<3>();
  state_.root.angularVelocity = R_RW * velocity.tail<3>();
  state_.root.angularAcceleration = R_RW * acceleration.tail<3>();
}

void CellRobot::sense() {
  if (base_) base_->sense();
  state_.q = articulation_.q();
  state_.qd = articulation_.qd();
  const Placement& tcp = loaded_.placement(spec_.tcp);
  X_WT_ = cell_.world.pose(root_ + tcp.body) * tcp.X_BL;
  if (spec_.armJoints.empty()) return;
  senseRootMotion();
  reference_.qd += cell_.step() * reference_.qdd;
  reference_.q = state_.q;
  for (const int j : spec_.armJoints) reference_.q[j] = next_[j];
  next_ = reference_.q;
  for (const int j : spec_.armJoints) reference_.q[j] = shifted_[j];
  const Pose wanted = rootPose() * linkPose(loaded_, reference_.q, spec_.tcp);
  trackingError_ = (wanted.p - X_WT_.p).norm();
  angleError_ = 2 * std::asin(std::min((wanted.R - X_WT_.R).norm() / std::sqrt(8.0), 1.0));
}

void CellRobot::act() {
  if (base_) base_->act();
  if (gripper_) gripper_->act();
  if (spec_.armJoints.empty()) return;
  shifted_ = shift_ ? toolShift_.apply(next_, rootPose().R.transpose() * *shift_) : next_;
  state_.cancelContact = cancelsContact;
  for (const int j : spec_.armJoints) {
    reference_.qdd[j] = ((shifted_[j] - reference_.q[j]) / cell_.step() - reference_.qd[j]) / cell_.step();
  }
  controller_->computeTorque(state_, reference_, torque_);
  for (const int j : spec_.armJoints) articulation_.setTorque(j, torque_[j]);
}

void CellRobot::endShift() {
  if (shift_) next_ = reference_.q;
  shift_.reset();
  toolShift_.reset();
}

void CellRobot::senseContact() {
  toolForce_.setZero();
  contactWrench_.setZero();
  const auto isCarried = [&](BodyId body) { return isTool(body) || body == held_; };
  for (const Contact& contact : cell_.world.contacts()) {
    if (isTool(contact.a) != isTool(contact.b))
      toolForce_ += contact.forceOn(isTool(contact.a) ? contact.a : contact.b);
    if (isCarried(contact.a) == isCarried(contact.b)) continue;
    const double sign = isCarried(contact.a) ? 1 : -1;
    contactWrench_.head<3>() += sign * contact.force;
    contactWrench_.tail<3>() += sign * (contact.moment + (contact.point - X_WT_.p).cross(contact.force));
  }
  state_.contactTorque.setZero();
  if (contactWrench_.isZero(0) || spec_.armJoints.empty()) return;
  for (int body = 0; body < loaded_.bodyCount(); ++body) poses_[body] = cell_.world.pose(root_ + body);
  linkJacobian(loaded_, poses_, spec_.tcp, jacobian_);
  state_.contactTorque = jacobian_.transpose().lazyProduct(contactWrench_);
}

void CellRobot::observe() {
  if (base_) base_->observe();
  senseContact();
  if (gripper_) {
    gripper_->observe();
    toolForce_ += gripper_->attachedWrench().head<3>();
    if (gripper_->held() != held_) updatePayload();
    slip_ = held_ ? (X_WT_.inverse() * cell_.world.pose(*held_).p - heldAt_).norm() : 0;
  }
  checkTracking();
}

void CellRobot::updatePayload() {
  if (held_) cell_.heldParts.erase(*held_);
  held_ = gripper_->held();
  Inertia payload;
  if (held_) {
    const Pose X_TO = X_WT_.inverse() * cell_.world.pose(*held_);
    const Inertia& part = cell_.body(*held_).inertia;
    cell_.heldParts.insert(*held_);
    heldAt_ = X_TO.p;
    heldSince_ = cell_.time();
    // The arm never bears more than the grip does.
    payload = std::min(1.0, gripper_->holdableMass() / part.mass) * (X_TO * part);
  }
  loaded_ = unloaded_.withPayload(spec_.tcp, payload);
  if (spec_.controller.knowsPayload && !spec_.armJoints.empty()) controller_->setPayload(payload, state_.q);
}

void CellRobot::checkTracking() const {
  constexpr double kLargestJointError = 0.5;
  const double limit = spec_.controller.maxError.value_or(spec_.controller.type == "computed_torque" ? 0.02 : 0.25);
  const auto strays = [&](int j) { return std::abs(reference_.q[j] - state_.q[j]) > kLargestJointError; };
  if (trackingError_ <= limit && (spec_.controller.maxError || std::ranges::none_of(spec_.armJoints, strays))) return;
  std::string message = fmt::format("'{}' cannot follow its path: the tool is {:.1f} mm and {:.1f}° off", name(),
                                    1000 * trackingError_, angleError_ / kDegree);
  for (const int j : spec_.armJoints) {
    const Joint& joint = loaded_.joint(j);
    if (std::abs(torque_[j]) < joint.effort) continue;
    message +=
        fmt::format("; joint '{}' is at its limit of {:g} {}", joint.name, joint.effort, effortUnit(joint.slides()));
  }
  throw RunError("cannot follow", message);
}

}  // namespace workcell
