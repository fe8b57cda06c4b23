// Matches the values that a scene gives for joints to a robot's coordinates.

#include <fmt/format.h>

#include "core/text.hpp"
#include "scene/robot_spec.hpp"

namespace workcell {
namespace {

VecX withValuesOf(const std::vector<int>& joints, const char* kind, const RobotSpec& spec, VecX base,
                  const JointValues& values, Dimension linear, Dimension angular) {
  std::vector<std::string> names(joints.size());
  std::ranges::transform(joints, names.begin(), [&](int joint) { return spec.robot->joint(joint).name; });
  if (values.names.empty() && !values.forAll && values.values.size() != names.size()) {
    throw InputError(values.where, fmt::format("'{}' has {} {}s ({}), but {} values are given", spec.name.text,
                                               names.size(), kind, join(names), values.values.size()));
  }
  for (size_t i = 0; i < (values.forAll ? names.size() : values.values.size()); ++i) {
    const size_t index = values.names.empty() ? i : std::ranges::find(names, values.names[i]) - names.begin();
    if (index == names.size()) {
      throw InputError(values.where, fmt::format("'{}' has no {} '{}'{}", spec.name.text, kind, values.names[i],
                                                 suggestion(values.names[i], names)));
    }
    const int joint = joints[index];
    const Dimension wanted = spec.robot->joint(joint).slides() ? linear : angular;
    base[joint] = locatingErrors(values.where, [&] { return values.values[values.forAll ? 0 : i].as(wanted); });
  }
  return base;
}

}  // namespace

VecX withJointValues(const RobotSpec& spec, VecX base, const JointValues& values, Dimension linear, Dimension angular) {
  if (values.empty()) return base;
  // Fingers and passive joints may be given too: by name, or in a list as long as the one that `info` prints.
  std::vector<int> joints = spec.armJoints;
  std::vector<int> all = joints;
  for (const std::vector<int>* more : {&spec.fingerJoints, &spec.passiveJoints}) {
    all.insert(all.end(), more->begin(), more->end());
    std::ranges::sort(all);
    if (!values.names.empty() || (!values.forAll && values.values.size() == all.size())) joints = all;
  }
  if (joints.empty()) joints = spec.passiveJoints;
  return withValuesOf(joints, "joint", spec, std::move(base), values, linear, angular);
}

VecX withDriveValues(const RobotSpec& spec, VecX base, const JointValues& values, Dimension linear, Dimension angular) {
  if (values.names.empty() && !values.forAll) return withJointValues(spec, std::move(base), values, linear, angular);
  std::vector<int> joints = spec.armJoints;
  joints.insert(joints.end(), spec.passiveJoints.begin(), spec.passiveJoints.end());
  if (!values.forAll) joints.insert(joints.end(), spec.fingerJoints.begin(), spec.fingerJoints.end());
  std::ranges::copy_if(spec.wheelJoints, std::back_inserter(joints), [&](int joint) {
    return !values.forAll || std::ranges::count(spec.robot->description().steering, spec.robot->joint(joint).name) > 0;
  });
  return withValuesOf(joints, "joint", spec, std::move(base), values, linear, angular);
}

VecX jointCaps(const RobotSpec& spec, const JointValues& values, Dimension linear, Dimension angular) {
  if (values.empty()) return {};
  const VecX none = VecX::Constant(spec.robot->dof(), kInfinity);
  std::vector<int> joints = spec.armJoints;
  std::erase_if(joints, [&](int joint) {
    return values.values[0].dimension == (spec.robot->joint(joint).slides() ? angular : linear);
  });
  if (!values.forAll || joints.empty()) return withJointValues(spec, none, values, linear, angular);
  return withValuesOf(joints, "joint", spec, none, values, linear, angular);
}

VecX withFingerValues(const RobotSpec& spec, const EndEffector& effector, VecX base, const JointValues& values) {
  if (values.empty()) return base;
  return withValuesOf(effector.fingerJoints, "finger joint", spec, std::move(base), values, Dimension::Length,
                      Dimension::Angle);
}

}  // namespace workcell
