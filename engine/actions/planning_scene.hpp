#pragma once

#include "actions/supposed_world.hpp"
#include "physics/collision/collision_checker.hpp"
#include "robot/cell_robot.hpp"

namespace workcell {

/// Keeps a robot's collision checker in line with its cell, and with the world that a plan supposes.
class PlanningScene {
 public:
  PlanningScene(const Cell& cell, const CellRobot& robot, const Tool& tool, CollisionChecker& checker);

  /// Takes in the bodies that have come and gone, and the pairs that the scene allows.
  void update();

  /// Puts everything where the world has it, and allows nothing.
  void suppose(const SupposedWorld& world);

  /// Then lets the load meet anything with this allowance, and a cup meet loose parts, and applies the world's permits.
  void allowWork(const SupposedWorld& world, Allowance allowance);

  /// Then applies the scene's `allow`, but not to the bodies in `avoided`.
  void allowListed(const SupposedWorld& world, std::span<const BodyId> avoided = {});

  /// The bodies that the scene lets the robot or its load touch.
  std::vector<BodyId> listedBodies(const SupposedWorld& world) const;

  BodyId bodyOf(int obstacle) const;

  /// Whether the checker's body is on this side of the robot.
  bool isOn(Permit::Side side, int body) const;

 private:
  using Pair = std::pair<int, BodyId>;  ///< a body of the checker, and one of the cell

  std::vector<BodyId> bodiesMovingAlong() const;
  void listPairs();
  std::vector<Pair> listedPairs(const SupposedWorld& world) const;
  void allow(int own, BodyId other, Allowance allowance);

  const Cell& cell_;
  const CellRobot& robot_;
  const Tool& tool_;
  CollisionChecker& checker_;
  std::vector<int> obstacles_;  ///< by body; negative for none
  std::vector<Pair> listed_;    ///< of the robot's own links
};

}  // namespace workcell
