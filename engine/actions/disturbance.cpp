#include "actions/disturbance.hpp"

namespace workcell {

Disturbance::Disturbance(const Cell& cell, std::span<const BodyId> bodies) : cell_(cell) {
  for (const BodyId body : bodies) {
    if (cell.bodies.isPart(body))
      starts_.push_back({body, bounds(cell.bodies[body].collisions), cell.world.pose(body)});
  }
}

std::optional<Disturbance::Shift> Disturbance::find(double tolerance) const {
  for (const auto& [part, box, X_WO] : starts_) {
    const double distance = farthestCornerShift(box, X_WO, cell_.world.pose(part));
    if (distance > tolerance) return Shift{part, distance};
  }
  return std::nullopt;
}

}  // namespace workcell
