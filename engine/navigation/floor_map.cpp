#include "navigation/floor_map.hpp"

#include <fmt/format.h>

#include <set>

namespace workcell {
namespace {

Eigen::AlignedBox2d boxOfOutline(const FloorOutline& outline) {
  Eigen::AlignedBox2d box;
  for (const Vec2& point : outline) box.extend(point);
  return box;
}

Vec2 outwardNormal(const FloorOutline& outline, size_t edge) {
  const Vec2 along = outline[(edge + 1) % outline.size()] - outline[edge % outline.size()];
  return Vec2(along.y(), -along.x()).normalized();
}

/// The corners of an octagon-like polygon whose edges stay `distance` away from the outline.
std::vector<Vec2> cornersAround(const FloorOutline& outline, double distance) {
  constexpr double kSharpest = kPi / 4;
  constexpr double kRounding = 1e-6;  // so that a right angle gives two corners, never three
  std::vector<Vec2> corners;
  for (size_t i = 0; i < outline.size(); ++i) {
    const Vec2 before = outwardNormal(outline, i);
    const Vec2 after = outwardNormal(outline, i + 1);
    const double turn = outline.size() == 1 ? 2 * kPi : std::acos(std::clamp(before.dot(after), -1.0, 1.0));
    const double count = std::ceil(turn / kSharpest - kRounding);
    for (int k = 0; k < count; ++k) {
      const double angle = std::atan2(before.y(), before.x()) + turn * (k + 0.5) / count;
      const Vec2 direction(std::cos(angle), std::sin(angle));
      corners.emplace_back(outline[(i + 1) % outline.size()] + distance / std::cos(turn / (2 * count)) * direction);
    }
  }
  return corners;
}

}  // namespace

FloorMap::FloorMap(const FloorOutline& footprint, const std::vector<FloorObstacle>& obstacles, double clearance)
    : footprint_(footprint), clearance_(clearance) {
  for (const FloorObstacle& obstacle : obstacles) {
    entries_.push_back({&obstacle, boxOfOutline(obstacle.outline), clearance});
  }
  for (size_t i = 0; i < footprint.size(); ++i) {
    innerRadius_ = std::min(innerRadius_, outwardNormal(footprint, i).dot(footprint[i]));
    halfWidth_ = std::max(halfWidth_, std::abs(footprint[i].y()));
    outerRadius_ = std::max(outerRadius_, footprint[i].norm());
  }
}

FloorOutline FloorMap::placed(const FloorPose& pose) const {
  const Eigen::Matrix2d rotation = Eigen::Rotation2Dd(pose.heading).toRotationMatrix();
  FloorOutline outline;
  for (const Vec2& point : footprint_) outline.emplace_back(pose.position + rotation * point);
  return outline;
}

void FloorMap::relaxClearance(const FloorPose& pose, const std::string& place) {
  relaxClearance(placed(pose), 0, place);
}

void FloorMap::relaxClearance(const Vec2& position, const std::string& place) {
  relaxClearance({position}, innerRadius_, place);
}

void FloorMap::relaxClearance(const FloorOutline& outline, double radius, const std::string& place) {
  constexpr double kHeadroom = 1.5;  // so that a route does not start with nothing to spare
  for (Entry& entry : entries_) {
    const double gap = gapBetween(outline, entry.obstacle->outline) - radius;
    if (gap <= 0) throw MotionError(fmt::format("the base would touch {} at {}", entry.obstacle->name, place));
    if (gap < kHeadroom * clearance_) entry.clearance = std::min(entry.clearance, gap / 2);
  }
}

const FloorObstacle* FloorMap::obstacleNear(const FloorOutline& outline, double radius) const {
  const Eigen::AlignedBox2d box = boxOfOutline(outline);
  for (const Entry& entry : entries_) {
    const double needed = radius + entry.clearance;
    if (box.squaredExteriorDistance(entry.box) > square(needed)) continue;
    if (gapBetween(outline, entry.obstacle->outline) <= needed) return entry.obstacle;
  }
  return nullptr;
}

const FloorObstacle* FloorMap::obstacleOn(const RouteSegment& segment) const {
  // The hull of two poses this far apart misses less than a thousandth of the radius of what is swept between them.
  constexpr double kWidestTurn = 0.08;
  const int count = 1 + static_cast<int>(std::abs(segment.turn) / kWidestTurn);
  for (int i = 0; i < count; ++i) {
    FloorOutline swept = placed(segment.at(static_cast<double>(i) / count));
    const FloorOutline next = placed(segment.at((i + 1.0) / count));
    swept.insert(swept.end(), next.begin(), next.end());
    if (const FloorObstacle* obstacle = obstacleNear(convexOutline(std::move(swept)), 0)) return obstacle;
  }
  return nullptr;
}

bool FloorMap::roomToTurn(const Vec2& position) const { return !obstacleNear({position}, outerRadius_); }

bool FloorMap::roomToStand(const Vec2& position) const { return !obstacleNear({position}, innerRadius_); }

bool FloorMap::isClear(const Route& route) const {
  // Most routes that are not clear have a piece that ends in something, which is far quicker to see.
  return std::ranges::none_of(route, [&](const RouteSegment& it) { return obstacleNear(placed(it.at(1)), 0); }) &&
         std::ranges::none_of(route, [&](const RouteSegment& it) { return obstacleOn(it); });
}

Eigen::AlignedBox2d FloorMap::extent() const {
  Eigen::AlignedBox2d box;
  for (const Entry& entry : entries_) box.extend(entry.box);
  return box;
}

std::vector<Vec2> FloorMap::cornerPoints() const {
  constexpr double kSpare = 0.01;        // m; so that a line between two corner points passes the check
  constexpr double kCellsPerRadius = 4;  // points in one cell count as one
  std::vector<Vec2> points;
  // Rows of small things, such as books, would give a crowd of points where one serves.
  std::set<std::tuple<double, long, long>> taken;
  const double cell = outerRadius_ / kCellsPerRadius;
  const bool round = outerRadius_ < halfWidth_ + kSpare;
  for (const double radius : round ? std::vector{outerRadius_} : std::vector{outerRadius_, halfWidth_}) {
    for (const Entry& entry : entries_) {
      for (const Vec2& point : cornersAround(entry.obstacle->outline, radius + clearance_ + kSpare)) {
        const std::tuple key(radius, std::lround(point.x() / cell), std::lround(point.y() / cell));
        if (taken.contains(key) || obstacleNear({point}, radius)) continue;
        taken.insert(key);
        points.push_back(point);
      }
    }
  }
  return points;
}

}  // namespace workcell
