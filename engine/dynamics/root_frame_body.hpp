#pragma once

#include "model/robot.hpp"

namespace workcell {

/// A body's joint and inertia, about the root's origin and in its axes. There, inertias add without any transform.
struct RootFrameBody {
  Pose X_RB;
  Vec6 axis;  ///< S: its angular and linear velocity for a unit speed of its coordinate
  double mass = 0;
  Vec3 firstMoment;
  Mat3 tensor;

  /// Works out the rest from X_RB.
  void describe(const Body& body) {
    const Vec3 z = body.multiplier * X_RB.R.col(2);
    const Vec3 sweep = X_RB.p.cross(z);
    axis =
        body.slides ? Vec6(0, 0, 0, z.x(), z.y(), z.z()) : Vec6(z.x(), z.y(), z.z(), sweep.x(), sweep.y(), sweep.z());
    const Vec3 com = X_RB * body.inertia.com;
    mass = body.inertia.mass;
    firstMoment = mass * com;
    // R I Rᵀ + m (|c|² - c cᵀ). With x and y for the first columns of R, R I Rᵀ = I_zz + x aᵀ + a xᵀ + y bᵀ + b yᵀ.
    const Mat3& I = body.inertia.tensor;
    const Vec3 x = X_RB.R.col(0);
    const Vec3 y = X_RB.R.col(1);
    const Vec3 a = (I(0, 0) - I(2, 2)) / 2 * x + I(1, 0) * y + I(2, 0) * X_RB.R.col(2);
    const Vec3 b = (I(1, 1) - I(2, 2)) / 2 * y + I(2, 1) * X_RB.R.col(2);
    const auto entry = [&](int i, int j) {
      return (x[i] * a[j] + a[i] * x[j]) + (y[i] * b[j] + b[i] * y[j]) - firstMoment[i] * com[j];
    };
    const double spread = firstMoment.dot(com) + I(2, 2);
    tensor(0, 0) = entry(0, 0) + spread;
    tensor(1, 1) = entry(1, 1) + spread;
    tensor(2, 2) = entry(2, 2) + spread;
    tensor(0, 1) = tensor(1, 0) = entry(1, 0);
    tensor(0, 2) = tensor(2, 0) = entry(2, 0);
    tensor(1, 2) = tensor(2, 1) = entry(2, 1);
  }

  /// I S
  Vec6 momentum() const {
    const Vec3 angular = tensor * axis.head<3>() + firstMoment.cross(axis.tail<3>());
    const Vec3 linear = mass * axis.tail<3>() - firstMoment.cross(axis.head<3>());
    return {angular.x(), angular.y(), angular.z(), linear.x(), linear.y(), linear.z()};
  }
};

}  // namespace workcell
