#include "cell/supports.hpp"
#include "core/random.hpp"
#include "devices/device.hpp"

namespace workcell {
namespace {

/// Stands for a camera: the frame `NAME/part` is where it last saw the oldest part in its box, with its error.
class PartSensor final : public Device {
 public:
  PartSensor(Cell& cell, const DeviceSpec& device, const PartSensorSpec& spec)
      : cell_(cell),
        spec_(spec),
        place_(cell.addDeviceFrame(device)),
        frame_(device.name.text + "/part"),
        random_(cell.scene().seed, device.name.text),
        present_(cell.signals.addOutput(device.name.text + "/present")),
        kind_(cell.signals.addOutput(device.name.text + "/kind")) {}

  void sense() override {
    const Pose X_WD = place_.pose();
    const std::optional<BodyId> part = firstPartIn(cell_, X_WD, spec_.size);
    present_ = part ? 1 : 0;
    if (!part) return;
    if (part != seen_) {
      seen_ = part;
      kind_ = cell_.bodies.kindOf(*part);
      belt_ = beltUnder(cell_, *part);
      const double x = random_.normal(0, spec_.noise);
      const double y = random_.normal(0, spec_.noise);
      error_ = {X_WD.R * rotationFromRpy({0, 0, random_.normal(0, spec_.angleNoise)}) * X_WD.R.transpose(),
                X_WD.R * Vec3(x, y, 0)};
    }
    // A part may land on a belt, or pass to the next, while it is in view.
    constexpr double kSupportPeriod = 0.1;
    if (cell_.time() >= supportDue_ && cell_.world.isAwake(*part)) {
      belt_ = beltUnder(cell_, *part);
      supportDue_ = cell_.time() + kSupportPeriod;
    }
    const Pose& X_WO = cell_.world.pose(*part);
    cell_.sightings.record(frame_, *part, {error_.R * X_WO.R, X_WO.p + error_.p}, belt_);
  }

 private:
  Cell& cell_;
  const PartSensorSpec& spec_;
  BodyFrame place_;
  std::string frame_;
  Random random_;
  double& present_;
  double& kind_;
  std::optional<BodyId> seen_;
  Pose error_;
  const BeltState* belt_ = nullptr;
  double supportDue_ = 0;
};

}  // namespace

std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const PartSensorSpec& sensor) {
  return std::make_unique<PartSensor>(cell, spec, sensor);
}

}  // namespace workcell
