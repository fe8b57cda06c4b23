#include "devices/device.hpp"

namespace workcell {
namespace {

/// A ray that parts and robots interrupt. Fixed things do not, so that it can look through a guide rail, and
/// nor does the link that it is mounted on.
class Beam final : public Device {
 public:
  Beam(Cell& cell, const DeviceSpec& device, const BeamSpec& spec)
      : cell_(cell),
        frame_(cell.addDeviceFrame(device)),
        length_(spec.length),
        blocked_(cell.signals.addOutput(device.name.text + "/blocked")) {
    const Material housing{{0.95F, 0.75F, 0.1F}};
    const Vec3 size(0.02, 0.03, 0.05);
    BodySpec look;
    look.visuals = {
        {Box{size}, translation({-0.01, 0, -0.015}), housing},
        {Box{size}, translation({spec.length + 0.01, 0, -0.015}), housing},
        {Box{{spec.length, 0.002, 0.002}}, translation({spec.length / 2, 0, 0}), Material{{1, 0.1F, 0.1F, 0.6F}}}};
    cell.frames.set(device.name.text, cell.addFitting(device.name.text, "housing", look, device.X_WD));
  }

  void sense() override {
    const auto interrupts = [this](BodyId body) {
      const BodyId link = cell_.bodies.linkOf(body);
      return cell_.bodies.isPart(body) || (cell_.bodies[link].kind == CellBody::Kind::Robot && link != frame_.body());
    };
    const Pose X_WD = frame_.pose();
    blocked_ = cell_.world.castRay(X_WD.p, X_WD * Vec3(length_, 0, 0), interrupts) ? 1 : 0;
  }

 private:
  Cell& cell_;
  BodyFrame frame_;
  double length_;
  double& blocked_;
};

}  // namespace

std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const BeamSpec& beam) {
  return std::make_unique<Beam>(cell, spec, beam);
}

}  // namespace workcell
