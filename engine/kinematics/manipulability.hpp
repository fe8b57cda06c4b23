#pragma once

#include "kinematics/jacobian.hpp"

namespace workcell {

/// Both figures are zero at a singular pose. They mix metres and radians, so they compare poses of one robot only.
struct Manipulability {
  double volume = 0;   ///< Yoshikawa's measure: the product of the Jacobian's singular values
  double weakest = 0;  ///< the smallest of them
};

/// `joints` is how many coordinates move the link: with fewer than six, that many singular values count.
Manipulability manipulability(Jacobian J, int joints);

}  // namespace workcell
