#pragma once

// What a robot's shafts add to its rigid-body dynamics. None of these allocates.

#include "model/robot.hpp"

namespace workcell {

void addRotorInertia(const Robot& robot, MatX& M);

/// tau += the torque that gives the rotors these accelerations.
void addRotorTorque(const Robot& robot, const VecX& qdd, VecX& tau);

/// Turns joint speeds and torques into those of the motors, each still scaled to its joint. They differ only where
/// joints are coupled: v = A q̇ and τ = Aᵀ m, so that the power is the same.
void decouple(const Robot& robot, VecX& speeds, VecX& torques);

}  // namespace workcell
