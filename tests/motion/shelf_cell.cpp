#include "motion/shelf_cell.hpp"

#include "core/data_folder.hpp"
#include "formats/robot_file.hpp"

namespace workcell {

ShelfCell::ShelfCell(uint64_t seed) : rig("kr210", "parallel-gripper", {0, 0, 0.2}, seed) {
  CollisionChecker& checker = rig.planner.collisions();
  const auto addAsset = [&](const std::string& name, const Vec3& place) {
    checker.addObstacle(name, Robot(loadRobot(*findBuiltin(Builtin::Asset, name))).collisions(0), translation(place));
  };
  addAsset("shelving", {2.7, 0, 0});
  addAsset("bin", {0, 2.5, 0});
  const int can = checker.addObstacle("can", {Geometry{Cylinder{0.05, 0.25}}}, {});
  checker.hold(can, {inCell(0).R.transpose()});
}

Pose ShelfCell::inCell(int cell) {
  constexpr std::array kHeights{0.911, 1.681, 2.445};
  constexpr double kLifted = 0.02;
  return poseFromXyzRpy({2.6, 0.9 * (cell % 3 - 1), kHeights.at(cell / 3) + kLifted}, {0, kPi / 2, 0});
}

Pose ShelfCell::overBin() { return poseFromXyzRpy({0, 2.4, 1.3}, {0, kPi / 2, kPi / 2}); }

}  // namespace workcell
