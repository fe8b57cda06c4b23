#pragma once

#include "core/diagnostic.hpp"
#include "model/drivetrain.hpp"
#include "model/geometry.hpp"

namespace workcell {

enum class JointType { Fixed, Revolute, Continuous, Prismatic };

/// position = multiplier * leader + offset
struct Mimic {
  std::string leader;
  double multiplier = 1;
  double offset = 0;
};

/// A limit that is absent or unknown is infinite.
struct Joint {
  std::string name;
  JointType type = JointType::Fixed;
  Pose origin;                ///< the child link in its parent, at position 0
  Vec3 axis = Vec3::UnitZ();  ///< a unit vector in the child link
  double lower = -kInfinity;
  double upper = kInfinity;
  double velocity = kInfinity;
  double effort = kInfinity;
  double damping = 0;   ///< torque per speed
  double friction = 0;  ///< Coulomb torque
  std::optional<Mimic> mimic;
  double acceleration = kInfinity;
  double deceleration = kInfinity;
  double jerk = kInfinity;
  double rotorInertia = 0;  ///< as felt at the joint
  std::optional<Coupling> coupling;
  Motor motor;

  bool moves() const { return type != JointType::Fixed; }
  bool slides() const { return type == JointType::Prismatic; }
  /// The most that its drive gives at this speed.
  double effortAt(double speed) const {
    return motor.torqueCurve.empty() ? effort : std::min(effort, motor.peakTorque(speed));
  }
};

struct Link {
  std::string name;
  int parent = -1;
  Joint joint;  ///< to the parent; unused on the root
  Inertia inertia;
  Geometries visuals;
  Geometries collisions;  ///< a mesh that could not be read stays here, unloaded
  bool massIsEstimated = false;
};

struct GripperRating {
  double force = kInfinity;  ///< on each pad, N
  double speed = kInfinity;  ///< of the gap, m/s
};

/// A robot as its file states it. Readers fill this in; `Robot` checks it and makes it ready for computing.
struct RobotDescription {
  std::string name;
  std::string file;
  std::vector<Link> links;  ///< the root first, and every parent before its children

  // From the optional <workcell> element of a URDF.
  std::string kind;  ///< arm, tool, base or prop
  std::string summary;
  std::vector<double> home;  ///< of the first independent joints
  GripperRating gripper;
  double payload = kInfinity;         ///< its rating, kg
  std::string estimates;              ///< which of its figures its author estimated, in words
  std::vector<std::string> wheels;    ///< joint names; a robot with wheels stands free
  std::vector<std::string> steering;  ///< those of `wheels` that steer
  std::vector<std::string> casters;   ///< those of `wheels` that have no motor
  bool mecanum = false;               ///< whether its driven wheels have rollers

  /// Pairs of links whose bodies pass through each other, as a scene says.
  std::vector<std::pair<std::string, std::string>> ignoredCollisions;

  std::string drivetrain;  ///< where its joints' drive trains come from: "typical" or a file; empty for ideal ones

  Warnings warnings;
  bool estimated = false;  ///< inertias or limits were estimated or repaired, so torque results are estimates
};

/// `robot` with `tool` bolted to one of its links. The tool's links come last; a name already in use gains "tool_".
RobotDescription withTool(RobotDescription robot, int flange, const RobotDescription& tool);

}  // namespace workcell
