#pragma once

#include "model/robot.hpp"

namespace workcell {

/// The C(q, qd) whose entries are the Christoffel symbols of M times qd, so that dM/dt - 2 C is skew-symmetric.
/// It allocates: a control loop needs only C qd, which `inverseDynamics` gives.
MatX coriolisMatrix(const Robot& robot, const VecX& q, const VecX& qd);

}  // namespace workcell
