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

  int beams() const { return spec_.beams; }

  /// About the lidar's z axis, from its x.
  double angle(int beam) const { return spec_.fieldOfView * ((beam + 0.5) / spec_.beams - 0.5); }

  /// How far each beam goes, with noise; infinite for one that hits nothing.
  VecX ranges(const std::function<bool(BodyId)>& sees);

  /// The points that the beams hit, in the world and in the beams' order.
  std::vector<Vec3> points(const VecX& ranges) const;
  std::vector<Vec3> scan(const std::function<bool(BodyId)>& sees) { return points(ranges(sees)); }

 private:
  Vec3 direction(const Pose& X_WL, int beam) const;

  const Cell& cell_;
  const LidarSpec& spec_;
  Name link_;
  Random noise_;
};

}  // namespace workcell
