#pragma once

// What stands between a joint and its motor. Every speed, torque and inertia here is as seen at the joint.

#include <optional>
#include <string>
#include <vector>

#include "core/math.hpp"

namespace workcell {

/// The words that stand in place of a drive-train file.
inline constexpr const char* kIdealDrivetrain = "ideal";
inline constexpr const char* kTypicalDrivetrain = "typical";

/// What a joint's motor and gear can do.
struct Motor {
  std::optional<double> gearRatio;  ///< the motor's radians for one radian or metre of the joint
  double efficiency = 1;
  double ratedTorque = kInfinity;  ///< the RMS torque that it bears without overheating
  std::vector<Vec2> torqueCurve;   ///< (speed, peak torque), with speeds that rise and torques that do not

  /// By straight lines between the curve's points, and level beyond its ends. Infinite without a curve.
  double peakTorque(double speed) const;
};

/// A motor that also turns with an earlier joint, as the last of a wrist does: its speed is q̇ + ratio × the other's q̇.
/// These losses go with that speed, and load both joints.
struct Coupling {
  std::string joint;
  double ratio = 1;
  double friction = 0;
  double damping = 0;
  double rotorInertia = 0;
};

/// Something that turns with one or two coordinates at the speed v = aᵀq̇, and so takes the joint torques
///   a (friction × sign(v) + damping × v + inertia × v̇)
/// The physics, the controllers, the timing and the identification all read a drive train as these.
struct Shaft {
  int coordinate = 0;
  int other = 0;     ///< a second coordinate that turns it
  double ratio = 0;  ///< that one's entry in a; zero for none
  double friction = 0;
  double damping = 0;
  double inertia = 0;

  /// aᵀx
  double along(const VecX& x) const { return x[coordinate] + ratio * x[other]; }
  /// The entry of a for a coordinate.
  double weight(int index) const { return (index == coordinate ? 1 : 0) + (index == other ? ratio : 0); }

  /// tau += a × torque
  void load(double torque, Eigen::Ref<VecX> tau) const {
    tau[coordinate] += torque;
    tau[other] += ratio * torque;
  }

  /// M += a × value × aᵀ
  void addTo(double value, Eigen::Ref<MatX> M) const {
    M(coordinate, coordinate) += value;
    M(coordinate, other) += ratio * value;
    M(other, coordinate) += ratio * value;
    M(other, other) += square(ratio) * value;
  }

  /// Friction fades linearly below `creepSpeed`, so that noise about a standstill cannot flip its sign.
  double loss(double speed, double creepSpeed) const {
    return damping * speed + friction * std::clamp(speed / creepSpeed, -1.0, 1.0);
  }
};

}  // namespace workcell
