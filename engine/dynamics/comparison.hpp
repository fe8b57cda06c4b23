#pragma once

#include "model/robot.hpp"

namespace workcell {

/// A robot, and the link at which its chain ends.
struct ComparedArm {
  const Robot& robot;
  int tip = 0;
};

/// The first place, from the root outwards, at which two chains are not the same.
struct Parting {
  int index = 0;      ///< of the joint along the chain, from 0; one past the last for the tip
  std::string joint;  ///< its name in the first model; empty for the tip
  std::string cause;
};

struct ArmComparison {
  std::optional<Parting> geometry;
  std::optional<Parting> masses;  ///< looked for only where the geometry agrees

  // The largest differences over seeded random states; NaN where the chains have unlike joints.
  double position = std::numeric_limits<double>::quiet_NaN();
  double rotation = position;
  double torque = position;
};

/// Compares two chains joint by joint, in their roots' frames. How each file lays its link frames does not matter: two
/// chains move alike exactly if their axes and tips coincide at position 0. Other joints stay at 0. `tolerance` is in
/// metres and radians, and a share of masses and inertias.
ArmComparison compareArms(const ComparedArm& first, const ComparedArm& second, double tolerance);

}  // namespace workcell
