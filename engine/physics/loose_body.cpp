#include "physics/loose_body.hpp"

#include <BulletDynamics/Dynamics/btRigidBody.h>

#include "physics/solver_settings.hpp"

namespace workcell {

LooseBody::LooseBody(Collider& collider, double mass, const Vec3& moments, const Pose& X_WC) : collider_(collider) {
  btRigidBody::btRigidBodyConstructionInfo info(mass, nullptr, &collider.compound, toBullet(moments));
  info.m_startWorldTransform = toBullet(X_WC);
  info.m_linearSleepingThreshold = kSolverSettings.linearSleepSpeed;
  info.m_angularSleepingThreshold = kSolverSettings.angularSleepSpeed;
  collider.attach(std::make_unique<btRigidBody>(info));
  collider.solverBody = this;
  collider.axis = 5;
  addFreeAxes();
  velocity = VecX::Zero(6);
  inverseMass_.diagonal().tail<3>().setConstant(1 / mass);
  readState();
}

btRigidBody& LooseBody::body() const { return static_cast<btRigidBody&>(*collider_.object); }

/// Bullet times how long a body has been still, but compares that with gDeactivationTime, a global that all worlds and
/// threads share. That stays at its default of 2 s, and our shorter time is applied here.
void LooseBody::sleepIfStill() {
  static_assert(kSolverSettings.timeBeforeSleep <= 2);
  btRigidBody& rigid = body();
  if (rigid.getActivationState() == ACTIVE_TAG && rigid.getDeactivationTime() > kSolverSettings.timeBeforeSleep)
    rigid.setActivationState(WANTS_DEACTIVATION);
}

void LooseBody::predict(double step, std::vector<JointRow>& /*rows*/) {
  const btRigidBody& rigid = body();
  velocity.head<3>() = fromBullet(rigid.getAngularVelocity());
  if (velocity.head<3>().squaredNorm() > kSolverSettings.minGyroscopicSpeedSquared)
    velocity.head<3>() += fromBullet(rigid.computeGyroscopicImpulseImplicit_Body(step));
  velocity.tail<3>() = fromBullet(rigid.getLinearVelocity()) - Vec3(0, 0, kGravity * step);
  for (int i = 0; i < 3; ++i) inverseMass_.col(i).head<3>() = fromBullet(rigid.getInvInertiaTensorWorld()[i]);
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
