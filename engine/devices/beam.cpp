#include "devices/device.hpp"

namespace workcell {
namespace {

/// A ray that parts and robots interrupt. Fixed things do not, so that it can look through a guide rail.
class Beam final : public Device {
 public:
  Beam(Cell& cell, const DeviceSpec& device, const BeamSpec& spec)
      : cell_(cell),
        from_(device.X_WD.p),
        to_(device.X_WD * Vec3(spec.length, 0, 0)),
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
      return cell_.bodies[body].kind == CellBody::Kind::Part || cell_.bodies[body].kind == CellBody::Kind::Robot;
    };
    blocked_ = cell_.world.castRay(from_, to_, interrupts) ? 1 : 0;
  }

 private:
  Cell& cell_;
  Vec3 from_;
  Vec3 to_;
  double& blocked_;
};

}  // namespace

std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const BeamSpec& beam) {
  return std::make_unique<Beam>(cell, spec, beam);
}

}  // namespace workcell
