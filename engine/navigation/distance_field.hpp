#pragma once

#include <vector>

#include "navigation/floor_map.hpp"

namespace workcell {

/// How far it is to a goal round the obstacles, on a grid, for a base that could turn anywhere. It guides a search.
class DistanceField {
 public:
  /// Cells are no smaller than `cell`, and larger on a large floor.
  DistanceField(const FloorMap& map, const Eigen::AlignedBox2d& area, double cell, const Vec2& goal);

  /// Infinite outside the area.
  double at(const Vec2& point) const;

 private:
  Eigen::Vector2i cellOf(const Vec2& point) const { return ((point - area_.min()) / cell_).cast<int>(); }

  Eigen::AlignedBox2d area_;
  double cell_;
  MatX distances_;
};

}  // namespace workcell
