#pragma once

#include "cell/cell.hpp"

namespace workcell {

/// One beam, cast into the physics.
class RangeSensor {
 public:
  RangeSensor(const Cell& cell, const RobotSpec& robot, const EndEffector& effector)
      : cell_(cell), link_{robot.name.text + '/' + robot.robot->links()[robot.rangeSensorOf(effector).value()].name} {}

  Pose pose() const { return cell_.frames.pose(link_); }

  /// The first thing within `range`, other than the link that the sensor is on.
  std::optional<RayHit> measure(double range) const {
    const Pose X_WS = pose();
    const BodyId own = cell_.frames.body(link_);
    return cell_.world.castRay(X_WS.p, X_WS * Vec3(0, 0, range), [own](BodyId body) { return body != own; });
  }

 private:
  const Cell& cell_;
  Name link_;
};

}  // namespace workcell
