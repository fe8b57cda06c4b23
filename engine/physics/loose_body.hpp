#pragma once

#include "physics/collider.hpp"

class btRigidBody;

namespace workcell {

/// A free btRigidBody.
class LooseBody final : public SolverBody {
 public:
  LooseBody(Collider& collider, double mass, const Vec3& moments, const Pose& X_WC, const Vec6& twist);

  btRigidBody& body() const;

  bool isAwake() const override { return collider_.object->isActive(); }
  void wake() override {
    collider_.object->activate();
    stillTime_ = 0;
    still_ = false;
  }
  void sleepIfStill(double step) override;
  void predict(double step, std::vector<JointRow>& rows) override;
  const MatX& inverseMass() override { return inverseMass_; }
  const MatX& mass() override;
  void commit(double step) override;
  void readState() override;

 private:
  Collider& collider_;
  Vec3 stillOrigin_ = Vec3::Zero();  ///< where it has stayed for `stillTime_`
  Mat3 stillRotation_ = Mat3::Zero();
  double stillTime_ = 0;
  bool still_ = false;  ///< it has stayed within bounds for one whole such time, and since
  MatX mass_;
  MatX inverseMass_ = MatX::Zero(6, 6);
};

}  // namespace workcell
