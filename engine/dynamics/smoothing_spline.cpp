#include "dynamics/smoothing_spline.hpp"

#include <algorithm>

namespace workcell {
namespace {

constexpr int kBand = 6;

/// Column i holds a symmetric matrix's entries (i, i) to (i + 5, i).
using BandMatrix = Eigen::Matrix<double, kBand, Eigen::Dynamic>;

/// A += weight × v vᵀ, where v starts at this row.
void addOuterProduct(BandMatrix& A, Eigen::Index row, std::span<const double> v, double weight) {
  for (Eigen::Index i = 0; i < std::ssize(v); ++i) {
    for (Eigen::Index k = i; k < std::ssize(v); ++k) A(k - i, row + i) += weight * v[i] * v[k];
  }
}

/// Overwrites each row x of X with A⁻¹x, by A = L D Lᵀ within the band.
void solveBanded(BandMatrix& A, MatX& X) {
  const Eigen::Index size = A.cols();
  for (Eigen::Index i = 0; i < size; ++i) {
    const Eigen::Index reach = std::min<Eigen::Index>(kBand, size - i);
    for (Eigen::Index k = 1; k < reach; ++k) {
      const double factor = A(k, i) / A(0, i);
      for (Eigen::Index m = k; m < reach; ++m) A(m - k, i + k) -= factor * A(m, i);
      X.col(i + k) -= factor * X.col(i);
    }
  }
  for (Eigen::Index i = size; i-- > 0;) {
    for (Eigen::Index k = 1; k < std::min<Eigen::Index>(kBand, size - i); ++k) X.col(i) -= A(k, i) * X.col(i + k);
    X.col(i) /= A(0, i);
  }
}

}  // namespace

SmoothingSpline::SmoothingSpline(std::span<const double> times, const std::vector<std::span<const double>>& channels,
                                 double period, double cutoff)
    : start_(times.front()), origin_(VecX::Zero(std::ssize(channels))) {
  constexpr double kKnotsPerCycle = 5;
  constexpr double kMostKnotsPerRow = 20;
  // With under three different times the curve is not unique. These far weaker penalties then choose a straight line.
  constexpr double kBendingShare = 1e-8;
  constexpr double kSlopeShare = 1e-12;
  const double duration = times.back() - start_;
  const auto rows = static_cast<double>(times.size());
  spacing_ = std::max({1 / (kKnotsPerCycle * cutoff), period, duration / (kMostKnotsPerRow * rows)});
  intervals_ = std::max<Eigen::Index>(static_cast<Eigen::Index>(std::ceil(duration / spacing_)), 1);

  const Eigen::Index size = intervals_ + kBand - 1;
  BandMatrix normal = BandMatrix::Zero(kBand, size);
  coefficients_.setZero(origin_.size(), size);
  for (Eigen::Index c = 0; c < origin_.size(); ++c) origin_[c] = channels[c].empty() ? 0 : channels[c][0];
  for (size_t i = 0; i < times.size(); ++i) {
    const auto [first, weights] = basis(times[i], 0);
    addOuterProduct(normal, first, {weights.data(), kBand}, 1);
    for (Eigen::Index c = 0; c < origin_.size(); ++c) {
      if (!channels[c].empty())
        coefficients_.row(c).segment<kBand>(first) += (channels[c][i] - origin_[c]) * weights.transpose();
    }
  }
  // x‴ is the third difference of the coefficients over spacing³. The B-splines smooth a little themselves, and the
  // sine in place of its angle makes up for that at the cutoff.
  const double half = std::min(kPi * cutoff * spacing_, kPi / 2);
  const double penalty = spacing_ / period * std::pow(std::sin(half) / (2 * square(half)), 6);
  for (Eigen::Index i = 0; i + 1 < size; ++i) {
    if (i + 3 < size) addOuterProduct(normal, i, std::array{-1.0, 3.0, -3.0, 1.0}, penalty);
    if (i + 2 < size) addOuterProduct(normal, i, std::array{1.0, -2.0, 1.0}, kBendingShare * penalty);
    addOuterProduct(normal, i, std::array{-1.0, 1.0}, kSlopeShare * penalty);
  }
  solveBanded(normal, coefficients_);
}

std::pair<Eigen::Index, Vec6> SmoothingSpline::basis(double time, int order) const {
  // 120 times the uniform quintic B-splines on one interval, by the powers of u from 0 to 5.
  constexpr std::array<std::array<double, kBand>, kBand> kPolynomials{{{1, 26, 66, 26, 1, 0},
                                                                       {-5, -50, 0, 50, 5, 0},
                                                                       {10, 20, -60, 20, 10, 0},
                                                                       {-10, 20, 0, -20, 10, 0},
                                                                       {5, -20, 30, -20, 5, 0},
                                                                       {-1, 5, -10, 10, -5, 1}}};
  const double place = (time - start_) / spacing_;
  const double first = std::clamp(std::floor(place), 0.0, static_cast<double>(intervals_ - 1));
  const double u = place - first;
  Vec6 weights = Vec6::Zero();
  for (int power = kBand - 1; power >= order; --power) {
    const double factor = order == 0 ? 1 : order == 1 ? power / spacing_ : power * (power - 1) / square(spacing_);
    weights = u * weights + factor / 120 * Vec6::Map(kPolynomials[power].data());
  }
  return {static_cast<Eigen::Index>(first), weights};
}

void SmoothingSpline::evaluate(double time, int order, VecX& values) const {
  const auto [first, weights] = basis(time, order);
  values = coefficients_.middleCols<kBand>(first).lazyProduct(weights);
  if (order == 0) values += origin_;
}

}  // namespace workcell
