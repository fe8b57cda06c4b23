#include "navigation/floor_view.hpp"

#include <algorithm>

namespace workcell {

Footprint footprintOf(const std::vector<StandingBody>& aboard, const Pose& X_WB) {
  constexpr double kHighestSill = 0.01;
  constexpr double kHeadroom = 0.02;
  const Pose X_BW = X_WB.inverse();
  std::vector<Vec2> corners;
  double top = 0;
  for (const StandingBody& body : aboard) {
    if (body.shapes->empty()) continue;
    for (const FloorOutline& outline : outlinesBetween(*body.shapes, X_BW * body.X_WO, -kInfinity, kInfinity)) {
      corners.insert(corners.end(), outline.begin(), outline.end());
    }
    top = std::max(top, bounds(*body.shapes, body.X_WO).max().z());
  }
  return {convexOutline(std::move(corners)), X_WB.p.z() + kHighestSill, top + kHeadroom};
}

std::vector<FloorObstacle> obstaclesBetween(const std::vector<StandingBody>& bodies, double low, double high) {
  std::vector<FloorObstacle> found;
  for (const StandingBody& body : bodies) {
    for (FloorOutline& outline : outlinesBetween(*body.shapes, body.X_WO, low, high)) {
      // Things on a shelf add nothing to its outline.
      const auto hides = [&](const FloorObstacle& other) { return encloses(other.outline, outline); };
      if (std::ranges::none_of(found, hides)) found.push_back({"'" + body.name + "'", std::move(outline)});
    }
  }
  return found;
}

}  // namespace workcell
