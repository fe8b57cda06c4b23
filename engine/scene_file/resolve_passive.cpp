#include "scene_file/resolve_passive.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace workcell {

void resolvePassiveJoints(RobotSpec& spec) {
  if (spec.passive.empty()) return;
  const Robot& robot = *spec.robot;
  const std::vector<std::string> names = robot.jointNames();
  RobotDescription description = robot.description();
  for (const Name& name : spec.passive) {
    const auto coordinate = static_cast<int>(std::ranges::find(names, name.text) - names.begin());
    if (coordinate == robot.dof()) {
      throw InputError(name.where, fmt::format("'{}' has no joint '{}' that moves by itself{}", spec.name.text,
                                               name.text, suggestion(name.text, names)));
    }
    if (std::ranges::count(spec.wheelJoints, coordinate) > 0) {
      throw InputError(name.where,
                       fmt::format("'{}' is a wheel; name one with no motor in the 'casters' of 'drive'", name.text));
    }
    if (std::erase(spec.armJoints, coordinate) + std::erase(spec.fingerJoints, coordinate) == 0) continue;
    spec.passiveJoints.push_back(coordinate);
    Joint& joint = description.links[robot.bodies()[robot.bodyOf(coordinate)].link].joint;
    joint.effort = joint.velocity = kInfinity;
  }
  std::ranges::sort(spec.passiveJoints);
  spec.robot = std::make_shared<const Robot>(std::move(description));
}

void refusePassiveGoals(const RobotSpec& spec, const JointValues& goals) {
  const VecX given = withJointValues(spec, VecX::Constant(spec.robot->dof(), NAN), goals);
  for (const int joint : spec.passiveJoints) {
    if (std::isnan(given[joint])) continue;
    throw InputError(goals.where,
                     fmt::format("joint '{}' is passive, so a move cannot drive it", spec.robot->joint(joint).name));
  }
}

void requireDrivenTcp(const RobotSpec& spec, const Location& where) {
  for (const int joint : spec.robot->chain(spec.tcp)) {
    if (std::ranges::count(spec.passiveJoints, joint) == 0) continue;
    throw InputError(where, fmt::format("the passive joint '{}' moves the TCP of '{}', so that cannot be sent to a "
                                        "pose; move by 'joints', or name a 'tip' before that joint",
                                        spec.robot->joint(joint).name, spec.name.text));
  }
}

}  // namespace workcell
