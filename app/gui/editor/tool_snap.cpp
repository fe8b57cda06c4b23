#include "gui/editor/tool_snap.hpp"

#include "gui/editor/placing.hpp"

namespace workcell {

Pose toolPoseOn(const Pick& spot, const Recording& recording, const Moment& moment, const Mat3& R_WT, bool hasFingers) {
  constexpr double kGripDepth = 0.02;
  const auto facing = [&](const Vec3& normal) { return Mat3(shortestTurn(R_WT.col(2), -normal) * R_WT); };
  if (spot.id < 0 || recording.bodies()[spot.id].kind != CellBody::Kind::Part) {
    // On the grid along each axis that lies in the surface.
    const Vec3 grid = (spot.point / kSnapLength).array().round() * kSnapLength;
    return {facing(spot.normal), (spot.normal.array().abs() < 1e-6).select(grid, spot.point)};
  }
  const Pose& X_WO = moment.poses[spot.id].value();
  const Bounds box = bounds(recording.bodies()[spot.id].collisions);
  const auto nearestAxis = [&](const Vec3& direction) {
    const Vec3 local = X_WO.R.transpose() * direction;
    int axis = 0;
    local.cwiseAbs().maxCoeff(&axis);
    return Vec3(std::copysign(1.0, local[axis]) * Vec3::Unit(axis));
  };
  const Vec3 out = nearestAxis(spot.normal);
  const Vec3 along = nearestAxis(facing(X_WO.R * out).col(0));
  const double half = std::abs(out.dot(box.sizes())) / 2;
  Mat3 R_OT;
  R_OT << along, along.cross(out), -out;
  return X_WO * Pose{R_OT, box.center() + (half - (hasFingers ? std::min(half, kGripDepth) : 0)) * out};
}

}  // namespace workcell
