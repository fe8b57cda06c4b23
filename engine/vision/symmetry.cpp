#include "vision/symmetry.hpp"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <utility>

namespace workcell::vision {
namespace {

constexpr double kSameSurface = 0.004;  // of the diagonal; the facets of a round shape lie within this
constexpr int kHighestOrder = 60;
constexpr size_t kMostTurns = 120;
constexpr double kSameTurn = 0.05;
constexpr double kParallel = 0.999;

/// The centroid and the principal axes of a surface.
Pose principalFrame(const std::vector<Triangle>& triangles) {
  double area = 0;
  Vec3 first = Vec3::Zero();
  Mat3 second = Mat3::Zero();
  for (const auto& [a, b, c] : triangles) {
    const double own = areaNormal({a, b, c}).norm();
    const Vec3 sum = a + b + c;
    area += own;
    first += own / 3 * sum;
    second += own / 12 * (sum * sum.transpose() + a * a.transpose() + b * b.transpose() + c * c.transpose());
  }
  const Vec3 centre = first / area;
  return {Eigen::SelfAdjointEigenSolver<Mat3>(second / area - centre * centre.transpose()).eigenvectors(), centre};
}

}  // namespace

std::vector<Mat3> quarterTurns() {
  std::vector<Mat3> turns;
  for (int z = 0; z < 6; ++z) {
    for (int x = 0; x < 6; ++x) {
      const Vec3 up = (z < 3 ? 1 : -1) * Vec3::Unit((z + 2) % 3);
      const Vec3 along = (x < 3 ? 1 : -1) * Vec3::Unit(x % 3);
      if (up.dot(along) == 0) turns.push_back((Mat3() << along, up.cross(along), up).finished());
    }
  }
  return turns;
}

Symmetry::Symmetry(const TriangleTree& surface, std::span<const Vec3> probes) {
  const Pose principal = principalFrame(surface.triangles());
  centre_ = principal.p;
  const double tolerance = kSameSurface * surface.box().sizes().norm();
  const auto holds = [&](const Vec3& axis, double angle) {
    const Pose X = turned({}, rotationFromVector(angle * axis));
    return std::ranges::all_of(probes, [&](const Vec3& probe) {
      return (surface.nearestPoint(X * probe, tolerance) - X * probe).norm() <= tolerance;
    });
  };
  std::vector<Vec3> axes{Vec3::UnitZ(), Vec3::UnitX(), Vec3::UnitY()};
  for (int i = 0; i < 3; ++i) {
    if (principal.R.col(i).cwiseAbs().maxCoeff() < kParallel) axes.emplace_back(principal.R.col(i));
  }
  for (const Vec3& axis : axes) {
    // Neither of these angles is a whole share of a circle.
    if (holds(axis, 1) && holds(axis, 2.4)) {
      spherical_ = axis_.has_value();
      if (spherical_) return;
      axis_ = axis;
      continue;
    }
    int order = kHighestOrder;
    // A small turn of a slender shape stays within the tolerance, so one of about a third of a circle must hold too.
    while (order > 1 && !(holds(axis, 2 * kPi / order) && holds(axis, 2 * kPi * std::ceil(order / 3.0) / order)))
      --order;
    if (order > 1) turns_.push_back(rotationFromVector(2 * kPi / order * axis));
  }
  if (axis_) {
    turns_.resize(std::min<size_t>(turns_.size(), 2));  // any one flip gives the others
  } else {
    close();
  }
}

/// Adds the products of the turns that were found.
void Symmetry::close() {
  const std::vector<Mat3> generators = std::exchange(turns_, {Mat3::Identity()});
  for (size_t i = 0; i < turns_.size(); ++i) {
    for (const Mat3& generator : generators) {
      const Mat3 product = turns_[i] * generator;
      const auto same = [&](const Mat3& turn) { return (turn - product).norm() < kSameTurn; };
      if (turns_.size() < kMostTurns && std::ranges::none_of(turns_, same)) turns_.push_back(product);
    }
  }
}

Pose Symmetry::turned(const Pose& X_AM, const Mat3& turn) const { return X_AM * Pose{turn, centre_ - turn * centre_}; }

/// The turn T with the largest trace of M T, where M = weights · R_AMᵀ · X_AM.R. For a turn by θ about the axis a,
/// that is cos θ (tr M − aᵀ M a) + sin θ tr(M [a]×) + aᵀ M a.
Pose Symmetry::bestAligned(const Pose& X_AM, const Mat3& R_AM, const Vec3& weights) const {
  if (spherical_) return turned(X_AM, X_AM.R.transpose() * R_AM);
  const Mat3 M = weights.asDiagonal() * R_AM.transpose() * X_AM.R;
  Mat3 best = Mat3::Identity();
  for (Mat3 turn : turns_) {
    if (axis_) {
      const Vec3& a = *axis_;
      const Mat3 N = M * turn;
      const Vec2 angle(N.trace() - a.dot(N * a), (N * skew(a)).trace());
      const Vec2 unit = angle.norm() > 1e-9 ? angle.normalized() : Vec2::UnitX();
      turn *= unit.x() * Mat3::Identity() + unit.y() * skew(a) + (1 - unit.x()) * a * a.transpose();
    }
    if ((M * turn).trace() > (M * best).trace()) best = turn;
  }
  return turned(X_AM, best);
}

Pose Symmetry::nearest(const Pose& X_AM, const Mat3& R_AM) const { return bestAligned(X_AM, R_AM, Vec3::Ones()); }

Pose Symmetry::upright(const Pose& X_AM) const { return bestAligned(X_AM, Mat3::Identity(), {1, 1, 20}); }

std::vector<Pose> Symmetry::all(int steps) const {
  std::vector<Pose> poses;
  for (const Mat3& turn : turns_) {
    for (int step = 0; step < (axis_ ? steps : 1); ++step)
      poses.push_back(turned({}, turn * rotationFromVector(2 * kPi * step / steps * axis_.value_or(Vec3::UnitZ()))));
  }
  return poses;
}

}  // namespace workcell::vision
