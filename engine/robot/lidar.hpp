#pragma once

#include "cell/cell.hpp"
#include "core/random.hpp"

namespace workcell {

/// A planar scanner on a robot. Each beam is a ray cast into the physics.
class Lidar {
 public:
  Lidar(const Cell& cell, const RobotSpec& robot);

  Pose pose() const { return cell_.frames.pose(link_) * translation(spec_.xyz); }
  double period() const { return 1 / spec_.rate; }

  /// The points that the beams hit, in the world and in the beams' order, with noise on their range.
  std::vector<Vec3> scan(const std::function<bool(BodyId)>& sees);

 private:
  const Cell& cell_;
  const LidarSpec& spec_;
  Name link_;
  Random noise_;
};

}  // namespace workcell
