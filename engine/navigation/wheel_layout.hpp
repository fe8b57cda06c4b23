#pragma once

#include "model/robot.hpp"
#include "navigation/timed_route.hpp"

namespace workcell {

/// The driven wheels of a differential or skid-steered base, known from the model's geometry. The base frame B is on
/// the floor midway between them, with z up and x ahead.
class WheelLayout {
 public:
  struct Wheel {
    int coordinate = 0;
    double left = 0;    ///< its y in B
    double radius = 0;  ///< negative if its joint turns backwards to drive ahead
  };

  /// Of the coordinates in `wheels`, a swivel and all that hangs from it turn freely; the others are driven.
  /// Throws InputError if they cannot steer a base.
  WheelLayout(const Robot& robot, const std::vector<int>& wheels);

  const std::vector<Wheel>& driven() const { return driven_; }
  const Pose& baseInRoot() const { return X_RB_; }

  /// The joint speed that gives the base this speed.
  double jointSpeed(const Wheel& wheel, const FloorSpeed& speed) const;

  /// The base's speed that best explains these joint speeds.
  FloorSpeed baseSpeed(const VecX& qd) const;

 private:
  std::vector<Wheel> driven_;
  Pose X_RB_;
  /// Wheels ahead of and behind the centre skid sideways, so by Coulomb friction the base turns at only
  /// Σy² / Σ(x² + y²) of the rate that rolling would give.
  double turnEfficiency_ = 1;
  double leftSquared_ = 0;
};

}  // namespace workcell
