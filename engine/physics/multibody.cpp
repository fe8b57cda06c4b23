#include "physics/multibody.hpp"

#include <BulletDynamics/Featherstone/btMultiBodyLinkCollider.h>

#include <utility>

#include "kinematics/joint_walk.hpp"

namespace workcell {
namespace {

btQuaternion toQuaternion(const Mat3& R) {
  const Eigen::Quaterniond q(R);
  return {q.x(), q.y(), q.z(), q.w()};
}

}  // namespace

Multibody::Multibody(int64_t& wakes, ArticulationDef def, std::vector<std::unique_ptr<Collider>>& colliders)
    : SolverBody(wakes),
      def_(std::move(def)),
      robot_(*def_.robot),
      rootAxes_(def_.floating ? 6 : 0),
      bullet_(robot_.bodyCount() - 1, 0, btVector3(0, 0, 0), !def_.floating, def_.canSleep),
      drives_(robot_.dof()),
      frictionImpulses_(robot_.shafts().size()),
      q_(def_.q),
      qd_(VecX::Zero(robot_.dof())),
      applied_(qd_),
      lost_(qd_),
      poses_(robot_.bodyCount()),
      speeds_(quadsFor(rootAxes_ + robot_.dof()), Quad{}),
      velocity_(reinterpret_cast<double*>(speeds_.data()), rootAxes_ + robot_.dof()),
      mass_(rootAxes_ + robot_.dof()),
      inverseMass_(mass_) {
  if (def_.floating) tree_.addFreeAxes();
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

  speeds = speeds_;
  impulse_ = velocity_;
  change_ = VecX::Zero(std::ssize(tree_.axes));
  colliders_[0]->place(QuadPose::of(def_.X_WR));
  placeLinks();
  wake();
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
    return;
  }
  const Pose X_PJ = colliders_[body.parent]->X_CB * body.X_PB;
  const Pose& X_CJ = collider.X_CB;
  const auto setup = body.slides ? &btMultiBody::setupPrismatic : &btMultiBody::setupRevolute;
  (bullet_.*setup)(index - 1, body.inertia.mass, toBullet(moments), body.parent - 1,
                   toQuaternion(X_CJ.R * X_PJ.R.transpose()), toBullet(Vec3(X_CJ.R.col(2))), toBullet(X_PJ.p),
                   -toBullet(X_CJ.p), true);
  bullet_.getLink(index - 1).m_collider = link;
  tree_.axes.push_back({.parent = rootAxes_ + body.parent - 1,
                        .coordinate = rootAxes_ + body.coordinate,
                        .multiplier = body.multiplier});
}

void Multibody::mount(Collider& rider, const Collider& link, const Pose& X_WO) {
  rider.attach(std::make_unique<btCollisionObject>());
  rider.solverBody = this;
  rider.axis = link.axis;
  rider.selfCollisions = link.selfCollisions;
  rider.indexInRobot = -1;
  rider.place(QuadPose::of(X_WO));
  mounted_.push_back({&rider, &link, link.X_WB.inverse() * X_WO});
  colliders_.push_back(&rider);
}

void Multibody::placeLinks() {
  for (int i = 1; i < robot_.bodyCount(); ++i) bullet_.setJointPos(i - 1, robot_.bodies()[i].position(q_));
  for (Collider* collider : colliders_) collider->spareTravel = 0;
  readState();
}

void Multibody::setMotor(int coordinate, double speed, double effort) {
  Drive& drive = drives_[coordinate];
  if (def_.canSleep && (speed != 0 || drive.motorSpeed != 0 || effort != drive.motorEffort)) disturb();
  drive.motorSpeed = speed;
  drive.motorEffort = effort;
}

void Multibody::rewind(int coordinate, double position) {
  q_[coordinate] = position;
  placeLinks();
}

void Multibody::disturb() {
  wake();
  bullet_.wakeUp();
  isStill = false;
}

void Multibody::stop() {
  bullet_.clearVelocities();
  velocity_.setZero();
  qd_.setZero();
  shareVelocities();
}

void Multibody::predict(double step, std::vector<JointRow>& rows) {
  step_ = step;
  inertiaIsFresh_ = false;
  bullet_.clearForcesAndTorques();
  bullet_.addBaseForce({0, 0, -kGravity * bullet_.getBaseMass()});
  for (int i = 0; i < bullet_.getNumLinks(); ++i) bullet_.addLinkForce(i, {0, 0, -kGravity * bullet_.getLinkMass(i)});
  for (int i = 0; i < robot_.dof(); ++i) bullet_.addJointTorque(robot_.bodyOf(i) - 1, drives_[i].torque);

  const Eigen::Map<const VecX> ofAxes(bullet_.getVelocityVector() + 6 - rootAxes_, std::ssize(tree_.axes));
  velocity_.head(rootAxes_) = ofAxes.head(rootAxes_);
  change_ = ofAxes;
  bullet_.computeAccelerationsArticulatedBodyAlgorithmMultiDof(step, scalars_, vectors_, matrices_, false, false,
                                                               false);
  change_ = ofAxes - change_;

  if (plain_) {
    velocity_ = ofAxes;
  } else {
    // (M + rotor + step·damping) Δv = impulse − step·damping·v
    updateInertia();
    velocity_.tail(robot_.dof()) = qd_;
    for (const Shaft& shaft : robot_.shafts()) {
      if (shaft.damping > 0) shaft.load(-step * shaft.damping * shaft.along(qd_), impulse_.tail(robot_.dof()));
    }
    for (int i = 0; i < impulse_.size(); ++i) velocity_ += impulse_[i] * inverseMass_.entries().col(i);
  }
  const size_t first = rows.size();
  for (int i = 0; i < robot_.dof(); ++i) addJointRows(i, step, rows);
  for (size_t i = robot_.dof(); i < robot_.shafts().size(); ++i) addFrictionRow(i, step, rows);
  for (JointRow& row : std::span(rows).subspan(first)) {
    updateInertia();
    const auto inverse = inverseMass_.entries();
    row.body = this;
    row.inverseMass = inverseMass_.column(0);
    row.compliance = inverse(row.coordinate, row.coordinate) +
                     row.ratio * (2 * inverse(row.coordinate, row.other) + row.ratio * inverse(row.other, row.other));
  }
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
  const double fastest = std::max(std::abs(velocity_[index]), std::abs(drive.motorSpeed));
  if (speed > kSolverSettings.limitSpeedMargin + kSolverSettings.limitSpeedFactor * fastest) {
    drive.limitImpulse = 0;
  } else if (below < above) {
    rows.push_back({index, -speed, 0, kInfinity, &drive.limitImpulse});
  } else {
    rows.push_back({index, speed, -kInfinity, 0, &drive.limitImpulse});
  }
}

