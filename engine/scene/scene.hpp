#pragma once

#include "scene/device_spec.hpp"
#include "scene/expectation.hpp"
#include "scene/object_spec.hpp"
#include "scene/robot_spec.hpp"
#include "scene/step.hpp"

namespace workcell {

inline constexpr int kSceneFormat = 1;
inline constexpr double kLongestRun = 86'400;  ///< s

struct PhysicsSpec {
  double step = 0.001;
  int iterations = 50;
  double floorFriction = kDefaultFriction;
};

/// The first view of the scene, in pictures and in the app.
struct ViewSpec {
  std::optional<Vec3> target;
  std::optional<double> distance;
  double azimuth = -55 * kDegree;
  double elevation = 25 * kDegree;
};

/// A work cell and its task, as plain data.
struct Scene {
  int format = kSceneFormat;
  std::string name;
  std::string description;
  int seed = 0;
  std::optional<double> duration;
  PhysicsSpec physics;
  ViewSpec view;
  std::vector<RobotSpec> robots;
  std::vector<ObjectSpec> objects;
  std::vector<DeviceSpec> devices;
  std::vector<ProgramSpec> programs;
  std::vector<std::vector<Name>> allow;  ///< pairs
  std::vector<Expectation> expect;

  // Filled in on loading.
  std::string file;
  std::string text;
  std::vector<std::string> settings;  ///< each PATH=VALUE that was applied to the text
  Warnings warnings;

  const RobotSpec* findRobot(std::string_view wanted) const;
  const ObjectSpec* findObject(std::string_view wanted) const;
  const DeviceSpec* findDevice(std::string_view wanted) const;

  /// Of its robots, objects and devices.
  std::vector<Name> names() const;
};

Fields fieldsOf(PhysicsSpec& physics);
Fields fieldsOf(ViewSpec& view);
Fields fieldsOf(Scene& scene);

}  // namespace workcell
