#pragma once

#include "physics/collider.hpp"

class btRigidBody;

namespace workcell {

/// A free btRigidBody. Its two Quads of speeds are its angular velocity and that of its centre of mass.
class LooseBody final : public SolverBody {
 public:
  LooseBody(int64_t& wakes, Collider& collider, double mass, const Vec3& moments, const Pose& X_WC, const Vec6& twist);

  void predict(double step, std::vector<JointRow>& rows) override;
  void writeRows(const RowRequest& request) override;
  void writeMass(Quad* mass, Quad* inverse) override;
  void commit(double step) override;
  void advance(double step) override;
  std::span<Collider* const> colliders() const override { return {&collider_, 1}; }
  void disturb() override;
  void fetch(Hops hops) const override;

 private:
  void stop() override;
  btRigidBody& body() const;

  Collider* collider_;
  double inverseMass_;
  std::array<Quad, 2> speeds_;
  QuadMatrix inverseTensor_;
  Vec3 stillCentre_ = Vec3::Zero();  ///< where it has stayed for `stillTime_`
  Mat3 stillRotation_ = Mat3::Zero();
  double stillTime_ = 0;
};

}  // namespace workcell
