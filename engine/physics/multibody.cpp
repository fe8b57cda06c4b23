#include "physics/multibody.hpp"

#include <BulletDynamics/Featherstone/btMultiBodyLinkCollider.h>

#include "physics/solver_settings.hpp"

namespace workcell {
namespace {

btQuaternion toQuaternion(const Mat3& R) {
  const Eigen::Quaterniond q(R);
  return {q.x(), q.y(), q.z(), q.w()};
}

}  // namespace

Multibody::Multibody(ArticulationDef def, std::vector<std::unique_ptr<Collider>>& colliders)
    : def_(std::move(def)),
      robot_(*def_.robot),
      rootAxes_(def_.floating ? 6 : 0),
      bullet_(robot_.bodyCount() - 1, 0, btVector3(0, 0, 0), !def_.floating, def_.canSleep),
      drives_(robot_.dof()),
      frictionImpulses_(robot_.shafts().size()),
      q_(def_.q),
      qd_(VecX::Zero(robot_.dof())),
      applied_(qd_),
      lost_(qd_),
      inertia_(rootAxes_ + robot_.bodyCount() - 1) {
  if (def_.floating) addFreeAxes();
  def_.materials.resize(robot_.bodyCount());
  for (int i = 0; i < robot_.bodyCount(); ++i) {
    const PrincipalAxes principal = principalAxes(robot_.bodies()[i].inertia);
    const auto id = static_cast<BodyId>(colliders.size());
    colliders.push_back(std::make_unique<Collider>(id, robot_.collisions(i), principal.frame, def_.materials[i]));
    colliders_.push_back(colliders.back().get());
    addLink(i, principal.moments);
  }
  plain_ = robot_.dof() == robot_.bodyCount() - 1 && std::ranges::all_of(robot_.shafts(), [](const Shaft& shaft) {
             return shaft.damping == 0 && shaft.inertia == 0;
           });

  // Bullet's defaults add drag, and clamp speeds in silence.
  bullet_.finalizeMultiDof();
  bullet_.setLinearDamping(0);
  bullet_.setAngularDamping(0);
  bullet_.setMaxCoordinateVelocity(BT_LARGE_FLOAT);
  bullet_.setSleepThreshold(square(kSolverSettings.jointSleepSpeed));
  bullet_.setSleepTimeout(kSolverSettings.timeBeforeSleep);
  bullet_.setBaseWorldTransform(toBullet(def_.X_WR * colliders_[0]->X_CB.inverse()));

  velocity = impulse_ = VecX::Zero(rootAxes_ + robot_.dof());
  mass_ = inverseMass_ = MatX::Zero(velocity.size(), velocity.size());
  change_ = VecX::Zero(std::ssize(axes));
  placeLinks();
}

void Multibody::addLink(int index, const Vec3& moments) {
  const Body& body = robot_.bodies()[index];
  Collider& collider = *colliders_[index];
  auto owned = std::make_unique<btMultiBodyLinkCollider>(&bullet_, index - 1);
  btMultiBodyLinkCollider* link = owned.get();
  collider.attach(std::move(owned));
  collider.solverBody = index > 0 || def_.floating ? this : nullptr;
  collider.axis = rootAxes_ + index - 1;
  collider.selfCollisions = &def_.selfCollisions;
  collider.indexInRobot = index;
  collider.guided = def_.guided && !def_.floating;
  if (index == 0) {
    bullet_.setBaseMass(body.inertia.mass);
    bullet_.setBaseInertia(toBullet(moments));
    bullet_.setBaseCollider(link);
    if (!def_.floating) link->setCollisionFlags(btCollisionObject::CF_STATIC_OBJECT);
    return;
  }
  const Pose X_PJ = colliders_[body.parent]->X_CB * body.X_PB;
  const Pose& X_CJ = collider.X_CB;
  const auto setup = body.slides ? &btMultiBody::setupPrismatic : &btMultiBody::setupRevolute;
  (bullet_.*setup)(index - 1, body.inertia.mass, toBullet(moments), body.parent - 1,
                   toQuaternion(X_CJ.R * X_PJ.R.transpose()), toBullet(Vec3(X_CJ.R.col(2))), toBullet(X_PJ.p),
                   -toBullet(X_CJ.p), true);
  bullet_.getLink(index - 1).m_collider = link;
  axes.push_back({.parent = rootAxes_ + body.parent - 1,
                  .coordinate = rootAxes_ + body.coordinate,
                  .multiplier = body.multiplier});
}

void Multibody::Mounted::follow() const {
  collider->object->setWorldTransform(toBullet(link->X_WB * X_LO));
  collider->readPose();
}

void Multibody::mount(Collider& rider, const Collider& link, const Pose& X_WO) {
  rider.attach(std::make_unique<btCollisionObject>());
  rider.object->setCollisionFlags(0);
  // It never keeps its island awake, and so sleeps when its link does.
  rider.object->setActivationState(WANTS_DEACTIVATION);
  rider.solverBody = this;
  rider.axis = link.axis;
  rider.selfCollisions = link.selfCollisions;
  rider.indexInRobot = -1;
  mounted_.emplace_back(Mounted{&rider, &link, link.X_WB.inverse() * X_WO}).follow();
}

void Multibody::placeLinks() {
  for (int i = 1; i < robot_.bodyCount(); ++i) bullet_.setJointPos(i - 1, robot_.bodies()[i].position(q_));
  bullet_.updateCollisionObjectWorldTransforms(rotations_, vectors_);
  readState();
}

void Multibody::setMotor(int coordinate, double speed, double effort) {
  Drive& drive = drives_[coordinate];
  if (def_.canSleep && (speed != 0 || drive.motorSpeed != 0 || effort != drive.motorEffort)) wake();
  drive.motorSpeed = speed;
  drive.motorEffort = effort;
}

void Multibody::rewind(int coordinate, double position) {
  q_[coordinate] = position;
  placeLinks();
}

void Multibody::wake() {
  bullet_.wakeUp();
  for (Collider* collider : colliders_) collider->object->activate();
  for (const Mounted& it : mounted_) it.collider->object->setActivationState(WANTS_DEACTIVATION);
}

void Multibody::predict(double step, std::vector<JointRow>& rows) {
  step_ = step;
  inertiaIsFresh_ = false;
  bullet_.clearForcesAndTorques();
  bullet_.addBaseForce({0, 0, -kGravity * bullet_.getBaseMass()});
  for (int i = 0; i < bullet_.getNumLinks(); ++i) bullet_.addLinkForce(i, {0, 0, -kGravity * bullet_.getLinkMass(i)});
  for (int i = 0; i < robot_.dof(); ++i) bullet_.addJointTorque(robot_.bodyOf(i) - 1, drives_[i].torque);

  const Eigen::Map<const VecX> speeds(bullet_.getVelocityVector() + 6 - rootAxes_, std::ssize(axes));
  velocity.head(rootAxes_) = speeds.head(rootAxes_);
  change_ = speeds;
  bullet_.computeAccelerationsArticulatedBodyAlgorithmMultiDof(step, scalars_, vectors_, matrices_, false, false,
                                                               false);
  change_ = speeds - change_;

  if (plain_) {
    velocity = speeds;
  } else {
    // (M + rotor + step·damping) Δv = impulse − step·damping·v
    updateInertia();
    velocity.tail(robot_.dof()) = qd_;
    for (const Shaft& shaft : robot_.shafts()) {
      if (shaft.damping > 0) shaft.load(-step * shaft.damping * shaft.along(qd_), impulse_.tail(robot_.dof()));
    }
    velocity += inverseMass_.lazyProduct(impulse_);
  }
  for (int i = 0; i < robot_.dof(); ++i) addJointRows(i, step, rows);
  for (size_t i = robot_.dof(); i < robot_.shafts().size(); ++i) addFrictionRow(i, step, rows);
}

/// The shaft's speed aᵀq̇ = 0, with |λ| ≤ friction h.
void Multibody::addFrictionRow(size_t shaft, double step, std::vector<JointRow>& rows) {
  const Shaft& it = robot_.shafts()[shaft];
  if (it.friction <= 0) return;
  rows.push_back({rootAxes_ + it.coordinate, 0, -it.friction * step, it.friction * step, &frictionImpulses_[shaft],
                  rootAxes_ + it.other, it.ratio});
}

/// Each row acts on one coordinate, so J is a unit row and J v = q̇. With h the step and λ the impulse:
///   motor          q̇ = its speed,                     |λ| ≤ effort h
///   lower limit    C = q − lower ≥ 0, so q̇ ≥ −C / h,   λ ≥ 0
///   upper limit    C = upper − q ≥ 0, so q̇ ≤ C / h,    λ ≤ 0
/// Past a limit, C is scaled by the Baumgarte factor, so that the joint comes back over several steps.
void Multibody::addJointRows(int coordinate, double step, std::vector<JointRow>& rows) {
  const Joint& joint = robot_.joint(coordinate);
  Drive& drive = drives_[coordinate];
  const int index = rootAxes_ + coordinate;
  if (drive.motorEffort > 0) {
    const double most = step * std::min(drive.motorEffort, joint.motor.peakTorque(qd_[coordinate]));
    rows.push_back({index, drive.motorSpeed, -most, most, &drive.motorImpulse});
  } else {
    drive.motorImpulse = 0;
  }
  addFrictionRow(coordinate, step, rows);

  // A limit gets a row only when it is within a few steps' travel.
  const double below = q_[coordinate] - joint.lower;
  const double above = joint.upper - q_[coordinate];
  const double gap = std::min(below, above);
  const double speed = (gap > 0 ? gap : kSolverSettings.baumgarte * gap) / step;
  const double fastest = std::max(std::abs(velocity[index]), std::abs(drive.motorSpeed));
  if (speed > kSolverSettings.limitSpeedMargin + kSolverSettings.limitSpeedFactor * fastest) {
    drive.limitImpulse = 0;
  } else if (below < above) {
    rows.push_back({index, -speed, 0, kInfinity, &drive.limitImpulse});
  } else {
    rows.push_back({index, speed, -kInfinity, 0, &drive.limitImpulse});
  }
}

void Multibody::updateInertia() {
  for (int i = def_.floating ? 0 : 1; i < robot_.bodyCount(); ++i) {
    const Pose& X_WB = colliders_[i]->X_WB;
    inertia_.setBody(colliders_[i]->axis, Pose{X_WB.R, X_WB.p - origin} * robot_.bodies()[i].inertia);
  }
  inertia_.compute(axes, change_, mass_, impulse_);
  for (const Shaft& shaft : robot_.shafts()) {
    const double added = shaft.inertia + step_ * shaft.damping;
    if (added > 0) shaft.addTo(added, mass_.bottomRightCorner(robot_.dof(), robot_.dof()));
  }
  invertInPlace(inverseMass_ = mass_);
  inertiaIsFresh_ = true;
}

const MatX& Multibody::inverseMass() {
  if (!inertiaIsFresh_) updateInertia();
  return inverseMass_;
}

const MatX& Multibody::mass() {
  if (!inertiaIsFresh_) updateInertia();
  return mass_;
}

void Multibody::commit(double step) {
  if (def_.floating) {
    bullet_.setBaseOmega(toBullet(Vec3(velocity.head<3>())));
    bullet_.setBaseVel(toBullet(Vec3(velocity.segment<3>(3))));
  }
  for (int i = rootAxes_; i < std::ssize(axes); ++i) {
    bullet_.setJointVel(i - rootAxes_, axes[i].multiplier * velocity[axes[i].coordinate]);
  }
  for (int i = 0; i < robot_.dof(); ++i) applied_[i] = drives_[i].torque + drives_[i].motorImpulse / step;
  lost_.setZero();
  for (size_t i = 0; i < frictionImpulses_.size(); ++i) {
    const Shaft& shaft = robot_.shafts()[i];
    if (shaft.damping == 0 && shaft.friction == 0) continue;
    const double speed = velocity[rootAxes_ + shaft.coordinate] + shaft.ratio * velocity[rootAxes_ + shaft.other];
    shaft.load(shaft.damping * speed - frictionImpulses_[i] / step, lost_);
  }
}

void Multibody::readState() {
  for (Collider* collider : colliders_) collider->readPose();
  for (const Mounted& it : mounted_) it.follow();
  origin = fromBullet(bullet_.getBasePos());
  for (int i = 1; i < robot_.bodyCount(); ++i) {
    const Pose& X_WB = colliders_[i]->X_WB;
    const Vec3 z = X_WB.R.col(2);
    Axis& axis = axes[colliders_[i]->axis];
    axis.angular = robot_.bodies()[i].slides ? Vec3::Zero() : z;
    axis.linear = robot_.bodies()[i].slides ? z : z.cross(origin - X_WB.p);
  }
  for (int i = 0; i < robot_.dof(); ++i) {
    q_[i] = bullet_.getJointPos(robot_.bodyOf(i) - 1);
    qd_[i] = bullet_.getJointVel(robot_.bodyOf(i) - 1);
  }
}

}  // namespace workcell
