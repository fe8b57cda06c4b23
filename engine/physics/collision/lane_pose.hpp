#pragma once

#include <array>
#include "core/lanes.hpp"
#include "model/geometry.hpp"

namespace workcell {

// Poses and boxes in single precision, one in each lane. They only rule pairs out, with a margin for their rounding.

using LaneVector = std::array<Lanes, 3>;

struct LanePose {
  std::array<LaneVector, 3> columns;
  LaneVector p;
};

/// One pose for all lanes.
struct FloatPose {
  explicit FloatPose(const Pose& X) {
    for (int i = 0; i < 3; ++i) {
      for (int k = 0; k < 3; ++k) columns[k][i] = static_cast<float>(X.R(i, k));
      p[i] = static_cast<float>(X.p[i]);
    }
  }

  std::array<std::array<float, 3>, 3> columns{};
  std::array<float, 3> p{};
};

inline std::array<float, 3> toFloats(const Vec3& v) {
  return {static_cast<float>(v.x()), static_cast<float>(v.y()), static_cast<float>(v.z())};
}

template <class Matrix, class Vector>
WORKCELL_INLINE LaneVector turned(const Matrix& R, const Vector& v) {
  return {R[0][0] * v[0] + R[1][0] * v[1] + R[2][0] * v[2], R[0][1] * v[0] + R[1][1] * v[1] + R[2][1] * v[2],
          R[0][2] * v[0] + R[1][2] * v[1] + R[2][2] * v[2]};
}

template <class Frame, class Vector>
WORKCELL_INLINE LaneVector moved(const Frame& X, const Vector& point) {
  const LaneVector v = turned(X.columns, point);
  return {v[0] + X.p[0], v[1] + X.p[1], v[2] + X.p[2]};
}

template <class First, class Second>
WORKCELL_INLINE LanePose composed(const First& X_AB, const Second& X_BC) {
  return {{turned(X_AB.columns, X_BC.columns[0]), turned(X_AB.columns, X_BC.columns[1]),
           turned(X_AB.columns, X_BC.columns[2])},
          moved(X_AB, X_BC.p)};
}

WORKCELL_INLINE LanePose inverted(const LanePose& X) {
  const auto& R = X.columns;
  LanePose result{{{{R[0][0], R[1][0], R[2][0]}, {R[0][1], R[1][1], R[2][1]}, {R[0][2], R[1][2], R[2][2]}}}};
  result.p = turned(result.columns, LaneVector{Lanes{} - X.p[0], Lanes{} - X.p[1], Lanes{} - X.p[2]});
  return result;
}

/// Turns a pose about its own z, to within 1e-6 for angles of a few turns.
WORKCELL_INLINE void spin(LanePose& X, const Lanes& angle) {
  constexpr float kRounder = 0x1.8p23F;  // adding it rounds to a whole number
  constexpr auto kTurn = static_cast<float>(2 * kPi);
  const Lanes half = (angle - ((angle * (1 / kTurn) + kRounder) - kRounder) * kTurn) * 0.5F;
  const Lanes z = half * half;
  // Taylor series for the half angle, which is within a quarter turn.
  Lanes sine = Lanes::all(1);
  Lanes cosine = Lanes::all(1);
#pragma GCC unroll 6
  for (int n = 12; n > 0; n -= 2) {
    sine = sine * (z * (-1 / static_cast<float>(n * (n + 1)))) + 1;
    cosine = cosine * (z * (-1 / static_cast<float>(n * (n - 1)))) + 1;
  }
  sine = sine * half;
  const Lanes s = 2 * sine * cosine;
  const Lanes c = cosine * cosine - sine * sine;
#pragma GCC unroll 3
  for (int i = 0; i < 3; ++i) {
    const Lanes x = X.columns[0][i];
    X.columns[0][i] = c * x + s * X.columns[1][i];
    X.columns[1][i] = c * X.columns[1][i] - s * x;
  }
}

/// The axis-aligned box around a box at each lane's pose.
struct LaneBox {
  WORKCELL_INLINE static LaneBox around(const LanePose& X, const Bounds& box) {
    const std::array<float, 3> half = toFloats(box.sizes() / 2);
    LaneBox result{moved(X, toFloats(box.center()))};
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i)
      result.half[i] = abs(X.columns[0][i]) * half[0] + abs(X.columns[1][i]) * half[1] + abs(X.columns[2][i]) * half[2];
    return result;
  }

  /// How far this is outside another box, along the axis that parts them best: 1 where they touch, and 0 where its
  /// centre enters.
  WORKCELL_INLINE Lanes outside(const Bounds& other) const {
    constexpr float kThinnest = 1e-6F;
    const std::array<float, 3> low = toFloats(other.min());
    const std::array<float, 3> high = toFloats(other.max());
    Lanes result = Lanes::all(-1);
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i)
      result = max(result, max(centre[i] - high[i], Lanes::all(low[i]) - centre[i]) / (half[i] + kThinnest));
    return result;
  }

  LaneVector centre, half;
};

/// The box around all that a LaneBox covers on the way from each lane to the next.
struct SweptBox {
  WORKCELL_INLINE static SweptBox of(const LaneBox& box, float padding) {
    SweptBox result;
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i) {
      const Lanes low = box.centre[i] - box.half[i];
      const Lanes high = box.centre[i] + box.half[i];
      result.low[i] = min(low, following(low)) - padding;
      result.high[i] = max(high, following(high)) + padding;
    }
    return result;
  }

  /// A bit for each of the seven ways on which it overlaps a box with these corners.
  template <class Corner>
  WORKCELL_INLINE unsigned overlaps(const Corner& otherLow, const Corner& otherHigh) const {
    const Lanes above = max(max(low[0] - otherHigh[0], low[1] - otherHigh[1]), low[2] - otherHigh[2]);
    const Lanes below = min(min(high[0] - otherLow[0], high[1] - otherLow[1]), high[2] - otherLow[2]);
    constexpr unsigned kWays = (1U << (Lanes::kCount - 1)) - 1;
    return (max(above, Lanes{} - below) < Lanes{}).bits() & kWays;
  }

  LaneVector low, high;
};

}  // namespace workcell
