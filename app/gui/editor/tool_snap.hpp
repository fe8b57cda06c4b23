#pragma once

#include "render/picking.hpp"
#include "render/run_view.hpp"

namespace workcell {

/// Where a tool that is turned as `R_WT` goes when it is dragged onto this spot: square to the surface, and turned no
/// more than that takes. On a loose part it goes to the middle of that side, in line with the part's edges, and
/// fingers go on in until they stand round it.
Pose toolPoseOn(const Pick& spot, const Recording& recording, const Moment& moment, const Mat3& R_WT, bool hasFingers);

}  // namespace workcell
