#pragma once

#include <Eigen/LU>

#include "model/solid/convex_hull.hpp"

namespace workcell::vision {

/// The plane through points that a camera has measured. On a plane the inverse of depth is linear in the pixel, and
/// the noise is all in the depth, so a regression of the one on the other has no bias.
class PlaneFit {
 public:
  void add(const Vec3& point) {
    const Vec3 value(point.x() / point.z(), point.y() / point.z(), 1 / point.z());
    ++count_;
    sum_ += value;
    products_ += value * value.transpose();
  }

  /// Its normal is towards the camera. It needs a point.
  Plane plane() const {
    constexpr double kRidge = 1e-12;  // points in one line get the plane that faces the camera most
    const Vec3 mean = sum_ / count_;
    const Mat3 spread = products_ / count_ - mean * mean.transpose();
    const Eigen::Matrix2d across = spread.topLeftCorner<2, 2>() + kRidge * Eigen::Matrix2d::Identity();
    const Vec2 slope = across.inverse() * spread.col(2).head<2>();
    const Vec3 away(slope.x(), slope.y(), mean.z() - slope.dot(mean.head<2>()));
    return {-away.normalized(), 1 / away.norm()};
  }

 private:
  double count_ = 0;
  Vec3 sum_ = Vec3::Zero();
  Mat3 products_ = Mat3::Zero();
};

}  // namespace workcell::vision
