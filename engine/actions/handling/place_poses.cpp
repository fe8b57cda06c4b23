#include "actions/handling/handling.hpp"
#include "robot/tools/part_faces.hpp"

namespace workcell {
namespace {

constexpr double kSetDownGap = 1e-4;  // so that the arm does not press the part into its support

/// Square to what the part is set on. Without `rpy` that is the z of the place's frame, as on a slope.
Vec3 verticalAt(const PlaceStep& place, const Pose& asked) {
  return !place.at.rpy && isUpward(asked.R.col(2)) ? Vec3(asked.R.col(2)) : Vec3::UnitZ();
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

std::vector<Mat3> placeAttitudes(Actor& actor, const PlaceStep& place, BodyId part, const Mat3& R_WO) {
  constexpr double kUpright = 0.99;       // cos 8°
  constexpr double kSameHeight = 0.0015;  // m; a part that sinks in by more is refused by the planner
  const Pose asked = actor.planner().resolve(place.at);
  // The step speaks of the frame by which the part was picked.
  const Mat3 R_OS = actor.cell().sightings.frameTakenBy(part).R;
  const Mat3 upright = asked.R * R_OS.transpose();
  const auto isUpright = [&](const Mat3& R) { return asked.R.col(2).dot(R * R_OS.col(2)) > kUpright; };
  if (isUpright(R_WO) || (place.at.rpy && place.at.free != FreeTurn::Rotation)) return {upright};
  const CellBody& body = actor.cell().bodies[part];
  const Vec3 up = verticalAt(place, asked);
  const Vec3 face = R_WO * lowestFace(body.collisions, body.inertia.com, -R_WO.row(2).transpose());
  const Mat3 level = shortestTurn(face, -up) * R_WO;
  if (isUpright(level)) return {upright};
  if (place.at.rpy || !isUpward(asked.R.col(2))) return {upright, level};

  // The height that is given may be that of the part standing upright, which is then what is meant.
  const auto bottom = [&](const Mat3& R) { return bounds(body.collisions, Pose{asked.R.transpose() * R}).min().z(); };
  const double hover = bottom(level) - bottom(upright);
  if (std::abs(hover) < kSameHeight) return {level};
  return hover > place.within.value_or(0) ? std::vector{upright, level} : std::vector{level, upright};
}

std::vector<PlacePose> placePoses(Actor& actor, const PlaceStep& place, BodyId part, const Mat3& attitude,
                                  const Pose& X_TO) {
  const Pose asked = actor.planner().resolve(place.at);
  const bool mayTurn = !place.at.rpy || place.at.free != FreeTurn::None;
  const bool fewJoints = actor.planner().hasFewJoints();
  const auto atPlace = [&](const Mat3& R) {
    return Pose{R, asked.p - R * actor.cell().sightings.frameTakenBy(part).p};
  };
  std::vector<PlacePose> square;
  std::vector<PlacePose> fitted;
  for (const double turn : {0, 90, -90, 180, 45, -45, 135, -135}) {
    if (turn != 0 && !mayTurn) break;
    const Pose turned = atPlace(rotationFromVector(turn * kDegree * verticalAt(place, asked)) * attitude);
    square.push_back({turned, shifted(turned, kSetDownGap * Vec3::UnitZ()) * X_TO.inverse()});
    if (fewJoints) addFitted(actor, place, part, turned, X_TO, /*turns=*/false, fitted);
  }
  if (fewJoints && mayTurn) addFitted(actor, place, part, atPlace(attitude), X_TO, /*turns=*/true, fitted);
  if (!fewJoints) return square;
  // With none in reach, the one asked for gives the reason.
  return fitted.empty() ? std::vector{square[0]} : fitted;
}

}  // namespace workcell
