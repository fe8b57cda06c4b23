#pragma once

#include "navigation/wheel_layout.hpp"
#include "robot/lidar.hpp"

namespace workcell {

/// Throws InputError if its wheels cannot steer it.
WheelLayout wheelLayoutOf(const RobotSpec& spec);

/// A request for a route that this base can drive, without its ends and its footprint.
RouteRequest routeRequestFor(const WheelLayout& layout);

/// The wheeled part of a robot: its motors and brakes, its idea of where it is, and the check for tipping.
class MobileBase {
 public:
  /// Throws InputError if the wheels cannot steer it.
  MobileBase(Cell& cell, const RobotSpec& spec, Articulation& articulation);
  MobileBase(const MobileBase&) = delete;

  /// Tyres yield a little, so that four wheels share the weight as their places say. Sets each one's among the
  /// materials of the robot's bodies.
  static void fitTyres(const RobotSpec& spec, std::vector<ContactMaterial>& materials);

  const WheelLayout& layout() const { return layout_; }
  const DriveLimits& limits() const { return limits_; }
  Lidar* lidar() { return lidar_ ? &*lidar_ : nullptr; }

  /// The layout's base frame, as it truly is.
  Pose frame() const { return cell_.world.pose(articulation_.body(0)) * layout_.baseInRoot(); }

  /// Where it believes itself to be.
  const FloorPose& estimate() const { return estimate_; }
  void setEstimate(const FloorPose& pose) { estimate_ = pose; }

  /// For this step, and within the limits. Without a call the base slows to rest, and its brakes hold it there.
  /// A steered base takes only the speed ahead.
  void drive(const FloorSpeed& speed) { wanted_ = speed; }

  /// Turns a steered base's wheels for a bend to the left of this curvature, as far as they go. They stay so.
  void steer(double curvature);
  double curvature() const { return layout_.curvature(articulation_.q()); }

  /// Whether this point of the world, on the root link, is a fixed caster's.
  bool isFixedCaster(const Vec3& point) const { return layout_.isAtFloorLevel(frame().inverse() * point); }

  const FloorSpeed& speed() const { return speed_; }
  bool isBraked() const { return speed_.ahead == 0 && speed_.turn == 0 && speed_.left == 0; }

  // The stages of a step, in order. `observe` throws RunError once it has tipped.
  void sense();
  void act();
  void observe();

 private:
  void addProbes();
  void turnSteering();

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
  double wantedCurvature_ = 0;
  double estimateError_ = 0;
  double leastLoad_ = 0;
  double tilt_ = 0;
  double standingTilt_ = 0;
  Vec3 brakedAt_;
  double drift_ = 0;
};

}  // namespace workcell
