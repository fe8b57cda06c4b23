#include "actions/handling/clearing.hpp"

namespace workcell {
namespace {

/// From `start` on, up to `length`.
std::vector<Vec3> shiftsAlong(const Vec3& start, const Vec3& direction, double length) {
  constexpr double kStride = 0.01;
  std::vector<Vec3> shifts;
  for (int i = 0; i * kStride <= length; ++i) shifts.emplace_back(start + i * kStride * direction);
  return shifts;
}

/// In eight ways square to `direction`, starting from the sides of a part that is turned as `R_WO`.
std::vector<Vec3> shiftsAside(const Vec3& start, const Vec3& direction, const Mat3& R_WO) {
  constexpr double kAside = 0.03;
  int axis = 0;
  (R_WO.transpose() * direction).cwiseAbs().minCoeff(&axis);
  const Vec3 first = direction.cross(R_WO.col(axis)).normalized();
  std::vector<Vec3> shifts;
  for (const double angle : {0, 90, 180, 270, 45, 135, 225, 315})
    shifts.emplace_back(start + kAside * rotationFromVector(angle * kDegree * direction) * first);
  return shifts;
}

}  // namespace

std::vector<StraightWay> waysClear(Actor& actor, const SupposedWorld& world, const VecX& q, const StraightWay& usual,
                                   double gap) {
  constexpr double kHigherNeighbour = 0.1;  // m over twice the part's own height; what is higher is a wall
  constexpr double kDeepestShaft = 1;
  constexpr double kOffWall = 0.015;    // m, at which a free move keeps its whole clearance
  constexpr double kShareOfRise = 0.9;  // what the part stood on is not in its way
  CellPlanner& planner = actor.planner();
  const Vec3& end = usual.back();
  const Vec3 direction = (usual.size() > 1 ? Vec3(end - usual[usual.size() - 2]) : end).normalized();
  const Mat3 R_WO = planner.tcpAt(q).R * world.held->X_TO.R;
  const Geometries& shapes = actor.cell().bodies[world.held->body].collisions;
  const double length = bounds(shapes, Pose{rotationWithZ(direction).transpose() * R_WO}).sizes().z();
  const auto firstClear = [&](const std::vector<Vec3>& shifts, double distance) {
    return planner.firstClearShift(world, q, shifts, std::min(distance, kShareOfRise * end.z()));
  };
  std::vector<StraightWay> ways;
  const auto addLonger = [&](const std::optional<Vec3>& shift) {
    if (shift && *shift != end) ways.emplace_back(usual).back() = *shift;
  };
  if (firstClear({end}, gap)) return {usual};
  addLonger(firstClear(shiftsAlong(end, direction, 2 * length + kHigherNeighbour), std::max(gap, kOffWall)));
  if (!firstClear({end}, kRubbingGap)) {
    const bool wall = ways.empty();
    if (const auto aside = firstClear(shiftsAside(end, direction, R_WO), kOffWall))
      ways.emplace_back(usual).push_back(*aside);
    if (wall) addLonger(firstClear(shiftsAlong(end, direction, kDeepestShaft), kOffWall));
  }
  ways.push_back(usual);
  return ways;
}

}  // namespace workcell
