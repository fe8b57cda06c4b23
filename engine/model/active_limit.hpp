#pragma once

#include <string_view>

namespace workcell {

/// What keeps a robot from getting on faster at some moment.
enum class LimitKind {
  JointSpeed,
  JointAcceleration,
  JointTorque,
  ToolSpeed,
  ToolAcceleration,
  GentleDefault,
  GripStrength,
  GivenSpeed,
  GivenAcceleration,
  ApproachSpeed,
  Duration,
  Smoothing,
  Gripper,
  Wait,
  Driving,
  PlayedMotion,
  Settling,
};

/// A LimitKind, and the coordinate that it belongs to, if any.
struct ActiveLimit {
  LimitKind kind = LimitKind::Settling;
  int joint = -1;

  bool operator==(const ActiveLimit&) const = default;
};

/// The fixed words by which a summary names it.
std::string_view limitName(LimitKind limit);

/// What to change so that the limit of this name binds less. Empty where there is nothing to say.
std::string_view limitAdvice(std::string_view name);

}  // namespace workcell
