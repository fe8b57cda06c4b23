#pragma once

#include "navigation/route.hpp"

namespace workcell {

/// Checks a footprint against the obstacles on the floor.
class FloorMap {
 public:
  FloorMap(const FloorOutline& footprint, const std::vector<FloorObstacle>& obstacles, double clearance);

  /// Lets a route start or end here. Throws MotionError, which names the `place`, if the base would not fit.
  void relaxClearance(const FloorPose& pose, const std::string& place);
  /// The same for a goal at which any heading will do.
  void relaxClearance(const Vec2& position, const std::string& place);

  /// What the base would come too near to, or null.
  const FloorObstacle* obstacleOn(const RouteSegment& segment) const;
  bool isClear(const Route& route) const;
  bool roomToTurn(const Vec2& position) const;
  /// False if the base fits here at no heading.
  bool roomToStand(const Vec2& position) const;

  /// The box around all obstacles.
  Eigen::AlignedBox2d extent() const;

  /// Places where a short route may bend: off the corners of obstacles, with just room to pass, and with room to turn.
  std::vector<Vec2> cornerPoints() const;

  double outerRadius() const { return outerRadius_; }

 private:
  struct Entry {
    const FloorObstacle* obstacle;
    Eigen::AlignedBox2d box;
    double clearance;
  };

  FloorOutline placed(const FloorPose& pose) const;
  void relaxClearance(const FloorOutline& outline, double radius, const std::string& place);
  const FloorObstacle* obstacleNear(const FloorOutline& outline, double radius) const;

  FloorOutline footprint_;
  std::vector<Entry> entries_;
  double clearance_;
  double innerRadius_ = kInfinity;
  double halfWidth_ = 0;
  double outerRadius_ = 0;
};

}  // namespace workcell
