#include "physics/loose_body.hpp"

#include <BulletDynamics/Dynamics/btRigidBody.h>

namespace workcell {

LooseBody::LooseBody(Collider& collider, double mass, const Vec3& moments, const Pose& X_WC) : collider_(collider) {
  btRigidBody::btRigidBodyConstructionInfo info(mass, nullptr, &collider.compound, toBullet(moments));
  info.m_startWorldTransform = toBullet(X_WC);
  info.m_linearSleepingThreshold = 1e-4;
  info.m_angularSleepingThreshold = 1e-3;
  collider.attach(std::make_unique<btRigidBody>(info));
  collider.solverBody = this;
  collider.axis = 5;
  addFreeAxes();
  velocity = VecX::Zero(6);
  inverseMass_.diagonal().tail<3>().setConstant(1 / mass);
  readState();
}

btRigidBody& LooseBody::body() const { return static_cast<btRigidBody&>(*collider_.object); }

void LooseBody::predict(double step, std::vector<JointRow>& /*rows*/) {
  const btRigidBody& rigid = body();
  velocity.head<3>() = fromBullet(rigid.getAngularVelocity());
  if (velocity.head<3>().squaredNorm() > 1e-8)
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
