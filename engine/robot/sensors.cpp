#include "robot/sensors.hpp"

#include <utility>

namespace workcell {

Sensors::Sensors(const Cell& cell, const RobotSpec& spec, const Plant& plant)
    : world_(cell.world),
      spec_(spec),
      plant_(plant),
      state_{spec.q, VecX::Zero(spec.q.size()), {}, VecX::Zero(spec.q.size())},
      poses_(spec.robot->bodyCount()),
      jacobian_(6, spec.q.size()) {}

void Sensors::readMotion() {
  state_.q = plant_.articulation().q();
  state_.qd = plant_.articulation().qd();
  X_WT_ = world_.pose(plant_.tip()) * spec_.robot->placement(spec_.tcp).X_BL;
  if (!spec_.armJoints.empty()) readRootMotion();
}

void Sensors::readRootMotion() {
  const Mat3 R_RW = plant_.rootPose().R.transpose();
  state_.root.acceleration = kGravity * R_RW.col(2);
  // A wheeled base rocks with its own arm, and feeding that back would make the arm ring.
  if (spec_.isWheeled() || !world_.isAwake(plant_.root())) return;
  const Vec6 velocity = world_.velocity(plant_.root(), plant_.rootPose().p);
  const Vec6 acceleration = (velocity - std::exchange(rootVelocity_, velocity)) / world_.step();
  state_.root.acceleration += R_RW * acceleration.head<3>();
  state_.root.angularVelocity = R_RW * velocity.tail<3>();
  state_.root.angularAcceleration = R_RW * acceleration.tail<3>();
}

void Sensors::readSpeed(const Vec3& tcp) {
  if (spec_.armJoints.empty()) return;
  tcpSpeed_ = (world_.velocity(plant_.tip(), tcp) - world_.velocity(speedReference_, tcp)).head<3>().norm();
}

void Sensors::readForces(std::span<const BodyId> held) {
  toolForce_.setZero();
  contactWrench_.setZero();
  const auto isCarried = [&](BodyId body) { return plant_.isTool(body) || std::ranges::count(held, body) > 0; };
  for (const Contact& contact : world_.contacts()) {
    if (plant_.isTool(contact.a) != plant_.isTool(contact.b))
      toolForce_ += contact.forceOn(plant_.isTool(contact.a) ? contact.a : contact.b);
    if (isCarried(contact.a) == isCarried(contact.b)) continue;
    const double sign = isCarried(contact.a) ? 1 : -1;
    contactWrench_.head<3>() += sign * contact.force;
    contactWrench_.tail<3>() += sign * (contact.moment + (contact.point - X_WT_.p).cross(contact.force));
  }
  state_.contactTorque.setZero();
  if (contactWrench_.isZero(0) || spec_.armJoints.empty()) return;
  for (int body = 0; body < spec_.robot->bodyCount(); ++body) poses_[body] = world_.pose(plant_.root() + body);
  linkJacobian(*spec_.robot, poses_, spec_.tcp, jacobian_);
  state_.contactTorque = jacobian_.transpose().lazyProduct(contactWrench_);
}

}  // namespace workcell
