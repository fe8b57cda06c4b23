#include "robot/lidar.hpp"

namespace workcell {

Lidar::Lidar(const Cell& cell, const RobotSpec& robot)
    : cell_(cell),
      spec_(*robot.drive.lidar),
      link_{robot.name.text + '/' + spec_.link.text},
      noise_(cell.scene().seed, link_.text) {}

std::vector<Vec3> Lidar::scan(const std::function<bool(BodyId)>& sees) {
  const Pose X_WL = pose();
  std::vector<Vec3> points;
  for (int beam = 0; beam < spec_.beams; ++beam) {
    const double angle = spec_.fieldOfView * ((beam + 0.5) / spec_.beams - 0.5);
    const Vec3 direction = X_WL.R * Vec3(std::cos(angle), std::sin(angle), 0);
    if (const auto hit = cell_.world.castRay(X_WL.p, X_WL.p + spec_.range * direction, sees)) {
      points.emplace_back(X_WL.p + noise_.normal(hit->distance, spec_.noise) * direction);
    }
  }
  return points;
}

}  // namespace workcell
