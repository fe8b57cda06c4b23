#include "control/controller.hpp"

namespace workcell {

Robot withMassesScaled(const Robot& robot, double factor) {
  RobotDescription description = robot.description();
  for (Link& link : description.links) link.inertia = factor * link.inertia;
  return Robot(std::move(description));
}

}  // namespace workcell
