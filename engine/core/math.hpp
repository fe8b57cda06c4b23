#pragma once

#include <Eigen/Core>
#include <Eigen/Geometry>
#include <numbers>

namespace workcell {

using Vec2 = Eigen::Vector2d;
using Vec3 = Eigen::Vector3d;
using Vec6 = Eigen::Matrix<double, 6, 1>;
using VecX = Eigen::VectorXd;
using Mat3 = Eigen::Matrix3d;
using MatX = Eigen::MatrixXd;

inline constexpr double kPi = std::numbers::pi;
inline constexpr double kDegree = kPi / 180;
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kGravity = 9.81;

constexpr double square(double x) { return x * x; }

/// skew(a) * b = a × b
inline Mat3 skew(const Vec3& a) {
  Mat3 result;
  result << 0, -a.z(), a.y(), a.z(), 0, -a.x(), -a.y(), a.x(), 0;
  return result;
}

/// The same angle in [-pi, pi].
inline double wrapAngle(double angle) { return std::remainder(angle, 2 * kPi); }

}  // namespace workcell
