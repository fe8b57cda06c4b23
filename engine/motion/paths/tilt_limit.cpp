#include "motion/paths/tilt_limit.hpp"

namespace workcell {

TiltLimit::TiltLimit(const Chain& chain, const Pose& X_WR, const VecX& start, const VecX& goal, double margin)
    : chain_(chain), up_R_(X_WR.R.row(2)) {
  const Vec3 first = upInTip(start);
  middle_T_ = (first + upInTip(goal)).normalized();
  leastCosine_ = std::cos(std::min(std::acos(std::min(first.dot(middle_T_), 1.0)) + margin, kPi));
}

std::optional<double> TiltLimit::brokenAlong(const VecX& from, const VecX& to) const {
  constexpr double kSampleSpacing = 0.05;  // rad; the tool tilts only a few degrees between samples
  const int samples = 1 + static_cast<int>((to - from).norm() / kSampleSpacing);
  for (int i = 1; i <= samples; ++i) {
    if (upInTip(from + (to - from) * i / samples).dot(middle_T_) < leastCosine_) return (i - 1.0) / samples;
  }
  return std::nullopt;
}

void TiltLimit::level(VecX& q) const {
  constexpr int kIterations = 4;
  constexpr double kDamping = 0.01;  // keeps the step bounded where the arm cannot tilt the tool
  const Mat3 acrossVertical = Mat3::Identity() - up_R_ * up_R_.transpose();
  Jacobian J;
  for (int i = 0; i < kIterations; ++i) {
    const Vec3 turn = (chain_.tipPose(q, poses_).R * middle_T_).cross(up_R_);
    chain_.jacobian(poses_, J);
    const Eigen::Matrix3Xd tilting = acrossVertical * J.bottomRows<3>();
    const Mat3 stiffness = tilting * tilting.transpose() + kDamping * Mat3::Identity();
    const VecX step = tilting.transpose() * (stiffness.inverse() * turn);
    for (Eigen::Index k = 0; k < step.size(); ++k) {
      const Chain::Coordinate& coordinate = chain_.coordinates()[k];
      q[coordinate.index] = coordinate.clamp(q[coordinate.index] + step[k]);
    }
  }
}

}  // namespace workcell
