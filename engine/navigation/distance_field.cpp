#include "navigation/distance_field.hpp"

#include <queue>

namespace workcell {
namespace {

constexpr double kMostCellsAcross = 200;

}  // namespace

/// Dijkstra's algorithm. A cell with no room is dear but not barred, as the grid is too coarse to rule a gap out.
DistanceField::DistanceField(const FloorMap& map, const Eigen::AlignedBox2d& area, double cell, const Vec2& goal)
    : area_(area), cell_(std::max(cell, area.sizes().maxCoeff() / kMostCellsAcross)) {
  constexpr double kBlockedCost = 20;  // times that of a free cell
  const Eigen::Vector2i size = cellOf(area.max()).array() + 1;
  distances_ = MatX::Constant(size.x(), size.y(), kInfinity);
  using Entry = std::tuple<double, int, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  open.emplace(0, cellOf(goal).x(), cellOf(goal).y());
  distances_(cellOf(goal).x(), cellOf(goal).y()) = 0;
  while (!open.empty()) {
    const auto [distance, x, y] = open.top();
    open.pop();
    if (distance > distances_(x, y)) continue;
    const Vec2 centre = area.min() + cell_ * Vec2(x + 0.5, y + 0.5);
    const bool free = (centre - goal).norm() < 2 * cell_ || map.roomToStand(centre);
    for (int i = std::max(x - 1, 0); i < std::min(x + 2, size.x()); ++i) {
      for (int k = std::max(y - 1, 0); k < std::min(y + 2, size.y()); ++k) {
        const double further = distance + cell_ * Vec2(i - x, k - y).norm() * (free ? 1 : kBlockedCost);
        if (further >= distances_(i, k)) continue;
        distances_(i, k) = further;
        open.emplace(further, i, k);
      }
    }
  }
}

double DistanceField::at(const Vec2& point) const {
  return area_.contains(point) ? distances_(cellOf(point).x(), cellOf(point).y()) : kInfinity;
}

}  // namespace workcell
