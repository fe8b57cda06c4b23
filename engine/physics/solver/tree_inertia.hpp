#pragma once

#include "core/inertia.hpp"
#include "physics/solver/solver_body.hpp"

namespace workcell {

/// The mass matrix of a tree of axes, which may float, with mimic axes folded into their leader.
class TreeInertia {
 public:
  explicit TreeInertia(size_t axes) : carried_(axes) {}

  /// The body that moves with this axis, in world axes about the solver body's origin.
  void setBody(int axis, const Inertia& body) {
    carried_[axis] = {body.mass, body.firstMoment(), body.tensorAboutOrigin()};
  }

  /// Also gives the impulse on each coordinate that would change the axes' own speeds by `change`.
  void compute(const std::vector<SolverBody::Axis>& axes, const VecX& change, MatX& M, VecX& impulse);

 private:
  struct Carried {
    double mass = 0;
    Vec3 firstMoment = Vec3::Zero();
    Mat3 tensor = Mat3::Zero();
  };
  std::vector<Carried> carried_;
};

/// For a symmetric, positive definite matrix; it does not allocate.
void invertInPlace(MatX& matrix);

}  // namespace workcell
