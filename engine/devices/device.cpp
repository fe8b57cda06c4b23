#include "devices/device.hpp"

namespace workcell {

std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec) {
  return std::visit([&](const auto& kind) { return makeDevice(cell, spec, kind); }, spec.kind);
}

std::optional<BodyId> firstPartIn(const Cell& cell, const Pose& X_WZ, const Vec3& size, Held held) {
  for (const BodyId part : cell.bodies.parts()) {
    const Vec3 local = X_WZ.R.transpose() * (cell.world.pose(part).p - X_WZ.p);
    if ((local.cwiseAbs().array() <= size.array() / 2).all() && (held == Held::Count || !cell.bodies.isHeld(part)))
      return part;
  }
  return std::nullopt;
}

}  // namespace workcell
