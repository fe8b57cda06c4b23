#include "simulation/left_behind.hpp"

#include <fmt/format.h>

namespace workcell {

LeftBehindMonitor::LeftBehindMonitor(Cell& cell) : cell_(cell) {
  for (const ObjectSpec& object : cell.scene().objects) {
    if (object.mount.empty() && !object.body.inertia) watch(object.name, object.pose.frame);
  }
  for (const DeviceSpec& device : cell.scene().devices) {
    if (device.mount.empty()) watch(device.name, device.pose.frame);
  }
}

void LeftBehindMonitor::watch(const Name& thing, const Name& frame) {
  const BodyId link = cell_.bodies.linkOf(cell_.frames.body(frame));
  if (cell_.bodies[link].kind != CellBody::Kind::Robot) return;
  if (std::ranges::any_of(watched_, [&](const Watched& it) { return it.frame.text == frame.text; })) return;
  const Pose X_WF = cell_.frames.pose(frame);
  watched_.push_back({thing, frame, {cell_.world, link, cell_.world.pose(link).inverse() * X_WF}, X_WF});
}

void LeftBehindMonitor::observe() {
  constexpr double kSettling = 0.005;  // m: a base sinks into its tyres, and a compliant arm sags
  constexpr double kRocking = 0.025;   // of the rotation matrix's norm, about 1°
  std::erase_if(watched_, [&](const Watched& it) {
    const Pose now = it.place.pose();
    if ((now.p - it.X_WF.p).norm() < kSettling && (now.R - it.X_WF.R).norm() < kRocking) return false;
    cell_.warn(it.frame.where, fmt::format("'{}' stays where it started, though its frame '{}' moves; to make it ride "
                                           "along, write 'mount' in place of 'frame'",
                                           it.thing.text, it.frame.text));
    return true;
  });
}

}  // namespace workcell