/// Once in a step, and only if something needs it.
void Multibody::updateInertia() {
  if (std::exchange(inertiaIsFresh_, true)) return;
  vectorised([&] {
    for (int i = def_.floating ? 0 : 1; i < robot_.bodyCount(); ++i)
      tree_.axes[rootAxes_ + i - 1].inertia = QuadInertia::of(poses_[i], robot_.bodies()[i].inertia);
  });
  tree_.computeMass(change_, mass_, impulse_);
  for (const Shaft& shaft : robot_.shafts()) {
    const double added = shaft.inertia + step_ * shaft.damping;
    if (added > 0) shaft.addTo(added, mass_.entries().bottomRightCorner(robot_.dof(), robot_.dof()));
  }
  inverseMass_.invert(mass_);
}

void Multibody::writeRows(const RowRequest& request) {
  updateInertia();
  tree_.writeRows(request, inverseMass_);
}

void Multibody::writeMass(Quad* mass, Quad* inverse) {
  updateInertia();
  std::ranges::copy(mass_.values(), mass);
  std::ranges::copy(inverseMass_.values(), inverse);
}

void Multibody::shareVelocities() {
  tree_.computeTwists(*this);
  vectorised([&] {
    for (Collider* collider : colliders_) {
      if (collider->axis < 0) continue;
      const Spatial& twist = tree_.axes[collider->axis].twist;
      collider->angularVelocity = vectorOf(twist.angular);
      collider->velocity = vectorOf(twist.linear + cross(twist.angular, quadOf(collider->centre - tree_.origin)));
    }
  });
}

void Multibody::commit(double step) {
  if (def_.floating) {
    bullet_.setBaseOmega(toBullet(Vec3(velocity_.head<3>())));
    bullet_.setBaseVel(toBullet(Vec3(velocity_.segment<3>(3))));
  }
  for (int i = rootAxes_; i < std::ssize(tree_.axes); ++i)
    *bullet_.getJointVelMultiDof(i - rootAxes_) = tree_.axes[i].multiplier * velocity_[tree_.axes[i].coordinate];
  shareVelocities();
  for (int i = 0; i < robot_.dof(); ++i) applied_[i] = drives_[i].torque + drives_[i].motorImpulse / step;
  lost_.setZero();
  for (size_t i = 0; i < frictionImpulses_.size(); ++i) {
    const Shaft& shaft = robot_.shafts()[i];
    if (shaft.damping == 0 && shaft.friction == 0) continue;
    const double speed = velocity_[rootAxes_ + shaft.coordinate] + shaft.ratio * velocity_[rootAxes_ + shaft.other];
    shaft.load(shaft.damping * speed - frictionImpulses_[i] / step, lost_);
  }
}

void Multibody::advance(double step) {
  bullet_.stepPositionsMultiDof(step);
  readState();
  bullet_.checkMotionAndSleepIfRequired(step);
  isStill = !bullet_.isAwake();
}

void Multibody::readState() {
  for (int i = 0; i < robot_.dof(); ++i) {
    q_[i] = bullet_.getLink(robot_.bodyOf(i) - 1).m_jointPos[0];
    qd_[i] = velocity_[rootAxes_ + i];
  }
  Collider& root = *colliders_[0];
  if (def_.floating) root.place(QuadPose::of(fromBullet(bullet_.getBaseWorldTransform()) * root.X_CB));
  tree_.origin = root.centre;
  vectorised([&] {
    const Quad origin = quadOf(tree_.origin);
    poses_[0] = QuadPose::of({root.X_WB.R, root.X_WB.p - tree_.origin});
    walkOutwards(robot_, q_, [&](int i, const Body& body, const JointPlace& place) {
      const QuadPose X = childPose(poses_[body.parent], body, place);
      poses_[i] = X;
      tree_.axes[rootAxes_ + i - 1].motion = Spatial::ofJoint(X, body.slides);
      colliders_[i]->place({X.R, X.p + origin});
    });
  });
  for (const Mounted& it : mounted_) it.collider->place(QuadPose::of(it.link->X_WB * it.X_LO));
  shareVelocities();
}

}  // namespace workcell
