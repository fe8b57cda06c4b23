#pragma once

#include "model/robot.hpp"
#include "scene/drive_spec.hpp"
#include "scene/pose_spec.hpp"

namespace workcell {

inline constexpr double kDefaultCupPressure = 60e3;

/// The link of a robot or tool that measures distance along its z axis.
inline constexpr const char* kRangeSensorLink = "range_sensor";

struct ToolSpec {
  Name model;
  Vec3 xyz = Vec3::Zero();
  Vec3 rpy = Vec3::Zero();
  Name tcp;
  std::vector<Name> pads;
  double friction = 1.0;
  std::optional<double> diameter;
  std::optional<double> pressure;
  double stiffness = 5000;
  std::map<std::string, std::string> args;
};

enum class ControllerType { ComputedTorque, Pid, Impedance };

struct ControllerSpec {
  ControllerType type = ControllerType::ComputedTorque;
  std::optional<double> bandwidth;
  double dampingRatio = 1;
  bool integral = true;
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
  std::optional<double> payload;
  JointValues start;
  Name tip;
  std::vector<Name> pads;
  std::vector<Name> packagePath;
  std::map<std::string, std::string> args;
  MeshCollision collision = MeshCollision::Exact;
  std::vector<std::vector<Name>> ignoreCollisions;  ///< pairs
  Name srdf;
  ControllerSpec controller;
  LimitsSpec limits;
  DriveSpec drive;
  JointValues rotorInertia;
  JointValues jointFriction;
  JointValues jointDamping;
  std::vector<LinkFriction> linkFriction;
  Location where;

  // Filled in on loading.
  std::shared_ptr<const Robot> robot;  ///< with its tool, and the scene's limits, friction and damping
  Pose X_WR;
  VecX q;                         ///< every coordinate at the start
  int tcp = 0;                    ///< a link
  int flangeBody = 0;             ///< this body and all that hangs from it are the tool
  std::vector<int> armJoints;     ///< the coordinates that `start` and `joints` list
  std::vector<int> fingerJoints;  ///< the coordinates beyond the flange
  std::vector<int> wheelJoints;
  std::vector<int> padLinks;  ///< those that `pads` names, its own or its tool's
  bool draws = false;         ///< its program has a `draw`, so without a tool its own tip is the pen
  double toolMass = 0;
  double cupDiameter = 0;  ///< of a vacuum tool

  bool isWheeled() const { return !wheelJoints.empty(); }
  bool hasGripper() const { return !fingerJoints.empty() || cupDiameter > 0; }
  double ratedPayload() const { return payload.value_or(robot->description().payload); }
  bool hasSprungTip() const { return tool || draws; }
  double tipStiffness() const { return tool ? tool->stiffness : ToolSpec().stiffness; }

  /// The link of the frame `ROBOT/name`: the root for no name, and the TCP for `tcp`. Throws InputError.
  int frameLink(const std::string& link) const;
};

/// `base` with the arm's joints replaced by `values`. A sliding joint's value is a `linear`, any other's an `angular`.
/// Throws InputError for a wrong count, name or unit.
VecX withJointValues(const RobotSpec& spec, VecX base, const JointValues& values, Dimension linear = Dimension::Length,
                     Dimension angular = Dimension::Angle);

/// The same for what a joint's motor and bearing can do. One value for all also reaches the steering, and any joint of
/// a base may be named.
VecX withDriveValues(const RobotSpec& spec, VecX base, const JointValues& values, Dimension linear, Dimension angular);

/// The same for the finger joints alone.
VecX withFingerValues(const RobotSpec& spec, VecX base, const JointValues& values);

Fields fieldsOf(ToolSpec& tool);
Fields fieldsOf(ControllerSpec& controller);
Fields fieldsOf(LimitsSpec& limits);
Fields fieldsOf(RobotSpec& robot);

}  // namespace workcell
