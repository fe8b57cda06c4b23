#pragma once

#include <optional>
#include <vector>

#include "model/robot.hpp"
#include "navigation/timed_route.hpp"

namespace workcell {

/// The wheels of a base, known from the model's geometry, and how they must turn to move it. The base frame B is on the
/// floor, with z up and x ahead: midway between the driven wheels, or a car's unsteered ones.
class WheelLayout {
 public:
  enum class Kind { Differential, Steered, Mecanum };

  /// A joint with a motor.
  struct Wheel {
    int coordinate = 0;
    Vec2 place = Vec2::Zero();  ///< in B; for an axle, its middle
    double radius = 0;          ///< negative if its joint turns backwards to drive ahead
    bool steered = false;
  };

  struct SteeringJoint {
    int coordinate = 0;
    Vec2 place = Vec2::Zero();  ///< in B, amid the wheels that it steers
    double straight = 0;        ///< its position for driving straight
    double ratio = 1;           ///< how far its wheels turn to the left for each radian
  };

  /// Where the base bears on the floor.
  struct Support {
    enum class Role { Driven, Rolling, Sliding };

    Role role = Role::Rolling;
    Vec2 place = Vec2::Zero();  ///< in B
    double friction = 0;
    double thrust = 0;  ///< N; its part of what a motor can push with
  };

  /// From the joints that the robot's description lists. A swivel and all that hangs from it turn freely.
  /// `friction` is that of a shape that has none of its own. Throws InputError if the wheels cannot steer a base.
  WheelLayout(const Robot& robot, double friction);

  Kind kind() const { return kind_; }
  const std::vector<Wheel>& driven() const { return driven_; }
  const std::vector<SteeringJoint>& steering() const { return steering_; }
  const std::vector<Support>& supports() const { return supports_; }
  const Pose& baseInRoot() const { return X_RB_; }

  /// Empty unless it is steered.
  const std::optional<SteeringLimits>& steeringLimits() const { return steeringLimits_; }

  /// The tightest bend that routes use, which leaves some lock for feedback; zero if it can turn in place.
  double turningRadius() const;

  /// Whether this point of the chassis, in B, is low enough to be a fixed caster's.
  bool isAtFloorLevel(const Vec3& point) const;

  /// Of a mecanum wheel: the rollers on the floor point across the base's diagonals, as they must for it to turn.
  static double rollerAngle(const Wheel& wheel);

  /// The joint speed that gives the base this speed.
  double jointSpeed(const Wheel& wheel, const FloorSpeed& speed) const;

  /// The joint position at which its wheels roll round a bend of this curvature (Ackermann's condition).
  static double steeringPosition(const SteeringJoint& joint, double curvature);

  /// The curvature that the steering stands at.
  double curvature(const VecX& q) const;

  /// The base's speed that best explains these joint speeds.
  FloorSpeed baseSpeed(const VecX& q, const VecX& qd) const;

 private:
  void addWheels(const Robot& robot, double friction);
  void addSteering(const Robot& robot, int coordinate);
  void addFixedCasters(const Robot& robot, double friction);
  void requireSteerable() const;

  /// How fast the rim moves for a unit of the base's speed ahead, of its turn and of its speed to the left.
  Vec3 rimSpeeds(const Wheel& wheel) const;

  Kind kind_ = Kind::Differential;
  std::vector<Wheel> driven_;
  std::vector<SteeringJoint> steering_;
  std::vector<Support> supports_;
  std::optional<SteeringLimits> steeringLimits_;
  Pose X_RB_;
  bool onOneAxle_ = false;
  /// Wheels ahead of and behind the centre skid sideways, so by Coulomb friction the base turns at only
  /// Σy² / Σ(x² + y²) of the rate that rolling would give.
  double turnEfficiency_ = 1;
};

}  // namespace workcell
