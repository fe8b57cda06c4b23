#pragma once

#include "navigation/wheel_layout.hpp"
#include "robot/lidar.hpp"

namespace workcell {

/// Throws InputError if its wheels cannot steer it.
WheelLayout wheelLayoutOf(const RobotSpec& spec);

/// The wheeled part of a robot: its motors and brakes, its idea of where it is, and the check for tipping.
class MobileBase {
 public:
  /// Throws InputError if the wheels cannot steer it.
  MobileBase(Cell& cell, const RobotSpec& spec, Articulation& articulation);
  MobileBase(const MobileBase&) = delete;

  /// Tyres yield a little, so that four wheels share the weight as their places say.
  static ContactMaterial tyreMaterial(const RobotSpec& spec);

  const WheelLayout& layout() const { return layout_; }
  const DriveLimits& limits() const { return limits_; }
  Lidar* lidar() { return lidar_ ? &*lidar_ : nullptr; }

  /// The base frame, on the floor midway between the driven wheels, as it truly is.
  Pose frame() const { return cell_.world.pose(articulation_.body(0)) * layout_.baseInRoot(); }

  /// Where it believes itself to be.
  const FloorPose& estimate() const { return estimate_; }
  void setEstimate(const FloorPose& pose) { estimate_ = pose; }

  /// For this step, and within the limits. Without a call the base slows to rest, and its brakes hold it there.
  void drive(const FloorSpeed& speed) { wanted_ = speed; }
  const FloorSpeed& speed() const { return speed_; }
  bool isBraked() const { return speed_.ahead == 0 && speed_.turn == 0; }

  // The stages of a step, in order. `observe` throws RunError once it has tipped.
  void sense();
  void act();
  void observe();

 private:
  void addProbes();

  Cell& cell_;
  const RobotSpec& spec_;
  Articulation& articulation_;
  WheelLayout layout_;
  DriveLimits limits_;
  std::optional<Lidar> lidar_;
  std::vector<BodyId> tyres_;
  VecX radiusFactor_, counted_;  ///< odometry takes each wheel for a little larger or smaller than it is

  FloorPose estimate_;
  FloorSpeed wanted_, speed_;
  double estimateError_ = 0;
  double leastLoad_ = 0;
  double tilt_ = 0;
  double standingTilt_ = 0;
  Vec3 brakedAt_;
  double drift_ = 0;
};

}  // namespace workcell
