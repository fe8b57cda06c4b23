#pragma once

#include "core/amount.hpp"
#include "scene/device_spec.hpp"
#include "scene/expectation.hpp"
#include "scene/object_spec.hpp"
#include "scene/pattern_spec.hpp"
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

using Params = std::map<std::string, Amount>;

/// A work cell and its task, as plain data.
struct Scene {
  int format = kSceneFormat;
  std::string name;
  std::string description;
  int seed = 0;
  std::optional<double> duration;
  PhysicsSpec physics;
  ViewSpec view;
  std::vector<NamedValue> writtenParams;
  std::vector<RobotSpec> robots;
  std::vector<ObjectSpec> objects;
  std::vector<DeviceSpec> devices;
  std::vector<PatternSpec> patterns;
  /// Copies of a scene share them, since its calls point at them.
  std::shared_ptr<std::vector<RoutineSpec>> routines = std::make_shared<std::vector<RoutineSpec>>();
  std::vector<ProgramSpec> programs;
  std::vector<std::vector<Name>> allow;  ///< pairs
  std::vector<Expectation> expect;

  // Filled in on loading.
  std::string file;
  std::string text;
  std::vector<std::string> settings;  ///< each PATH=VALUE that was applied to the text
  Warnings warnings;
  Params params;

  const RobotSpec* findRobot(std::string_view wanted) const;
  const ObjectSpec* findObject(std::string_view wanted) const;
  const DeviceSpec* findDevice(std::string_view wanted) const;
  const PatternSpec* findPattern(std::string_view wanted) const;

  /// The source that gives a part this name, as `feeder` does `feeder-3`; or null.
  const DeviceSpec* sourceOf(std::string_view part) const;

  /// The pose that a frame such as `stack/3` stands for, if it is one of a pattern or its origin.
  /// Throws InputError for a number that the pattern lacks.
  std::optional<PoseSpec> patternPose(const Name& frame) const;

  /// Of its robots, objects and devices.
  std::vector<Name> names() const;

  /// Whether a robot, an object, a device, a pattern, a source's part, the world or the floor has this name.
  bool hasName(std::string_view name) const;

  /// Whether a name with `*` matches anything, or may match a part that a source makes.
  bool mayMatch(const std::string& glob) const;

  /// What a name with `*` stands for: the objects, and then those of `made`, which are parts of sources. Failing these,
  /// the robots and the devices.
  std::vector<std::string> namesMatching(const std::string& glob, const std::vector<std::string>& made) const;
};

Fields fieldsOf(PhysicsSpec& physics);
Fields fieldsOf(ViewSpec& view);
Fields fieldsOf(Scene& scene);

}  // namespace workcell
