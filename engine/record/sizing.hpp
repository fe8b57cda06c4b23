#pragma once

// What it takes to choose a robot's motors, gears and mounting.

#include <optional>
#include <string>
#include <vector>

#include "core/math.hpp"

namespace workcell {

/// At the motor's shaft, before the gear and its losses.
struct MotorLoad {
  double gearRatio = 1;
  double peakSpeed = 0;  ///< rad/s
  double peakTorque = 0;
  double rmsTorque = 0;
};

struct JointSizing {
  std::string name;
  std::vector<Vec2> torqueCurve;   ///< (speed, most torque) up to its speed limit; empty where a limit is unknown
  double curveUse = 0;             ///< the largest share of the torque that it has at the speed of that moment
  double ratedTorque = kInfinity;  ///< to compare the RMS with
  std::optional<MotorLoad> motor;  ///< where the gear ratio is known
  double peakPower = 0;            ///< W that its motor gives
  double energy = 0;               ///< J that its motor gives while it drives
};

/// In J, over the run. Each part is measured on its own, so `other` shows how well they agree.
struct EnergyBalance {
  double drawn = 0;     ///< what the motors give while they drive
  double gearLoss = 0;  ///< by the gears' efficiency
  double braking = 0;   ///< what the motors take back
  double friction = 0;
  double stored = 0;   ///< the gain in kinetic and potential energy, with that of the parts that were moved
  double contact = 0;  ///< the tool's work on its surroundings

  double other() const { return drawn - gearLoss - braking - friction - stored - contact; }
};

/// The peaks of what a robot puts on its mounting, in the axes of its root link.
struct FootLoad {
  double verticalForce = 0;  ///< along z
  double horizontalForce = 0;
  double tiltingMoment = 0;
  double turningMoment = 0;  ///< about z
};

struct RobotSizing {
  std::string robot;
  std::string drivetrain;  ///< "ideal", "typical", "scene" or a file
  std::vector<JointSizing> joints;
  EnergyBalance energy;
  std::optional<FootLoad> foot;
};

/// Said wherever the torques of an ideal drive train are shown.
inline constexpr const char* kLinkSideNote =
    "link-side torques; for motor-side ones, set 'drivetrain' to 'typical' or to a file from 'workcell identify'";

}  // namespace workcell
