#pragma once

// What a base's wheels can do under the weight that they bear.

#include "core/inertia.hpp"
#include "navigation/wheel_layout.hpp"

namespace workcell {

/// The accelerations that neither the motors' torque nor the tyres' grip forbid. `whole` is the robot and all that it
/// carries, in the base frame.
FloorSpeed tractionLimits(const WheelLayout& layout, const Inertia& whole, double floorFriction);

/// How far ahead of the base frame the point is that does not slide sideways in a turn. A skid steer turns about a
/// point near the axle that bears more; for other bases it is zero.
double turningCentre(const WheelLayout& layout, const Inertia& whole);

}  // namespace workcell
