#include "physics/loose_body.hpp"

#include <BulletDynamics/Dynamics/btRigidBody.h>

#include "physics/solver_settings.hpp"

namespace workcell {

LooseBody::LooseBody(Collider& collider, double mass, const Vec3& moments, const Pose& X_WC, const Vec6& twist)
    : collider_(collider) {
  btRigidBody::btRigidBodyConstructionInfo info(mass, nullptr, &collider.compound, toBullet(moments));
  info.m_startWorldTransform = toBullet(X_WC);
  info.m_linearSleepingThreshold = info.m_angularSleepingThreshold = 0;  // see sleepIfStill
  collider.attach(std::make_unique<btRigidBody>(info));
  collider.solverBody = this;
  collider.axis = 5;
  addFreeAxes();
  velocity.resize(6);
  velocity << twist.tail<3>(), twist.head<3>();
  LooseBody::commit(0);
  inverseMass_.diagonal().tail<3>().setConstant(1 / mass);
  mass_ = mass * MatX::Identity(6, 6);
  readState();
}

btRigidBody& LooseBody::body() const { return static_cast<btRigidBody&>(*collider_.object); }

/// Bullet's own rule goes by the speed in each step, and by a time that is a global. It is switched off by thresholds
/// of zero, and the state that it would set is set here.
void LooseBody::sleepIfStill(double step) {
  const Pose& X_WB = collider_.X_WB;
  const Vec3 turn = (X_WB.R - stillRotation_).colwise().norm();
  const double moved = (origin - stillOrigin_).norm() + collider_.radius * turn.maxCoeff();
  stillTime_ += step;
  const bool moves = moved > kSolverSettings.linearSleepSpeed * kSolverSettings.timeBeforeSleep;
  if (moves || stillTime_ > kSolverSettings.timeBeforeSleep) {
    still_ = !moves;
    stillOrigin_ = origin;
    stillRotation_ = X_WB.R;
    stillTime_ = 0;
  }
  body().setActivationState(still_ ? WANTS_DEACTIVATION : ACTIVE_TAG);
}

void LooseBody::predict(double step, std::vector<JointRow>& /*rows*/) {
  const btRigidBody& rigid = body();
  velocity.head<3>() = fromBullet(rigid.getAngularVelocity());
  if (velocity.head<3>().squaredNorm() > kSolverSettings.minGyroscopicSpeedSquared)
    velocity.head<3>() += fromBullet(rigid.computeGyroscopicImpulseImplicit_Body(step));
  velocity.tail<3>() = fromBullet(rigid.getLinearVelocity()) - Vec3(0, 0, kGravity * step);
  for (int i = 0; i < 3; ++i) inverseMass_.col(i).head<3>() = fromBullet(rigid.getInvInertiaTensorWorld()[i]);
}

const MatX& LooseBody::mass() {
  mass_.topLeftCorner<3, 3>() = Mat3(inverseMass_.topLeftCorner<3, 3>()).inverse();
  return mass_;
}

void LooseBody::commit(double /*step*/) {
  body().setAngularVelocity(toBullet(Vec3(velocity.head<3>())));
  body().setLinearVelocity(toBullet(Vec3(velocity.tail<3>())));
}

void LooseBody::readState() {
  collider_.readPose();
  origin = fromBullet(body().getCenterOfMassPosition());
}

}  // namespace workcell
