#pragma once

#include <span>
#include "core/math.hpp"

namespace workcell {

/// A rigid transform. X_AB is frame B seen from frame A, so X_AB * X_BC = X_AC.
struct Pose {
  Mat3 R = Mat3::Identity();
  Vec3 p = Vec3::Zero();

  Pose operator*(const Pose& other) const { return {R * other.R, p + R * other.p}; }
  Vec3 operator*(const Vec3& point) const { return p + R * point; }
  Pose inverse() const { return {R.transpose(), -(R.transpose() * p)}; }
};

inline Pose translation(const Vec3& p) { return {Mat3::Identity(), p}; }

/// Roll, pitch and yaw about the fixed x, y and z axes, as in URDF.
Mat3 rotationFromRpy(const Vec3& rpy);
Vec3 rpyFromRotation(const Mat3& R);
inline Pose poseFromXyzRpy(const Vec3& xyz, const Vec3& rpy) { return {rotationFromRpy(rpy), xyz}; }

/// Axis times angle, and its inverse.
Vec3 rotationVector(const Mat3& R);
Mat3 rotationFromVector(const Vec3& rotation);

/// A rotation whose z axis is this unit vector; exact for the coordinate axes.
Mat3 rotationWithZ(const Vec3& z);

/// What takes `from` to `to`, in their common frame: translation first, then the rotation vector.
Vec6 poseError(const Pose& from, const Pose& to);

/// From x, y, z and w, as ROS writes them. Throws InputError unless they are four, of about unit length.
Mat3 rotationFromQuaternion(std::span<const double> xyzw);

/// The angle of the rotation that takes one to the other.
double angleBetween(const Mat3& first, const Mat3& second);

/// The angle between two directions, of any length. Unlike an arc cosine, it is exact near 0 and π.
double angleApart(const Vec3& first, const Vec3& second);

/// The least rotation that takes one direction to another, as axis times angle and as a matrix.
Vec3 shortestTurnVector(const Vec3& from, const Vec3& to);
Mat3 shortestTurn(const Vec3& from, const Vec3& to);

/// Along the straight line and the shortest rotation; `t` runs from 0 to 1.
Pose interpolate(const Pose& from, const Pose& to, double t);

}  // namespace workcell
