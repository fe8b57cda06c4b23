#pragma once

#include "model/robot.hpp"
#include "scene/camera_spec.hpp"

namespace workcell {

struct ConveyorSpec {
  std::optional<Vec3> size;
  double speed = 0.2;
  Name signal;
  double ramp = 0.3;
  double friction = kDefaultFriction;
  std::optional<double> guides;
  bool endStop = false;
  bool legs = true;
  Name model;
  Name belt;

  // Filled in on loading.
  std::shared_ptr<const Robot> robot;
  int beltLink = 0;
};

struct SourceSpec {
  std::optional<BodySpec> part;  ///< as written; reading moves it into `parts`
  std::vector<BodySpec> parts;
  double interval = 0;
  Name signal;
  std::optional<int> count;
  Vec2 scatter = Vec2::Zero();
  double scatterAngle = 0;
};

struct SinkSpec {
  Vec3 size = Vec3::Constant(0.3);
};

struct BeamSpec {
  double length = 0.5;
};

struct PartSensorSpec {
  Vec3 size = Vec3::Constant(0.3);
  double noise = 0;
  double angleNoise = 0;
};

struct MachineSpec {
  double cycleTime = 10;
  std::optional<BodySpec> product;
  double clampForce = 5000;
  double seatTolerance = 0.002;
  Name model;
  Name door;
  Name fixture;

  // Filled in on loading.
  std::shared_ptr<const Robot> robot;
  int doorJoint = 0;
  int fixtureLink = 0;
};

struct DeviceSpec {
  Name name;
  PoseSpec pose;
  std::variant<ConveyorSpec, SourceSpec, SinkSpec, BeamSpec, PartSensorSpec, MachineSpec, CameraSpec> kind;

  Name mount;
  std::optional<double> mass;

  Pose X_WD;  ///< at the start; filled in on loading

  /// Its own model, if it has moving parts.
  const Robot* robot() const;

  /// What may follow `NAME/` in a frame.
  std::vector<std::string> frames() const;
};

Target mapOfDevices(std::vector<DeviceSpec>& devices);

Fields fieldsOf(ConveyorSpec& conveyor);
Fields fieldsOf(SourceSpec& source);
Fields fieldsOf(SinkSpec& sink);
Fields fieldsOf(BeamSpec& beam);
Fields fieldsOf(PartSensorSpec& sensor);
Fields fieldsOf(MachineSpec& machine);

}  // namespace workcell
