#pragma once

#include "scene/field.hpp"

namespace workcell {

struct LidarSpec {
  Name link{"lidar"};
  Vec3 xyz = Vec3::Zero();
  double range = 8;
  double fieldOfView = 2 * kPi;
  int beams = 360;
  double rate = 10;
  double noise = 0.005;
};

enum class Localization { Truth, Odometry };
enum class DriveType { Auto, Differential, Steered, Mecanum };

/// How a wheeled base drives, and how it knows where it is.
struct DriveSpec {
  DriveType type = DriveType::Auto;
  std::vector<Name> wheels;
  std::vector<Name> casters;
  std::vector<Name> steering;
  double speed = 1;
  double acceleration = 0.6;
  double turnSpeed = 1;
  double turnAcceleration = 1.5;
  std::optional<double> torque;
  Localization localization = Localization::Truth;
  double wheelError = 0.001;
  std::optional<LidarSpec> lidar;
  std::vector<Name> unmapped;
  Location where;
};

struct DriveStep {
  bool docks = false;
  Vec2 to = Vec2::Zero();
  std::optional<double> heading;
  Name frame;
  std::vector<Vec2> via;
  Speed speed;
  double clearance = 0.1;
  double rounding = 0.8;
  double within = 0.005;
};

Fields fieldsOf(LidarSpec& lidar);
Fields fieldsOf(DriveSpec& drive);
Fields fieldsOf(DriveStep& step);

/// Whether one of the names, which may hold `*`, stands for this one.
bool isAmong(const std::vector<Name>& names, const std::string& name);

}  // namespace workcell
