#include "robot/lidar.hpp"

namespace workcell {

Lidar::Lidar(const Cell& cell, const RobotSpec& robot)
    : cell_(cell),
      spec_(*robot.drive.lidar),
      link_{robot.name.text + '/' + spec_.link.text},
      noise_(cell.scene().seed, link_.text) {}

Vec3 Lidar::direction(const Pose& X_WL, int beam) const {
  return X_WL.R * Vec3(std::cos(angle(beam)), std::sin(angle(beam)), 0);
}

VecX Lidar::ranges(const std::function<bool(BodyId)>& sees) {
  const Pose X_WL = pose();
  VecX ranges(spec_.beams);
  for (int beam = 0; beam < spec_.beams; ++beam) {
    const auto hit = cell_.world.castRay(X_WL.p, X_WL.p + spec_.range * direction(X_WL, beam), sees);
    ranges[beam] = hit ? noise_.normal(hit->distance, spec_.noise) : kInfinity;
  }
  return ranges;
}

std::vector<Vec3> Lidar::points(const VecX& ranges) const {
  const Pose X_WL = pose();
  std::vector<Vec3> points;
  for (int beam = 0; beam < spec_.beams; ++beam) {
    if (std::isfinite(ranges[beam])) points.emplace_back(X_WL.p + ranges[beam] * direction(X_WL, beam));
  }
  return points;
}

}  // namespace workcell
