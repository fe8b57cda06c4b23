#pragma once

#include <BulletDynamics/Featherstone/btMultiBody.h>

#include "physics/collider.hpp"
#include "physics/solver/axis_tree.hpp"

namespace workcell {

/// A robot as a btMultiBody, which gives its forward dynamics and moves it. Mimic joints, rotor inertia and damping
/// then enter the mass matrix, where they are exact and cost the solver no rows.
class Multibody final : public SolverBody, public Articulation {
 public:
  /// Appends a collider for each of its bodies.
  Multibody(int64_t& wakes, ArticulationDef def, std::vector<std::unique_ptr<Collider>>& colliders);

  /// Makes a collider with no object of its own ride on one of its links, from where it stands.
  void mount(Collider& rider, const Collider& link, const Pose& X_WO);

  BodyId body(int index) const override { return colliders_[index]->id; }
  const VecX& q() const override { return q_; }
  const VecX& qd() const override { return qd_; }
  void setTorque(int coordinate, double torque) override { drives_[coordinate].torque = torque; }
  void setMotor(int coordinate, double speed, double effort) override;
  const VecX& appliedTorque() const override { return applied_; }
  const VecX& frictionTorque() const override { return lost_; }
  double acceleration(int coordinate) const override {
    return (velocity_[rootAxes_ + coordinate] - qd_[coordinate]) / step_;
  }
  void rewind(int coordinate, double position) override;

  void predict(double step, std::vector<JointRow>& rows) override;
  void writeRows(const RowRequest& request) override;
  void writeMass(Quad* mass, Quad* inverse) override;
  void commit(double step) override;
  void advance(double step) override;
  std::span<Collider* const> colliders() const override { return colliders_; }
  void disturb() override;

 private:
  struct Drive {
    double torque = 0;
    double motorSpeed = 0;
    double motorEffort = 0;
    double motorImpulse = 0;
    double limitImpulse = 0;
  };

  struct Mounted {
    Collider* collider = nullptr;
    const Collider* link = nullptr;
    Pose X_LO;
  };

  void stop() override;
  void addLink(int index, const Vec3& moments);
  void placeLinks();
  void readState();
  void shareVelocities();
  void addJointRows(int coordinate, double step, std::vector<JointRow>& rows);
  void addFrictionRow(size_t shaft, double step, std::vector<JointRow>& rows);
  void updateInertia();

  ArticulationDef def_;
  const Robot& robot_;
  int rootAxes_;
  btMultiBody bullet_;
  std::vector<Collider*> colliders_;  ///< of its bodies, and then of what is mounted on them
  std::vector<Mounted> mounted_;
  std::vector<Drive> drives_;
  std::vector<double> frictionImpulses_;  ///< of each shaft
  VecX q_, qd_, applied_, lost_;

  bool plain_ = true;  ///< Bullet's own free motion needs no correction
  bool inertiaIsFresh_ = false;
  double step_ = 0;
  AxisTree tree_;
  std::vector<QuadPose> poses_;  ///< of its bodies, about the tree's origin
  std::vector<Quad> speeds_;
  Eigen::Map<VecX> velocity_;  ///< those, without their padding
  PaddedMatrix mass_, inverseMass_;
  VecX change_, impulse_;
  btAlignedObjectArray<btScalar> scalars_;
  btAlignedObjectArray<btVector3> vectors_;
  btAlignedObjectArray<btMatrix3x3> matrices_;
};

}  // namespace workcell
