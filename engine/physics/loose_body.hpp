#pragma once

#include "physics/collider.hpp"

class btRigidBody;

namespace workcell {

/// A free btRigidBody.
class LooseBody final : public SolverBody {
 public:
  LooseBody(Collider& collider, double mass, const Vec3& moments, const Pose& X_WC);

  btRigidBody& body() const;

  bool isAwake() const override { return collider_.object->isActive(); }
  void wake() override { collider_.object->activate(); }
  void sleepIfStill() override;
  void predict(double step, std::vector<JointRow>& rows) override;
  const MatX& inverseMass() override { return inverseMass_; }
  void commit(double step) override;
  void readState() override;

 private:
  Collider& collider_;
  MatX inverseMass_ = MatX::Zero(6, 6);
};

}  // namespace workcell
