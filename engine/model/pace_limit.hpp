#pragma once

#include <string_view>

namespace workcell {

/// What keeps a robot from getting on faster at some moment.
enum class PaceLimit {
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

/// A PaceLimit, and the coordinate that it belongs to, if any.
struct ActiveLimit {
  PaceLimit kind = PaceLimit::Settling;
  int joint = -1;

  bool operator==(const ActiveLimit&) const = default;
};

/// The fixed words by which a summary names it.
std::string_view paceLimitName(PaceLimit limit);

/// What to change so that the limit of this name binds less. Empty where there is nothing to say.
std::string_view paceLimitAdvice(std::string_view name);

}  // namespace workcell
