#pragma once

#include "cell/cell.hpp"
#include "record/figure.hpp"

namespace workcell {

/// Equipment that works beside the robots, and talks to programs by signals.
class Device {
 public:
  virtual ~Device() = default;

  /// Before the programs run. It may throw RunError.
  virtual void sense() {}

  /// After them, before the physics is solved. It may throw RunError.
  virtual void act() {}

  /// Whether it will change something with no new signal, so that waiting on it is not a deadlock.
  virtual bool isBusy() const { return false; }

  virtual void addFigures(std::vector<Figure>& /*figures*/) const {}
};

std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec);

// One file each.
std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const ConveyorSpec& conveyor);
std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const SourceSpec& source);
std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const SinkSpec& sink);
std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const BeamSpec& beam);
std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const PartSensorSpec& sensor);
std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const MachineSpec& machine);
std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const CameraSpec& camera);

enum class Held { Ignore, Count };

/// The first loose part whose origin is in a box about X_WZ.
std::optional<BodyId> firstPartIn(const Cell& cell, const Pose& X_WZ, const Vec3& size, Held held = Held::Ignore);

}  // namespace workcell
