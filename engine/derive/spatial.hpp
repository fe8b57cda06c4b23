#pragma once

#include "derive/polynomial.hpp"

namespace workcell::algebra {

using Vector = std::array<Polynomial, 3>;
using Matrix = std::array<Vector, 3>;  ///< by rows

Vector operator+(const Vector& a, const Vector& b);
Vector operator*(const Polynomial& factor, const Vector& a);
Vector operator*(const Matrix& R, const Vector& a);
Polynomial dot(const Vector& a, const Vector& b);
Vector cross(const Vector& a, const Vector& b);
Matrix transposed(const Matrix& R);

struct Transform {
  Matrix R{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  Vector p;
};
Transform operator*(const Transform& X_AB, const Transform& X_BC);

/// A frame's angular velocity, and the velocity of its origin.
struct Twist {
  Vector angular;
  Vector linear;
};

/// About a frame's origin.
struct Momentum {
  Vector angular;
  Vector linear;
};
Momentum operator*(const Transform& X_AB, const Momentum& momentum);
Polynomial dot(const Twist& twist, const Momentum& momentum);

/// About a frame's origin.
struct SpatialInertia {
  Polynomial mass;
  Vector firstMoment;
  Matrix tensor;
};
SpatialInertia operator*(const Transform& X_AB, const SpatialInertia& inertia);
Momentum operator*(const SpatialInertia& inertia, const Twist& twist);

}  // namespace workcell::algebra
