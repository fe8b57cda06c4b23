#include "motion/route/scan_match.hpp"

namespace workcell {
namespace {

struct MapEdge {
  Vec2 start, along, normal;
  double length = 0;

  double squaredDistance(const Vec2& point) const {
    return (point - start - std::clamp((point - start).dot(along), 0.0, length) * along).squaredNorm();
  }
};

/// The far side of a thin wall must not draw points to itself.
std::vector<MapEdge> edgesFacing(const std::vector<FloorObstacle>& map, const Vec2& eye) {
  std::vector<MapEdge> edges;
  for (const auto& [name, outline] : map) {
    for (size_t i = 0; i < outline.size(); ++i) {
      const Vec2 side = outline[(i + 1) % outline.size()] - outline[i];
      const Vec2 along = side.normalized();
      const Vec2 normal(along.y(), -along.x());
      if (normal.dot(eye - outline[i]) > 0) edges.push_back({outline[i], along, normal, side.norm()});
    }
  }
  return edges;
}

}  // namespace

std::optional<FloorPose> matchScan(const std::vector<Vec2>& scan, const std::vector<FloorObstacle>& map,
                                   FloorPose guess) {
  constexpr int kPasses = 24;
  constexpr int kFewestPoints = 10;
  constexpr double kWidestGate = 0.6;
  constexpr double kNarrowestGate = 0.03;
  int used = 0;
  for (int pass = 0; pass < kPasses; ++pass) {
    const std::vector<MapEdge> edges = edgesFacing(map, guess.position);
    if (edges.empty()) return std::nullopt;
    const double gate = std::max(kWidestGate * std::pow(0.8, pass), kNarrowestGate);
    Mat3 information = 0.1 * Mat3::Identity();
    Vec3 pull = Vec3::Zero();
    used = 0;
    for (const Vec2& seen : scan) {
      const Vec2 point = guess * seen;
      const MapEdge& edge =
          *std::ranges::min_element(edges, {}, [&](const auto& it) { return it.squaredDistance(point); });
      if (edge.squaredDistance(point) > square(gate)) continue;
      const Vec2 arm = point - guess.position;
      const Vec3 slope(edge.normal.x(), edge.normal.y(), arm.x() * edge.normal.y() - arm.y() * edge.normal.x());
      information += slope * slope.transpose();
      pull += edge.normal.dot(edge.start - point) * slope;
      ++used;
    }
    const Vec3 change = information.inverse() * pull;
    guess = {guess.position + change.head<2>(), guess.heading + change.z()};
  }
  return used < kFewestPoints ? std::nullopt : std::optional(guess);
}

}  // namespace workcell
