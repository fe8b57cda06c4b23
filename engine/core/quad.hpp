#pragma once

#include "core/packed.hpp"
#include "core/pose.hpp"

namespace workcell {

using FourDoubles = double __attribute__((vector_size(32)));
using UnalignedDoubles [[gnu::aligned(8), gnu::may_alias]] = FourDoubles;
using FourWords = uint64_t __attribute__((vector_size(32)));

/// Four numbers in one register. As a vector in space, its last lane is zero.
using Quad = Packed<double, FourDoubles>;

WORKCELL_INLINE Quad quadOf(double x, double y, double z, double last = 0) { return FourDoubles{x, y, z, last}; }

template <class Vector>
WORKCELL_INLINE Quad quadOf(const Vector& v) {
  return quadOf(v[0], v[1], v[2]);
}

WORKCELL_INLINE Vec3 vectorOf(const Quad& v) { return {v[0], v[1], v[2]}; }

/// Of four numbers in a row, at any alignment.
WORKCELL_INLINE Quad loadQuad(const double* from) {
  const FourDoubles values = *reinterpret_cast<const UnalignedDoubles*>(from);
  return values;
}

/// A one in this lane, and zeros in the others.
WORKCELL_INLINE Quad unitQuad(int lane) {
  static constexpr double kWindow[] = {0, 0, 0, 1, 0, 0, 0};
  return loadQuad(&kWindow[3 - lane]);
}

WORKCELL_INLINE void storeQuad(const Quad& quad, double* to) { *reinterpret_cast<UnalignedDoubles*>(to) = quad.values; }

WORKCELL_INLINE double sum(const Quad& v) {
  const auto pairs =
      __builtin_shufflevector(v.values, v.values, 0, 1) + __builtin_shufflevector(v.values, v.values, 2, 3);
  return pairs[0] + pairs[1];
}

WORKCELL_INLINE double dot(const Quad& a, const Quad& b) { return sum(a * b); }

/// The sums of four, side by side.
WORKCELL_INLINE Quad sums(const Quad& a, const Quad& b, const Quad& c, const Quad& d = {}) {
  const FourDoubles ab =
      __builtin_shufflevector(a.values, b.values, 0, 4, 2, 6) + __builtin_shufflevector(a.values, b.values, 1, 5, 3, 7);
  const FourDoubles cd =
      __builtin_shufflevector(c.values, d.values, 0, 4, 2, 6) + __builtin_shufflevector(c.values, d.values, 1, 5, 3, 7);
  return __builtin_shufflevector(ab, cd, 0, 1, 4, 5) + __builtin_shufflevector(ab, cd, 2, 3, 6, 7);
}

WORKCELL_INLINE Quad abs(const Quad& v) {
  return reinterpret_cast<FourDoubles>(reinterpret_cast<FourWords>(v.values) & INT64_MAX);
}

WORKCELL_INLINE Quad max(const Quad& a, const Quad& b) { return a.values > b.values ? a.values : b.values; }

/// Of a vector's three entries.
WORKCELL_INLINE double largest(const Quad& v) { return std::max({v[0], v[1], v[2]}); }

WORKCELL_INLINE bool isZero(const Quad& v) { return sum(abs(v)) == 0; }

/// (y, z, x)
WORKCELL_INLINE Quad cycled(const Quad& v) { return __builtin_shufflevector(v.values, v.values, 1, 2, 0, 3); }

WORKCELL_INLINE Quad cross(const Quad& a, const Quad& b) { return cycled(a * cycled(b) - cycled(a) * b); }

/// A 3 × 3 matrix, by columns.
struct QuadMatrix {
  WORKCELL_INLINE static QuadMatrix of(const Mat3& M) { return {quadOf(M.col(0)), quadOf(M.col(1)), quadOf(M.col(2))}; }

  WORKCELL_INLINE static QuadMatrix diagonal(double value) {
    return {value * quadOf(1, 0, 0), value * quadOf(0, 1, 0), value * quadOf(0, 0, 1)};
  }

  /// a bᵀ
  WORKCELL_INLINE static QuadMatrix outer(const Quad& a, const Quad& b) { return {a * b[0], a * b[1], a * b[2]}; }

  template <class Vector>
  WORKCELL_INLINE Quad times(const Vector& v) const {
    return x * v[0] + y * v[1] + z * v[2];
  }

  /// Mᵀ v
  WORKCELL_INLINE Quad transposeTimes(const Quad& v) const { return sums(x * v, y * v, z * v); }

  WORKCELL_INLINE QuadMatrix operator*(const Mat3& M) const {
    return {times(M.col(0)), times(M.col(1)), times(M.col(2))};
  }
  WORKCELL_INLINE QuadMatrix operator+(const QuadMatrix& M) const { return {x + M.x, y + M.y, z + M.z}; }
  WORKCELL_INLINE QuadMatrix operator-(const QuadMatrix& M) const { return {x - M.x, y - M.y, z - M.z}; }

  Quad x, y, z;
};

struct QuadPose {
  WORKCELL_INLINE static QuadPose of(const Pose& X) { return {QuadMatrix::of(X.R), quadOf(X.p)}; }

  WORKCELL_INLINE QuadPose operator*(const Pose& X) const { return {R * X.R, p + R.times(X.p)}; }

  WORKCELL_INLINE QuadPose operator*(const QuadPose& X) const {
    return {{R.times(X.R.x), R.times(X.R.y), R.times(X.R.z)}, p + R.times(X.p)};
  }

  WORKCELL_INLINE Pose pose() const {
    Pose X;
    storeIn(X);
    return X;
  }

  WORKCELL_INLINE void storeIn(Pose& X) const {
    storeQuad(R.x, &X.R(0, 0));
    storeQuad(R.y, &X.R(0, 1));
    X.R.col(2) = vectorOf(R.z);
    X.p = vectorOf(p);
  }

  QuadMatrix R;
  Quad p;
};

}  // namespace workcell
