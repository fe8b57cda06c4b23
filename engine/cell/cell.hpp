#pragma once

#include <deque>
#include <set>

#include "cell/probes.hpp"
#include "physics/world.hpp"
#include "record/cell_body.hpp"
#include "scene/scene.hpp"

namespace workcell {

/// What a conveyor's encoder tells.
struct BeltState {
  Vec3 direction = Vec3::UnitX();  ///< in the world
  double speed = 0;
  double travel = 0;
};

/// A scene come to life: its physics, with a name for each body, its signals and its clock. It holds the floor and
/// the objects; robots and devices add themselves.
class Cell {
 public:
  /// `scene` must outlive the cell.
  explicit Cell(const Scene& scene);

  const Scene& scene() const { return scene_; }
  double step() const { return scene_.physics.step; }
  double time() const { return static_cast<double>(steps_) / (1 / step()); }
  void advance();

  const std::deque<CellBody>& bodies() const { return bodies_; }
  const CellBody& body(BodyId id) const { return bodies_[id]; }
  bool isPresent(BodyId id) const { return present_[id]; }

  /// The loose parts that are present, the oldest first.
  const std::vector<BodyId>& parts() const { return parts_; }

  BodyId addObject(const std::string& name, const BodySpec& spec, const Pose& X_WO);
  void removeObject(BodyId id);

  /// A new body under the same name, frames and log columns.
  BodyId replaceObject(BodyId id, const BodySpec& spec, const Pose& X_WO);

  /// A fixed piece of a device.
  BodyId addFitting(const std::string& owner, const std::string& name, const BodySpec& spec, const Pose& X_WO);

  /// Its links become the frames `name/LINK`, and its root the frame `name`.
  Articulation& addArticulation(const std::string& name, CellBody::Kind kind, const ArticulationDef& def);

  /// Gives a name to a pose on a body, or moves the name there.
  void setFrame(const std::string& name, BodyId body, const Pose& X_BF = {});

  /// Names a body by where it was seen, which stays as it is when the body moves on.
  void setSighting(const std::string& name, BodyId body, const Pose& X_WF);

  /// These throw RunError for a name that stands for nothing at present.
  BodyId bodyNamed(const Name& frame) const;
  Pose framePose(const Name& frame) const;
  Pose resolve(const PoseSpec& pose) const { return framePose(pose.frame) * pose.local(); }

  /// Whether the name, which may hold `*`, stands for this body or its owner.
  bool matches(const std::string& name, BodyId body) const;

  /// Whether the scene's `allow` lets these two touch.
  bool allows(BodyId a, BodyId b) const;

  /// Made at 0 when first named, and logged as `signals/NAME` if that is before the first step.
  double& signal(const Name& name);

  /// A signal of a device's own, as `DEVICE/NAME`.
  double& output(const std::string& name);
  bool isDeviceSignal(const std::string& name) const { return std::ranges::count(outputs_, name) > 0; }

  /// Throws InputError if a `DEVICE/NAME` was asked for that the device lacks.
  void checkSignals() const;

  /// Says it once.
  void warn(const Location& where, const std::string& message);
  const Warnings& warnings() const { return warnings_; }

  World world;
  Probes probes;
  std::map<std::string, BeltState> belts;
  std::set<BodyId> heldParts;
  std::set<BodyId> machinedParts;

 private:
  struct Frame {
    BodyId body = kFloorBody;
    Pose X_BF;
    bool sighted = false;  ///< then the pose is in the world
  };

  struct LoggedPart {
    BodyId body = 0;
    Vec3 position;
  };

  const Frame& findFrame(const Name& frame) const;
  void addBody(CellBody body);

  const Scene& scene_;
  int64_t steps_ = 0;
  std::deque<CellBody> bodies_;
  std::vector<bool> present_;
  std::map<std::string, Frame> frames_;
  std::vector<BodyId> parts_;
  std::deque<LoggedPart> logged_;
  std::map<std::string, double> signals_;
  std::vector<Name> firstUses_;
  std::vector<std::string> outputs_;
  Warnings warnings_;
};

}  // namespace workcell
