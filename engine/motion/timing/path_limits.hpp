#pragma once

#include "dynamics/inverse_dynamics.hpp"
#include "motion/move.hpp"
#include "motion/placed_arm.hpp"
#include "motion/spline.hpp"

namespace workcell {

/// Limits are only known at the points of a grid, so timing aims for a motion that is this many times slower.
inline constexpr double kAimedSlowdown = 1.002;

/// The limits at one point of a path on u = s̈ and x = ṡ², each scaled so that a u + b x ≤ 1. Rest always meets them.
class LimitRows {
 public:
  /// Four rows; those past the last are zero.
  struct Block {
    Quad a{}, b{};
    std::array<ActiveLimit, Quad::kCount> limits;
  };

  void reserve(size_t rows) { blocks_.reserve(rows / Quad::kCount + 1); }

  void add(double a, double b, ActiveLimit limit) {
    const int lane = count_++ % Quad::kCount;
    Block& block = lane == 0 ? blocks_.emplace_back() : blocks_.back();
    block.a.values[lane] = a;
    block.b.values[lane] = b;
    block.limits[lane] = limit;
  }

  const std::vector<Block>& blocks() const { return blocks_; }

 private:
  std::vector<Block> blocks_;
  int count_ = 0;
};

/// Everything that limits the motion at one point of a path.
struct PointLimits {
  double s = 0;
  double slowness = 0;     ///< ṡ ≤ 1 / slowness, by the speed limits of the joints and the tool
  ActiveLimit speedLimit;  ///< the one that sets it
  double toolRate = 0;     ///< the tip's speed at ṡ = 1
  double turnRate = 0;     ///< its angular speed
  LimitRows rows;          ///< the same limits in the same order at every point
};

/// Turns a robot's limits into limits on the progress s(t) along a path q(s). With ' for d/ds, u = s̈ and x = ṡ²:
///   q̇ = q' ṡ,   q̈ = q' u + q'' x
/// So a speed limit bounds ṡ, and a limit on acceleration or torque is linear in u and x: one of the LimitRows.
class PathLimits {
 public:
  /// `moves` are all those of the path.
  PathLimits(const PlacedArm& arm, const MotionLimits& limits, std::span<const Move> moves);

  /// Whether a joint has less torque to spare at speed. Its rows then err on the safe side, and are exact only at
  /// the ṡ that they are made for.
  bool dependsOnSpeed() const;

  /// Throws MotionError if the robot cannot even stand still there.
  PointLimits at(const Knot& knot, const Move& move, double expectedSpeed = kInfinity);

 private:
  void addJointRows(const Knot& knot, const Move& move, PointLimits& point) const;
  void addToolRows(const Knot& knot, const Move& move, PointLimits& point) const;
  void addTorqueRows(const Knot& knot, double expectedSpeed, PointLimits& point);

  const PlacedArm& arm_;
  const MotionLimits& limits_;
  VecX speeds_;
  VecX accelerations_, decelerations_;
  bool limitsTool_;  ///< whether any move has a limit on the tool's acceleration; then all have rows for it
  std::vector<int> chain_;
  RootMotion gravity_;
  NewtonEulerScratch scratch_;
  VecX zero_, inertial_, centripetal_, holding_, friction_, drag_;
};

}  // namespace workcell
