#include "robot/tools/cup_grasps.hpp"

#include <set>

#include "robot/tools/cup_array.hpp"
#include "robot/tools/part_faces.hpp"
#include "robot/tools/part_probe.hpp"

namespace workcell {
namespace {

constexpr double kStandOff = 0.0003;  // a planned grasp stops short of the part by this
constexpr double kAimError = 0.0005;  // m; a cup must seal though it lands this far off
constexpr int kCupTurns = 8;

Mat3 cupTurn(int turn) { return rotationFromRpy({0, 0, 2 * kPi * turn / kCupTurns}); }

/// The z at which a cup that comes along z at `centre` meets the part, if its lip can seal there. R_OT gives the axes.
std::optional<double> sealingLevel(const PartProbe& probe, const Mat3& R_OT, const Vec2& centre, double radius) {
  constexpr int kPointsAround = 16;
  constexpr double kLevelShare = 0.8;  // of the tilt that the lip can take
  Bounds levels;
  for (const double reach : {0.0, radius + kAimError, radius, 2 * radius / 3, radius / 3}) {
    for (int i = 0; i < (reach > 0 ? kPointsAround : 1); ++i) {
      const double angle = 2 * kPi * i / kPointsAround;
      const Vec2 point = centre + reach * Vec2(std::cos(angle), std::sin(angle));
      const auto spans = probe.spans(R_OT.leftCols<2>() * point, R_OT.col(2));
      if (spans.empty()) return std::nullopt;
      if (levels.extend(Vec3(0, 0, spans[0].from)).sizes().z() > kLevelShare * 2 * radius * kLipTilt)
        return std::nullopt;
    }
  }
  return levels.min().z();
}

/// Places where the cup seals: the nearest to the line of the centre of mass, and a few more that lie well apart, in
/// case the tool has no room at that one. They and the arguments are in the axes R_OT.
std::vector<Vec3> sealingPoints(const PartProbe& probe, const Mat3& R_OT, const Bounds& box, const Vec3& com,
                                double radius) {
  constexpr int kSteps = 40;  // of the grid, to each side of the centre of mass
  constexpr size_t kMostPoints = 3;
  const Vec2 pitch = (box.max() - com).cwiseMax(com - box.min()).head<2>() / kSteps;
  std::vector<Vec2> offsets;
  for (int i = -kSteps; i <= kSteps; ++i) {
    for (int k = -kSteps; k <= kSteps; ++k) offsets.emplace_back(i * pitch.x(), k * pitch.y());
  }
  std::ranges::stable_sort(offsets, {}, [](const Vec2& offset) { return offset.squaredNorm(); });
  std::vector<Vec3> points;
  for (const Vec2& offset : offsets) {
    const Vec2 centre = com.head<2>() + offset;
    const auto isNear = [&](const Vec3& point) { return (point.head<2>() - centre).norm() < 2 * radius; };
    if (points.size() == kMostPoints || std::ranges::any_of(points, isNear)) continue;
    if (const auto level = sealingLevel(probe, R_OT, centre, radius))
      points.emplace_back(centre.x(), centre.y(), *level);
  }
  return points;
}

/// A part in the axes of one of its faces, which a cup meets along z.
struct FaceView {
  FaceView(const CellBody& part, const Mat3& axes)
      : R_OF(axes), box(bounds(part.collisions, Pose{axes.transpose()})), com(axes.transpose() * part.inertia.com) {}

  Grasp graspAt(const Vec3& point, int turn, double cost) const {
    return {.X_OT = {R_OF * cupTurn(turn), R_OF * (point - Vec3(0, 0, kStandOff))},
            .depth = std::max(box.sizes().z() / 2, point.z() - box.min().z()),
            .cost = cost};
  }

  Mat3 R_OF;
  Bounds box;
  Vec3 com;
};

/// Where an array might stand on a face.
struct ArrayPlace {
  Vec3 point;                ///< of the TCP
  std::vector<Vec2> sealed;  ///< the cups that seal, in the face's axes
  double load = kInfinity;   ///< on the worst of them, for a unit of weight
  int turn = 0;

