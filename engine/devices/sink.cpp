#include "devices/device.hpp"

namespace workcell {
namespace {

/// An ideal outlet: a part whose origin enters its box is counted, and leaves the world.
class Sink final : public Device {
 public:
  Sink(Cell& cell, const DeviceSpec& device, const SinkSpec& spec)
      : cell_(cell),
        device_(device),
        spec_(spec),
        frame_(cell.addDeviceFrame(device)),
        count_(cell.signals.addOutput(device.name.text + "/count")),
        machined_(cell.signals.addOutput(device.name.text + "/machined")) {}

  void sense() override {
    const auto part = firstPartIn(cell_, frame_.pose(), spec_.size);
    if (!part || cell_.bodies.isClamped(*part)) return;
    machined_ += cell_.bodies.isMachined(*part) ? 1 : 0;
    cell_.removeObject(*part);
    last_ = cell_.time();
    if (++count_ == 1) first_ = last_;
  }

  /// The rate counts from the first part to the last, so that filling the line is left out.
  void addFigures(std::vector<Figure>& figures) const override {
    figures.push_back({device_.name.text + " parts", count_});
    if (last_ > first_)
      figures.push_back({device_.name.text + " parts per hour", 3600 * (count_ - 1) / (last_ - first_)});
  }

 private:
  Cell& cell_;
  const DeviceSpec& device_;
  const SinkSpec& spec_;
  BodyFrame frame_;
  double& count_;
  double& machined_;
  double first_ = 0;
  double last_ = 0;
};

}  // namespace

std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const SinkSpec& sink) {
  return std::make_unique<Sink>(cell, spec, sink);
}

}  // namespace workcell
