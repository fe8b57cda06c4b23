#pragma once

#include "model/robot.hpp"
#include "scene/drive_spec.hpp"
#include "scene/pose_spec.hpp"

namespace workcell {

inline constexpr double kDefaultCupPressure = 60e3;

/// The link of a robot or tool that measures distance along its z axis.
inline constexpr const char* kRangeSensorLink = "range_sensor";

struct ToolSpec {
  Name name;  ///< empty for a robot's one `tool`
  Name model;
  std::optional<double> length;  ///< of a plain rod, which has no model
  std::optional<double> mass;
  Vec3 xyz = Vec3::Zero();
  Vec3 rpy = Vec3::Zero();
  Name tcp;
  std::vector<Name> pads;
  double friction = 1.0;
  std::optional<double> diameter;
  std::optional<double> pressure;
  std::vector<Vec2> cups;
  double stiffness = 5000;
  std::map<std::string, std::string> args;
};

/// What a robot works with, as loading finds it: a tool on its flange, or else its own hand or tip.
struct EndEffector {
  ToolSpec tool;  ///< all defaults for a robot's own
  int tcp = 0;    ///< a link
  std::vector<int> fingerJoints;
  std::vector<int> padLinks;  ///< those that `pads` names
  double cupDiameter = 0;     ///< of a vacuum tool
  GripperRating rating;

  /// The robot to look for its hand in: the same links, with this tool mounted straight and no other in the way.
  std::shared_ptr<const Robot> handModel;

  const std::string& name() const { return tool.name.text; }
  bool hasGripper() const { return !fingerJoints.empty() || cupDiameter > 0; }

  /// What the robot calls a link or a joint of this tool's file.
  std::string nameInRobot(const std::string& own) const { return name().empty() ? own : name() + '/' + own; }
};

enum class ControllerType { ComputedTorque, Pid, Impedance };

struct ControllerSpec {
  ControllerType type = ControllerType::ComputedTorque;
  std::optional<double> bandwidth;
  double dampingRatio = 1;
  bool integral = true;
  JointValues kp, ki, kd;
  bool gravityCompensation = true;
  double modelError = 0;
  bool knowsPayload = true;
  bool knowsFriction = true;
  std::optional<double> maxError;
  std::vector<double> stiffness{2000};
  std::vector<double> angularStiffness{200};
};

struct LimitsSpec {
  JointValues speed;
  JointValues torque;
  JointValues acceleration;
  std::optional<double> toolSpeed;
  std::optional<double> toolAcceleration;
  std::optional<double> toolAngularAcceleration;
  std::optional<double> smoothing;
};

struct LinkFriction {
  Name link;
  double friction = 0;
};

struct RobotSpec {
  Name name;
  Name model;
  PoseSpec pose;
  std::optional<ToolSpec> tool;
  std::vector<ToolSpec> tools;
  std::optional<double> payload;
  JointValues start;
  Name tip;
  std::vector<Name> pads;
  std::vector<Name> passive;
  std::vector<Name> packagePath;
  std::map<std::string, std::string> args;
  MeshCollision collision = MeshCollision::Exact;
  std::vector<std::vector<Name>> ignoreCollisions;  ///< pairs
  Name srdf;
  ControllerSpec controller;
  LimitsSpec limits;
  Name jointLimits;
  Speed speed;
  Name drivetrain{kIdealDrivetrain};
  DriveSpec drive;
  JointValues rotorInertia;
  JointValues jointFriction;
  JointValues jointDamping;
  std::vector<LinkFriction> linkFriction;
  Location where;

  // Filled in on loading.
  std::shared_ptr<const Robot> robot;  ///< with its tool, and the scene's limits and drive train
  Pose X_WR;
  VecX q;                         ///< every coordinate at the start
  int tcp = 0;                    ///< a link: the TCP of the first end effector
  int flangeBody = 0;             ///< this body and all that hangs from it are the tool
  std::vector<int> armJoints;     ///< the coordinates that `start` and `joints` list
  std::vector<int> fingerJoints;  ///< the coordinates beyond the flange
  std::vector<int> wheelJoints;
  std::vector<int> passiveJoints;  ///< those with no drive
  std::vector<int> padLinks;       ///< those of its own hand that `pads` names
  bool draws = false;              ///< its program has a `draw`, so without a tool its own tip is the pen
  double toolMass = 0;
  std::vector<EndEffector> effectors;  ///< at least one; the first is the default

  bool isWheeled() const { return !wheelJoints.empty(); }
  bool hasTool() const { return tool || !tools.empty(); }
  bool hasGripper() const { return std::ranges::any_of(effectors, &EndEffector::hasGripper); }
  double ratedPayload() const { return payload.value_or(robot->description().payload); }
  bool hasSprungTip() const { return hasTool() || draws; }
  double tipStiffness() const { return sprungTool().stiffness; }

  /// The tools are one body with the flange, which yields and rubs as the first that has no fingers.
  const ToolSpec& sprungTool() const;

  /// The link `range_sensor` of this tool, else that of the arm.
  std::optional<int> rangeSensorOf(const EndEffector& effector) const;

  /// The index in `effectors` of the tool that a step names; 0 for no name. Throws InputError.
  size_t effectorIndex(const Name& wanted) const;

  /// The link of the frame `ROBOT/name`: the root for no name, and a TCP for `tcp` or `TOOL/tcp`.
  /// Throws InputError.
  int frameLink(const std::string& link) const;
};

/// `base` with the arm's joints replaced by `values`. A sliding joint's value is a `linear`, any other's an `angular`.
/// Throws InputError for a wrong count, name or unit.
VecX withJointValues(const RobotSpec& spec, VecX base, const JointValues& values, Dimension linear = Dimension::Length,
                     Dimension angular = Dimension::Angle);

/// The same for what a joint's motor and bearing can do. One value for all also reaches the steering, and any joint of
/// a base may be named.
VecX withDriveValues(const RobotSpec& spec, VecX base, const JointValues& values, Dimension linear, Dimension angular);

/// The same for the finger joints of one end effector.
VecX withFingerValues(const RobotSpec& spec, const EndEffector& effector, VecX base, const JointValues& values);

/// The `tool` of a step.
Field toolField(Name& tool);

/// A cap for each coordinate, infinite where none is given; empty without values. One value with a unit is for the
/// joints that have that unit, so `60 deg/s` leaves a SCARA's slide alone. Throws as `withJointValues` does.
VecX jointCaps(const RobotSpec& spec, const JointValues& values, Dimension linear, Dimension angular);

Fields fieldsOf(ToolSpec& tool);
Fields fieldsOf(ControllerSpec& controller);
Fields fieldsOf(LimitsSpec& limits);
Fields fieldsOf(RobotSpec& robot);

}  // namespace workcell
