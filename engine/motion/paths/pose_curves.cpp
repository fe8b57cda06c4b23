#include "motion/paths/pose_curves.hpp"

#include "motion/motion_error.hpp"

namespace workcell {

PoseCurve lineBetween(const Pose& from, const Pose& to) {
  return {[from, step = poseError(from, to)](double t) {
    return Pose{rotationFromVector(t * step.tail<3>()) * from.R, from.p + t * step.head<3>()};
  }};
}

PoseCurve arcBetween(const Pose& from, const Vec3& via, const Pose& to) {
  constexpr double kCoincident = 1e-5;
  const Vec3 a = via - from.p;
  const Vec3 b = to.p - from.p;
  const Vec3 normal = a.cross(b);
  if (std::min({a.norm(), b.norm(), (a - b).norm()}) < kCoincident) {
    throw MotionError("an arc's start, via point and goal must all differ; make a whole circle of two arcs");
  }
  if (normal.norm() < kCoincident * b.norm()) {
    throw MotionError("the arc's start, via point and goal lie on a straight line");
  }
  const Vec3 toCentre = (a.squaredNorm() * b - b.squaredNorm() * a).cross(normal) / (2 * normal.squaredNorm());
  const Vec3 x = -toCentre;
  const Vec3 y = normal.normalized().cross(x);
  const Vec3 end = b - toCentre;
  const double sweep = kPi + std::atan2(-end.dot(y), -end.dot(x));
  return {[=, line = lineBetween(from, to)](double t) {
    return Pose{line.pose(t).R, from.p + (std::cos(t * sweep) - 1) * x + std::sin(t * sweep) * y};
  }};
}

}  // namespace workcell
