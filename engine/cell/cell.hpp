#pragma once

#include "cell/clock.hpp"
#include "cell/encoders.hpp"
#include "cell/sightings.hpp"
#include "cell/signals.hpp"

namespace workcell {

/// A scene come to life. It holds the floor and the objects; robots and devices add themselves. Bodies come and go
/// only through it, which keeps the physics, their names and their frames in step.
class Cell {
 public:
  /// `scene` must outlive the cell.
  explicit Cell(const Scene& scene);
  Cell(const Cell&) = delete;

  const Scene& scene() const { return scene_; }
  double step() const { return clock_.step(); }
  double time() const { return clock_.time(); }
  void advance();

  BodyId addObject(const std::string& name, const BodySpec& spec, const Pose& X_WO);
  void removeObject(BodyId id);

  /// A new body under the same name, frames and log columns.
  BodyId replaceObject(BodyId id, const BodySpec& spec, const Pose& X_WO);

  /// Adds the objects that ride on this robot, once its links are in the cell.
  void addObjectsOn(const RobotSpec& robot);

  /// Makes the frame `NAME` of a device that has no model, on its mount or else in the world. Ask the result for the
  /// device's present pose.
  BodyFrame addDeviceFrame(const DeviceSpec& device);

  /// A rigid piece of the device `owner`, given where it starts. It rides on the device's mount.
  BodyId addFitting(const std::string& owner, const std::string& name, const BodySpec& spec, const Pose& X_WO);

  /// Its links become the frames `name/LINK`, and its root the frame `name`. That of a device rides on its mount.
  Articulation& addArticulation(const std::string& name, CellBody::Kind kind, ArticulationDef def);

  /// The names of the parts that sources have made, in order, those that have left too.
  std::vector<std::string> madeParts() const;

  /// Whether the scene's `allow` lets these two touch.
  bool allows(BodyId a, BodyId b) const;

  /// Says it once.
  void warn(const Location& where, const std::string& message);
  const Warnings& warnings() const { return warnings_; }

  World world;
  Probes probes;
  Bodies bodies;
  Frames frames{world, bodies};
  Sightings sightings{frames};
  Signals signals{probes};
  Encoders encoders;

 private:
  struct LoggedPart {
    BodyId body = 0;
    Vec3 position;
  };

  BodyId addRigidBody(CellBody::Kind kind, const std::string& name, const std::string& owner, const BodySpec& spec,
                      const Pose& X_WO, std::optional<BodyId> mount = {});
  std::optional<BodyId> mountOfDevice(const std::string& name) const;

  const Scene& scene_;
  Clock clock_;
  std::deque<LoggedPart> logged_;
  Warnings warnings_;
};

}  // namespace workcell