  void rate(const FaceView& face, double radius) {
    load = sealed.empty() ? kInfinity : CupArray(sealed, radius, 1).worstLoad(Vec3::UnitZ(), face.com);
  }
};

/// The points of an array that may go over the centre of mass: its centroid, and on and between its rows and columns.
std::vector<Vec2> balancePoints(const std::vector<Vec2>& centres) {
  constexpr size_t kMostRows = 10;  // an array with more has no rows to speak of
  std::vector<Vec2> points{Vec2::Zero()};
  std::array<std::set<double>, 2> rows;
  for (const Vec2& centre : centres) {
    points[0] += centre / static_cast<double>(centres.size());
    for (int axis = 0; axis < 2; ++axis) rows.at(axis).insert(centre[axis]);
  }
  if (std::max(rows[0].size(), rows[1].size()) > kMostRows) {
    points.insert(points.end(), centres.begin(), centres.end());
    return points;
  }
  for (std::set<double>& levels : rows) {
    const std::vector<double> own(levels.begin(), levels.end());
    for (size_t i = 1; i < own.size(); ++i) levels.insert((own[i - 1] + own[i]) / 2);
  }
  for (const double x : rows[0]) {
    for (const double y : rows[1]) {
      if (const Vec2 point(x, y); (point - points[0]).norm() > kAimError) points.push_back(point);
    }
  }
  return points;
}

/// Keeps the cups that find a flat, level with the nearest such.
void fitToMaterial(const PartProbe& probe, const FaceView& face, double radius, ArrayPlace& place) {
  std::vector<std::pair<Vec2, double>> flats;
  place.point.z() = kInfinity;
  for (const Vec2& centre : place.sealed) {
    const std::optional<double> level = sealingLevel(probe, face.R_OF, centre, radius);
    if (level) place.point.z() = std::min(place.point.z(), flats.emplace_back(centre, *level).second);
  }
  place.sealed.clear();
  for (const auto& [centre, level] : flats) {
    if (level < place.point.z() + kLipReach) place.sealed.push_back(centre);
  }
  place.rate(face, radius);
}

/// The best few at one turn. Without a probe, the face is all of the bounding box's.
std::vector<ArrayPlace> arrayPlaces(const FaceView& face, const PartProbe* probe, const std::vector<Vec2>& centres,
                                    double radius, int turn) {
  constexpr size_t kMostProbed = 6;  // each takes 65 rays a cup
  constexpr size_t kMostKept = 3;    // in case the tool has no room at the best
  const Eigen::Matrix2d R = cupTurn(turn).topLeftCorner<2, 2>();
  const Vec2 halfRoom = face.box.sizes().head<2>() / 2 - Vec2::Constant(radius + kAimError);
  std::vector<ArrayPlace> places;
  for (const Vec2& balance : balancePoints(centres)) {
    ArrayPlace& place = places.emplace_back(ArrayPlace{.turn = turn});
    place.point << face.com.head<2>() - R * balance, face.box.min().z();
    for (const Vec2& centre : centres) {
      const Vec2 onFace = place.point.head<2>() + R * centre;
      if (((onFace - face.box.center().head<2>()).cwiseAbs() - halfRoom).maxCoeff() <= 0)
        place.sealed.push_back(onFace);
    }
    place.rate(face, radius);
  }
  const auto keepBest = [&](size_t count) {
    std::erase_if(places, [](const ArrayPlace& place) { return place.sealed.empty(); });
    std::ranges::stable_sort(places, {}, &ArrayPlace::load);
    places.resize(std::min(places.size(), count));
  };
  if (probe != nullptr) {
    keepBest(kMostProbed);
    for (ArrayPlace& place : places) fitToMaterial(*probe, face, radius, place);
  }
  keepBest(kMostKept);
  return places;
}

}  // namespace

std::vector<Grasp> cupGrasps(const CellBody& part, double radius) {
  constexpr double kOffCentreCost = 0.5;  // at half the part's diagonal; still better than coming from the side
  const Shape& first = part.collisions[0].shape;
  std::optional<PartProbe> probe;
  if (part.collisions.size() > 1 || std::holds_alternative<MeshShape>(first)) probe.emplace(part.collisions);
  std::vector<Grasp> all;
  for (const Mat3& R_OF : flatFaceAxes(part.collisions)) {
    const FaceView face(part, R_OF);
    if (face.box.sizes().head<2>().minCoeff() < 2 * radius) continue;
    const Vec3 centred(face.com.x(), face.com.y(), face.box.min().z());
    for (const Vec3& point : probe ? sealingPoints(*probe, R_OF, face.box, face.com, radius) : std::vector{centred}) {
      const double offCentre = 2 * (point - face.com).head<2>().norm() / face.box.sizes().head<2>().norm();
      for (int turn = 0; turn < kCupTurns; ++turn) all.push_back(face.graspAt(point, turn, kOffCentreCost * offCentre));
    }
  }
  return all;
}

std::vector<Grasp> cupArrayGrasps(const CellBody& part, const std::vector<Vec2>& centres, double radius) {
  constexpr double kWeakHoldCost = 0.85;  // of one that bears nothing; still better than coming from the side
  constexpr double kDiagonalCost = 0.15;  // the plate's corners stand out over the neighbours
  std::optional<PartProbe> probe;
  if (part.collisions.size() > 1 || !std::holds_alternative<Box>(part.collisions[0].shape))
    probe.emplace(part.collisions);
  std::vector<Grasp> all;
  for (const Mat3& R_OF : flatFaceAxes(part.collisions)) {
    const FaceView face(part, R_OF);
    std::vector<ArrayPlace> places;
    for (int turn = 0; turn < kCupTurns; ++turn)
      std::ranges::move(arrayPlaces(face, probe ? &*probe : nullptr, centres, radius, turn),
                        std::back_inserter(places));
    std::ranges::stable_sort(places, {}, &ArrayPlace::load);
    for (const ArrayPlace& place : places) {
      const double cost = kWeakHoldCost * (1 - places[0].load / place.load) + (place.turn % 2 == 0 ? 0 : kDiagonalCost);
      all.push_back(face.graspAt(place.point, place.turn, cost));
    }
  }
  return all;
}

}  // namespace workcell
