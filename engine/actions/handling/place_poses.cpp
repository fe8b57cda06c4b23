#include "actions/handling/handling.hpp"

namespace workcell {
namespace {

constexpr double kSetDownGap = 1e-4;  // so that the arm does not press the part into its support

/// Upright as asked if it can be; else as it now hangs, which is the same unless the part lies on its side.
std::vector<Mat3> attitudesOf(const PlaceStep& place, const Mat3& asked, const Mat3& now) {
  const bool upright = asked.col(2).dot(now.col(2)) > 0.99;
  return upright || (place.at.rpy && place.at.free != FreeTurn::Rotation) ? std::vector{asked}
                                                                          : std::vector{asked, now};
}

/// Those that an arm with few joints can take. What it cannot hold square comes down on its lowest corner.
void addFitted(Actor& actor, const PlaceStep& place, BodyId part, const Pose& X_WO, const Pose& X_TO, bool turns,
               std::vector<PlacePose>& poses) {
  const Vec3 vertical = X_TO.R * X_WO.R.row(2).transpose();
  // Half of the tolerance is left for the part to settle in.
  const PoseFreedom freedom{turns ? PoseFreedom::Kind::Spin : PoseFreedom::Kind::None, place.withinAngle / 2, vertical,
                            X_TO.p};
  const Geometries& shapes = actor.cell().bodies[part].collisions;
  const auto heldAt = [&](double rise) { return shifted(X_WO, rise * Vec3::UnitZ()) * X_TO.inverse(); };
  const std::vector<Pose> level = actor.planner().posesWithin(heldAt(kSetDownGap), freedom);
  if (level.empty()) return;
  const double dip = bounds(shapes, X_WO).min().z() + kSetDownGap - bounds(shapes, level[0] * X_TO).min().z();
  for (const Pose& X_WT : actor.planner().posesWithin(heldAt(kSetDownGap + std::max(dip, 0.0)), freedom)) {
    const Mat3 turn = X_WT.R * X_TO.R * X_WO.R.transpose();
    const double yaw = turns ? std::atan2(turn(1, 0), turn(0, 0)) : 0;
    poses.push_back({{rotationFromRpy({0, 0, yaw}) * X_WO.R, X_WO.p}, X_WT});
  }
}

}  // namespace

std::vector<PlacePose> placePoses(Actor& actor, const PlaceStep& place, BodyId part, const Pose& X_WO,
                                  const Pose& X_TO) {
  const Pose asked = actor.planner().resolve(place.at);
  const bool mayTurn = !place.at.rpy || place.at.free != FreeTurn::None;
  const bool fewJoints = actor.planner().hasFewJoints();
  std::vector<PlacePose> square;
  std::vector<PlacePose> fitted;
  for (const Mat3& R : attitudesOf(place, asked.R, X_WO.R)) {
    for (const double turn : {0, 90, -90, 180, 45, -45, 135, -135}) {
      if (turn != 0 && !mayTurn) break;
      const Pose turned{turn == 0 ? R : Mat3(rotationFromRpy({0, 0, turn * kDegree}) * R), asked.p};
      square.push_back({turned, shifted(turned, kSetDownGap * Vec3::UnitZ()) * X_TO.inverse()});
      if (fewJoints) addFitted(actor, place, part, turned, X_TO, /*turns=*/false, fitted);
    }
    if (fewJoints && mayTurn) addFitted(actor, place, part, {R, asked.p}, X_TO, /*turns=*/true, fitted);
  }
  if (!fewJoints) return square;
  // With none in reach, the one asked for gives the reason.
  return fitted.empty() ? std::vector{square[0]} : fitted;
}

}  // namespace workcell
