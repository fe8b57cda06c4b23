#pragma once

// A body's dynamics are linear in ten numbers: its mass m, its first moment h = m c, and its second moments
// Σ = ∫ r rᵀ dm, in the order m, hx, hy, hz, Σxx, Σyy, Σzz, Σxy, Σxz, Σyz. They belong to a real body exactly when the
// pseudo-inertia [Σ h; hᵀ m] is positive definite (Wensing, Kim and Slotine, 2018).

#include "dynamics/inverse_dynamics.hpp"

namespace workcell {

inline constexpr int kInertialParameters = 10;
using InertialParameters = Eigen::Matrix<double, kInertialParameters, 1>;

Eigen::Matrix4d pseudoInertia(const InertialParameters& parameters);
InertialParameters parametersOf(const Inertia& inertia);
Inertia inertiaOf(const InertialParameters& parameters);

/// Adds to each of ten columns the joint torques that one unit of that parameter of a body takes, for the motion that
/// `inverseDynamics` has left in `scratch`.
void addInertialRegressor(const Robot& robot, const NewtonEulerScratch& scratch, int body, Eigen::Ref<MatX> columns);

}  // namespace workcell
