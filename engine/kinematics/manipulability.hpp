#pragma once

#include "kinematics/jacobian.hpp"

namespace workcell {

/// Figures of a Jacobian's singular values. They mix metres and radians, so they compare poses of one robot only.
struct Manipulability {
  double volume = 0;     ///< Yoshikawa's measure: their product, which is zero at a singular pose
  double weakest = 0;    ///< the smallest of them
  double strongest = 0;  ///< the largest

  /// 1 where the tip moves as easily in every direction, and infinite at a singular pose.
  double condition() const;
};

/// `joints` is how many coordinates move the link: with fewer than six, that many singular values count.
Manipulability manipulability(Jacobian J, int joints);

/// The same without allocating; it spoils J.
Manipulability manipulabilityInPlace(Jacobian& J, int joints);

/// Damped least squares: qd = Jᵀ (J Jᵀ + damping² I)⁻¹ twist. Without damping it is the pseudoinverse, which gives the
/// least joint speeds that come nearest to the twist.
VecX jointSpeedsFor(Jacobian J, Vec6 twist, double damping);

}  // namespace workcell
