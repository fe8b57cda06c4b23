#include "derive/spatial.hpp"

namespace workcell::algebra {

Vector operator+(const Vector& a, const Vector& b) { return {a[0] + b[0], a[1] + b[1], a[2] + b[2]}; }

Vector operator*(const Polynomial& factor, const Vector& a) { return {factor * a[0], factor * a[1], factor * a[2]}; }

Vector operator*(const Matrix& R, const Vector& a) { return {dot(R[0], a), dot(R[1], a), dot(R[2], a)}; }

Polynomial dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

Vector cross(const Vector& a, const Vector& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Matrix transposed(const Matrix& R) {
  Matrix result;
  for (int i = 0; i < 3; ++i) result[i] = {R[0][i], R[1][i], R[2][i]};
  return result;
}

Transform operator*(const Transform& X_AB, const Transform& X_BC) {
  const Matrix columns = transposed(X_BC.R);
  return {{columns * X_AB.R[0], columns * X_AB.R[1], columns * X_AB.R[2]}, X_AB.p + X_AB.R * X_BC.p};
}

Momentum operator*(const Transform& X_AB, const Momentum& momentum) {
  Vector linear = X_AB.R * momentum.linear;
  return {X_AB.R * momentum.angular + cross(X_AB.p, linear), std::move(linear)};
}

Polynomial dot(const Twist& twist, const Momentum& momentum) {
  return dot(twist.angular, momentum.angular) + dot(twist.linear, momentum.linear);
}

// With h the turned first moment and u = h + m p / 2, the tensor is R I Rᵀ + 2 (p · u) E - p uᵀ - u pᵀ.
SpatialInertia operator*(const Transform& X_AB, const SpatialInertia& inertia) {
  const Vector& p = X_AB.p;
  const Vector h = X_AB.R * inertia.firstMoment;
  const Vector u = h + (0.5 * inertia.mass) * p;
  const Polynomial diagonal = 2 * dot(p, u);
  SpatialInertia result{inertia.mass, h + inertia.mass * p};
  for (int i = 0; i < 3; ++i) {
    const Vector row = inertia.tensor * X_AB.R[i];
    for (int j = i; j < 3; ++j) {
      result.tensor[i][j] = dot(row, X_AB.R[j]) + ((i == j ? diagonal : 0) - p[i] * u[j] - u[i] * p[j]);
      result.tensor[j][i] = result.tensor[i][j];
    }
  }
  return result;
}

Momentum operator*(const SpatialInertia& inertia, const Twist& twist) {
  return {inertia.tensor * twist.angular + cross(inertia.firstMoment, twist.linear),
          inertia.mass * twist.linear + cross(twist.angular, inertia.firstMoment)};
}

}  // namespace workcell::algebra
