#pragma once

#include <vector>

#include "core/math.hpp"

namespace workcell {

/// Parameters that belong together, and what is believed of them before the fit.
struct ParameterBlock {
  enum class Kind {
    Positive,   ///< one number above zero, of about the size of `prior`
    Free,       ///< one number around zero, of about that size
    RigidBody,  ///< ten inertial parameters of a real body, near `prior`
  };

  Kind kind = Kind::Positive;
  VecX prior;
  double weight = 1;  ///< of the belief; 1 counts about as much as one equation
};

/// Least squares that can only give what a real machine can have. It minimises
///   ½ θᵀA θ − bᵀθ + Σ weight × (tr(P₀⁻¹P) − log det P)
/// where P is a block's number or its pseudo-inertia, and P₀ that of its prior (Lee, Wensing and Park, 2020). That term
/// is least at the prior and infinite where P stops being positive, so it also settles what the data leave open.
/// θ holds the blocks end to end.
VecX solvePhysicalFit(const MatX& A, const VecX& b, const std::vector<ParameterBlock>& blocks);

/// The standard error of each parameter, where A is that of equations with errors of 1.
VecX standardErrors(const MatX& A, const std::vector<ParameterBlock>& blocks);

}  // namespace workcell
