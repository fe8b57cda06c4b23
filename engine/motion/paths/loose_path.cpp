#include "motion/paths/loose_path.hpp"

#include <fmt/format.h>

#include "kinematics/partial_ik.hpp"
#include "motion/motion_error.hpp"
#include "motion/paths/wording.hpp"

namespace workcell {

JointPath followLoosely(const PlacedArm& arm, const VecX& start, const PoseCurve& curve, const PoseFreedom& freedom) {
  constexpr double kLongestStride = 1.0 / 32;  // of the curve
  constexpr double kShortestStride = 1e-5;     // if so short a one fails, the arm is stuck
  constexpr double kJointStride = 0.02;        // rad; a spline through such points keeps to about a micrometre
  constexpr double kLimitMargin = 0.005;       // rad; where a joint stops, the spline overshoots by less
  constexpr double kStill = 1e-7;              // rad; a spline cannot pass through two points that are nearer
  PartialIk ik(arm.robot, arm.tip, freedom);
  const Pose X_RW = arm.X_WR.inverse();
  std::vector<VecX> points{start};
  double stride = kLongestStride;
  for (double t = 0; t < 1;) {
    // Equal strides, as a tiny last one would kink the spline.
    const double strides = std::ceil((1 - t) / stride - kStill);
    const double next = strides <= 1 ? 1 : t + (1 - t) / strides;
    const Pose target = X_RW * curve.pose(next);
    IkResult result = ik.refine(target, points.back(), kLimitMargin);
    if (!result.converged || next == 1) result = ik.refine(target, points.back());
    const double moved = (result.q - points.back()).norm();
    if (result.converged && moved <= kJointStride) {
      if (moved > kStill) points.push_back(std::move(result.q));
      if (moved < kJointStride / 3) stride = std::min(2 * stride, kLongestStride);
      t = next;
      continue;
    }
    stride /= 2;
    if (stride > kShortestStride) continue;
    const std::string place = describePlace(t, curve.pose(t).p);
    const IkResult end = ik.refine(X_RW * curve.pose(1), points.back());
    if (end.converged) {
      throw MotionError(fmt::format("the arm meets a singularity or a joint's limit {}", place))
          .at({points.back(), curve.pose(t).p});
    }
    throw MotionError::unreachable(
        fmt::format("the goal at {} is {}; the arm gets {}", describePoint(curve.pose(1).p), describeMiss(end), place))
        .at({points.back(), curve.pose(1).p});
  }
  if (points.size() < 2) return {start};
  return {start, {Spline::through(points)}};
}

}  // namespace workcell
