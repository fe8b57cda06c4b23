#include "navigation/scan_match.hpp"

namespace workcell {
namespace {

struct MapEdge {
  Vec2 start, along, normal;
  double length = 0;

  Vec2 wayTo(const Vec2& point) const {
    return point - start - std::clamp((point - start).dot(along), 0.0, length) * along;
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

struct ScanFit {
  FloorPose pose;
  double pointsOnEdges = 0;  ///< each counted by how near it is
};

/// Gauss-Newton steps. Points count for less the farther off they are, by a scale that shrinks from pass to pass.
ScanFit fitScan(const std::vector<Vec2>& scan, const std::vector<MapEdge>& edges, FloorPose pose, double widestScale) {
  constexpr int kPasses = 20;
  constexpr double kNarrowestScale = 0.015;
  constexpr double kScaleDecay = 0.8;  // reaches the narrowest scale with passes to spare
  constexpr double kDamping = 0.5;     // holds the pose in directions that the scan does not show
  constexpr double kOnEdge = 1e-9;     // m; a shorter offset has no direction
  double pointsOnEdges = 0;
  for (int pass = 0; pass < kPasses; ++pass) {
    const double scale = std::max(widestScale * std::pow(kScaleDecay, pass), kNarrowestScale);
    const Eigen::Matrix2d rotation = Eigen::Rotation2Dd(pose.heading).toRotationMatrix();
    Mat3 information = kDamping * Mat3::Identity();
    Vec3 pull = Vec3::Zero();
    pointsOnEdges = 0;
    for (const Vec2& seen : scan) {
      const Vec2 arm = rotation * seen;
      const Vec2 point = pose.position + arm;
      const MapEdge& edge =
          *std::ranges::min_element(edges, {}, [&](const MapEdge& it) { return it.wayTo(point).squaredNorm(); });
      const Vec2 off = edge.wayTo(point);
      const Vec2 normal = off.norm() > kOnEdge ? off.normalized() : edge.normal;
      const Vec3 slope(normal.x(), normal.y(), arm.x() * normal.y() - arm.y() * normal.x());
      const double weight = 1 / square(1 + off.squaredNorm() / square(scale));
      information += weight * slope * slope.transpose();
      pull -= weight * off.norm() * slope;
      pointsOnEdges += weight;
    }
    const Vec3 change = information.inverse() * pull;
    pose = {pose.position + change.head<2>(), pose.heading + change.z()};
  }
  return {pose, pointsOnEdges};
}

}  // namespace

std::optional<FloorPose> matchScan(const std::vector<Vec2>& scan, const std::vector<FloorObstacle>& map,
                                   FloorPose guess) {
  constexpr int kFewestPoints = 10;
  const std::vector<MapEdge> edges = edgesFacing(map, guess.position);
  if (edges.empty()) return std::nullopt;
  // A wide search can be led astray by what the map lacks, so it counts only if it fits clearly better than a narrow
  // one. It starts from several headings, as a wrong one throws far points onto the wrong edges.
  constexpr double kNarrowSearch = 0.04;
  constexpr double kWideSearch = 0.25;
  constexpr double kClearlyBetter = 1.04;
  ScanFit best = fitScan(scan, edges, guess, kNarrowSearch);
  for (const double turn : {0, -5, 5, -10, 10}) {
    const ScanFit fit = fitScan(scan, edges, {guess.position, guess.heading + turn * kDegree}, kWideSearch);
    if (fit.pointsOnEdges > kClearlyBetter * best.pointsOnEdges) best = fit;
  }
  return best.pointsOnEdges < kFewestPoints ? std::nullopt : std::optional(best.pose);
}

}  // namespace workcell
