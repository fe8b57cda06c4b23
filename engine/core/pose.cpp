#include "core/pose.hpp"
#include <fmt/format.h>
#include "core/diagnostic.hpp"

namespace workcell {

Mat3 rotationFromRpy(const Vec3& rpy) {
  const double sr = std::sin(rpy.x());
  const double cr = std::cos(rpy.x());
  const double sp = std::sin(rpy.y());
  const double cp = std::cos(rpy.y());
  const double sy = std::sin(rpy.z());
  const double cy = std::cos(rpy.z());
  Mat3 R;
  R.row(0) << cy * cp, cy * sp * sr - sy * cr, cy * sp * cr + sy * sr;
  R.row(1) << sy * cp, sy * sp * sr + cy * cr, sy * sp * cr - cy * sr;
  R.row(2) << -sp, cp * sr, cp * cr;
  return R;
}

Vec3 rpyFromRotation(const Mat3& R) {
  const double cosPitch = std::hypot(R(0, 0), R(1, 0));
  const double yaw = cosPitch > 1e-12 ? std::atan2(R(1, 0), R(0, 0)) : 0.0;
  // Roll is taken after undoing yaw, so that the two stay consistent at a pitch of ±90°.
  const double sy = std::sin(yaw);
  const double cy = std::cos(yaw);
  const double roll = std::atan2(sy * R(0, 2) - cy * R(1, 2), cy * R(1, 1) - sy * R(0, 1));
  return {roll, std::atan2(-R(2, 0), cosPitch), yaw};
}

Vec3 rotationVector(const Mat3& R) {
  const Eigen::AngleAxisd turn(R);
  return turn.angle() * turn.axis();
}

Mat3 rotationFromVector(const Vec3& rotation) {
  const double angle = rotation.norm();
  if (angle == 0) return Mat3::Identity();
  return Eigen::AngleAxisd(angle, rotation / angle).toRotationMatrix();
}

Mat3 rotationWithZ(const Vec3& z) {
  const Vec3 across = std::abs(z.x()) < 0.9 ? Vec3::UnitX() : Vec3::UnitY();
  const Vec3 y = z.cross(across).normalized();
  Mat3 R;
  R << y.cross(z), y, z;
  return R;
}

Vec6 poseError(const Pose& from, const Pose& to) {
  Vec6 error;
  error << to.p - from.p, rotationVector(to.R * from.R.transpose());
  return error;
}

Mat3 rotationFromQuaternion(std::span<const double> xyzw) {
  constexpr double kRounding = 0.02;  // as of 0.7 for √½
  if (xyzw.size() != 4) throw InputError("a quaternion takes four numbers: x, y, z and w");
  const Eigen::Quaterniond turn(xyzw[3], xyzw[0], xyzw[1], xyzw[2]);
  if (std::abs(turn.norm() - 1) > kRounding)
    throw InputError(fmt::format("a quaternion has length 1, and this one has {:.3g}", turn.norm()));
  return turn.normalized().toRotationMatrix();
}

double angleBetween(const Mat3& first, const Mat3& second) {
  // Two rotations that are θ apart differ by √8 sin(θ/2) in the Frobenius norm.
  return 2 * std::asin(std::min((first - second).norm() / std::sqrt(8.0), 1.0));
}

double angleApart(const Vec3& first, const Vec3& second) {
  return std::atan2(first.cross(second).norm(), first.dot(second));
}

Vec3 shortestTurnVector(const Vec3& from, const Vec3& to) {
  constexpr double kParallel = 1e-12;
  const Vec3 across = from.cross(to);
  const bool opposite = across.norm() < kParallel && from.dot(to) < 0;
  return angleApart(from, to) * (opposite ? from.unitOrthogonal() : across.normalized());
}

Mat3 shortestTurn(const Vec3& from, const Vec3& to) { return rotationFromVector(shortestTurnVector(from, to)); }

Pose interpolate(const Pose& from, const Pose& to, double t) {
  const Vec6 step = t * poseError(from, to);
  return {rotationFromVector(step.tail<3>()) * from.R, from.p + step.head<3>()};
}

}  // namespace workcell
