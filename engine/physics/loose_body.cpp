#include "physics/loose_body.hpp"

#include <BulletDynamics/Dynamics/btRigidBody.h>

namespace workcell {

LooseBody::LooseBody(int64_t& wakes, Collider& collider, double mass, const Vec3& moments, const Pose& X_WC,
                     const Vec6& twist)
    : SolverBody(wakes),
      collider_(&collider),
      inverseMass_(1 / mass),
      speeds_{quadOf(twist.tail<3>()), quadOf(twist.head<3>())} {
  btRigidBody::btRigidBodyConstructionInfo info(mass, nullptr, &collider.compound, toBullet(moments));
  info.m_startWorldTransform = toBullet(X_WC);
  collider.attach(std::make_unique<btRigidBody>(info));
  collider.solverBody = this;
  collider.axis = 0;
  collider.placeCentre(info.m_startWorldTransform);
  speeds = speeds_;
  LooseBody::commit(0);
  wake();
}

btRigidBody& LooseBody::body() const { return static_cast<btRigidBody&>(*collider_->object); }

void LooseBody::predict(double step, std::vector<JointRow>& /*rows*/) {
  const btRigidBody& rigid = body();
  btVector3 spin = rigid.getAngularVelocity();
  if (spin.length2() > kSolverSettings.minGyroscopicSpeedSquared)
    spin += rigid.computeGyroscopicImpulseImplicit_Body(step);
  vectorised([&] {
    const btMatrix3x3& inverse = rigid.getInvInertiaTensorWorld();
    speeds_ = {quadOf(spin), quadOf(rigid.getLinearVelocity()) - quadOf(0, 0, kGravity * step)};
    inverseTensor_ = {quadOf(inverse[0]), quadOf(inverse[1]), quadOf(inverse[2])};
  });
}

void LooseBody::writeRows(const RowRequest& request) {
  vectorised([&] {
    const double sign = request.axisOfA >= 0 ? 1 : -1;
    const Quad lever = quadOf(request.point - collider_->centre);
    const QuadMatrix inverseTensor = inverseTensor_;
    Quad* row = request.first;
    for (const Spatial& wrench : request.wrenches) {
      const Quad force = sign * wrench.linear;
      const Quad moment = sign * wrench.angular + cross(lever, force);
      row[0] = moment;
      row[1] = force;
      row[request.width] = inverseTensor.times(moment);
      row[request.width + 1] = inverseMass_ * force;
      row += 2 * request.width;
    }
  });
}

void LooseBody::writeMass(Quad* mass, Quad* inverse) {
  vectorised([&] {
    const auto write = [](Quad* columns, const QuadMatrix& angular, double linear) {
      const QuadMatrix diagonal = QuadMatrix::diagonal(linear);
      const Quad padding = unitQuad(3);
      for (int i = 0; i < 16; ++i) columns[i] = Quad{};
      columns[0] = angular.x;
      columns[2] = angular.y;
      columns[4] = angular.z;
      columns[6] = columns[15] = padding;
      columns[9] = diagonal.x;
      columns[11] = diagonal.y;
      columns[13] = diagonal.z;
    };
    // The inverse of a symmetric matrix, by cofactors.
    const auto& [x, y, z] = inverseTensor_;
    const double scale = 1 / dot(x, cross(y, z));
    write(mass, {scale * cross(y, z), scale * cross(z, x), scale * cross(x, y)}, 1 / inverseMass_);
    write(inverse, inverseTensor_, inverseMass_);
  });
}

void LooseBody::commit(double /*step*/) {
  collider_->angularVelocity = vectorOf(speeds_[0]);
  collider_->velocity = vectorOf(speeds_[1]);
  body().setAngularVelocity(toBullet(collider_->angularVelocity));
  body().setLinearVelocity(toBullet(collider_->velocity));
}

/// Bullet's own rule for sleep goes by the speed in each step, which in a heap never stops jittering.
void LooseBody::advance(double step) {
  btTransform X_WC;
  body().predictIntegratedTransform(step, X_WC);
  body().proceedToTransform(X_WC);
  collider_->placeCentre(X_WC);

  const Mat3& R_WB = collider_->X_WB.R;
  const double turn = std::sqrt((R_WB - stillRotation_).colwise().squaredNorm().maxCoeff());
  const double moved = (collider_->centre - stillCentre_).norm() + collider_->radius * turn;
  stillTime_ += step;
  const bool moves = moved > kSolverSettings.linearSleepSpeed * kSolverSettings.timeBeforeSleep;
  if (moves || stillTime_ > kSolverSettings.timeBeforeSleep) {
    isStill = !moves;
    stillCentre_ = collider_->centre;
    stillRotation_ = R_WB;
    stillTime_ = 0;
  }
}

void LooseBody::fetch(Hops hops) const {
  if (hops == Hops::Two) prefetch(collider_, sizeof(Collider));
  if (hops == Hops::Three) prefetch(&body(), sizeof(btRigidBody));
}

void LooseBody::disturb() {
  wake();
  stillTime_ = 0;
  isStill = false;
}

void LooseBody::stop() {
  speeds_ = {};
  commit(0);
}

}  // namespace workcell
