#include "actions/drive/scan_processor.hpp"

#include "navigation/floor_map.hpp"
#include "navigation/scan_match.hpp"

namespace workcell {

ScanProcessor::ScanProcessor(const CellRobot& robot, const FloorSurvey& survey, Trace& trace)
    : base_(*robot.base()), survey_(survey), trace_(trace), mapped_(survey.outlinesAt(base_.lidar()->pose().p.z())) {}

void ScanProcessor::scan() {
  const Pose X_BW = base_.frame().inverse();
  const Vec3 origin = base_.lidar()->pose().p;
  scan_.clear();
  trace_.rays.clear();
  for (const Vec3& point : base_.lidar()->scan([&](BodyId id) { return id != kFloorBody && !survey_.isAboard(id); })) {
    scan_.emplace_back((X_BW * point).head<2>());
    trace_.rays.push_back({origin, point});
  }
}

bool ScanProcessor::isKnown(const Vec2& point) const {
  constexpr double kOnOutline = 0.06;
  const FloorOutline spot{point};
  const auto explains = [&](const FloorObstacle& obstacle) { return gapBetween(spot, obstacle.outline) < kOnOutline; };
  return std::ranges::any_of(mapped_, explains) || std::ranges::any_of(found_, explains);
}

bool ScanProcessor::isBlocked(const FloorOutline& footprint, const Route& ahead, double clearance) {
  scan();
  const auto isHit = [&](const std::vector<FloorObstacle>& points, double margin) {
    const FloorMap map(footprint, points, margin);
    return std::ranges::any_of(ahead, [&](const RouteSegment& segment) { return map.obstacleOn(segment) != nullptr; });
  };
  std::vector<FloorObstacle> points(scan_.size());
  for (size_t i = 0; i < scan_.size(); ++i) points[i].outline = {base_.estimate() * scan_[i]};
  if (!isHit(points, clearance / 2)) return false;
  // A route may pass close by what it was planned around.
  if (isHit(points, 0)) return true;
  std::erase_if(points, [&](const FloorObstacle& point) { return isKnown(point.outline[0]); });
  return isHit(points, clearance / 2);
}

bool ScanProcessor::locate() {
  scan();
  const std::optional<FloorPose> matched = matchScan(scan_, mapped_, base_.estimate());
  if (matched) base_.setEstimate(*matched);
  return matched.has_value();
}

void ScanProcessor::learn() {
  // Short pieces, since the hull of a whole corner would cover free floor.
  constexpr double kLongestPiece = 0.3;
  std::vector<std::vector<Vec2>> pieces;
  for (const Vec2& seen : scan_) {
    const Vec2 point = base_.estimate() * seen;
    if (isKnown(point)) continue;
    if (pieces.empty() || (point - pieces.back().front()).norm() > kLongestPiece) pieces.emplace_back();
    pieces.back().push_back(point);
  }
  for (std::vector<Vec2>& piece : pieces)
    found_.push_back({"something that its lidar sees", convexOutline(std::move(piece))});
}

}  // namespace workcell
