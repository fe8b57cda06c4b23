#include "api/robot_model.hpp"

#include "api/boundary.hpp"

namespace workcell::v1 {

RobotModel::RobotModel(workcell::Robot built, int tipLink, RootMotion rootMotion)
    : robot(std::move(built)), tip(tipLink), root(std::move(rootMotion)), joints(robot.jointNames()) {
  for (const Link& link : robot.links()) links.push_back(link.name);
}

int RobotModel::link(const std::string& name) const {
  return name.empty() ? tip : translatingErrors([&] { return robot.link(name); });
}

workcell::Robot withOnlyJoints(const workcell::Robot& robot, const std::vector<int>& kept, const VecX& q) {
  RobotDescription description = robot.description();
  for (const Body& body : std::span(robot.bodies()).subspan(1)) {
    if (std::ranges::count(kept, body.coordinate) > 0) continue;
    Joint& joint = description.links[body.link].joint;
    const Vec3 travel = body.position(q) * joint.axis;
    joint.origin = joint.origin * (joint.slides() ? translation(travel) : Pose{rotationFromVector(travel)});
    joint.type = JointType::Fixed;
    joint.mimic.reset();
  }
  const VecX home = robot.home()(kept);
  description.home.assign(home.begin(), home.end());
  return workcell::Robot(std::move(description));
}

}  // namespace workcell::v1
