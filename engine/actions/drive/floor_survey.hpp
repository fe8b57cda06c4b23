#pragma once

#include "navigation/floor_view.hpp"
#include "robot/cell_robot.hpp"

namespace workcell {

/// The cell as it stands now, seen from above by a wheeled robot.
class FloorSurvey {
 public:
  FloorSurvey(const Cell& cell, const CellRobot& robot);

  /// Of the robot and all that it holds or carries, in its base frame.
  const FloorOutline& footprint() const { return footprint_.outline; }

  /// Likewise.
  const Inertia& inertia() const { return inertia_; }

  /// Whether the body is part of the robot, or travels with it.
  bool isAboard(BodyId body) const { return body < std::ssize(aboard_) && aboard_[body]; }

  /// What is on the robot's map, and neither too low nor too high to be hit.
  std::vector<FloorObstacle> obstacles() const { return mappedBetween(footprint_.low, footprint_.high); }

  /// What a scan at this height should show.
  std::vector<FloorObstacle> outlinesAt(double height) const { return mappedBetween(height - 1e-4, height + 1e-4); }

 private:
  void findLoad();
  StandingBody standing(BodyId id) const;
  std::vector<FloorObstacle> mappedBetween(double low, double high) const;

  const Cell& cell_;
  const CellRobot& robot_;
  std::vector<bool> aboard_;
  Footprint footprint_;
  Inertia inertia_;
};

}  // namespace workcell
