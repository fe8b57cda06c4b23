#include "simulation/convergence.hpp"

#include <fmt/format.h>

namespace workcell {

ConvergenceMonitor::ConvergenceMonitor(Cell& cell) : cell_(cell) {
  cell.probes.peaked.push_back({{"physics/residual", "m/s"}, &cell.world.residual().speed});
}

void ConvergenceMonitor::observe() {
  constexpr double kNotable = 1e-4;  // m/s: slower bodies count as still
  const Residual& residual = cell_.world.residual();
  if (residual.speed < kNotable) return;
  if (steps_++ == 0) first_ = cell_.time();
  last_ = cell_.time();
  travel_ += residual.speed * cell_.step();
  if (residual.speed > worst_.speed) std::tie(worst_, worstTime_) = std::pair(residual, cell_.time());
}

void ConvergenceMonitor::finish() const {
  constexpr double kHarmless = 1e-5;  // m
  if (travel_ < kHarmless) return;
  cell_.warn(
      {cell_.scene().file},
      fmt::format(
          "the contact solver did not converge in {} of the steps from {:.3f} s to {:.3f} s; at worst, at {:.3f} s, "
          "'{}' and '{}' moved against each other by {:.3g} mm/s more or less than they should. See the "
          "signal 'physics/residual'",
          steps_, first_, last_, worstTime_, cell_.bodies[worst_.a].name, cell_.bodies[worst_.b].name,
          1000 * worst_.speed));
}

}  // namespace workcell
