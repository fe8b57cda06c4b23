#include "robot/tools/finger_grasps.hpp"

#include "robot/tools/part_probe.hpp"

namespace workcell {
namespace {

/// The grasp frame's axes in the part's frame, for each way to come in and to close.
std::vector<Mat3> graspAxes(const Geometries& shapes, const Vec3& facing) {
  std::vector<Mat3> all;
  const auto add = [&](const Vec3& approach, const Vec3& across) {
    for (const double side : {1.0, -1.0}) all.emplace_back() << side * across.cross(approach), side * across, approach;
  };
  const Mat3 R = shapes.size() == 1 ? shapes[0].pose.R : Mat3::Identity();
  for (int axis = 0; axis < 3; ++axis) {
    for (const int other : {1, 2}) {
      add(R.col(axis), R.col((axis + other) % 3));
      add(-R.col(axis), R.col((axis + other) % 3));
    }
  }
  if (shapes.size() > 1 || !std::holds_alternative<Cylinder>(shapes[0].shape)) return all;

  // A cylinder's own x and y mean nothing, so its grasps also go round from where the tool comes.
  const Vec3 local = R.transpose() * facing;
  const double start = std::atan2(local.y(), local.x());
  constexpr int kAround = 16;
  for (int i = 0; i < kAround; ++i) {
    const double angle = start + 2 * kPi * i / kAround;
    const Vec3 radial = R * Vec3(std::cos(angle), std::sin(angle), 0);
    add(radial, R.col(2).cross(radial));
    if (i >= kAround / 2) continue;
    add(R.col(2), radial);
    add(-R.col(2), radial);
  }
  return all;
}

constexpr double kLeastRoom = 0.002;
constexpr double kShallowDepth = 0.6;      // of the deepest grasp, for where that one does not fit
constexpr double kShallowCost = 0.3;       // still better than coming from the side
constexpr double kFullOpeningCost = 0.05;  // breaks ties in favour of the narrow way

/// A part in the axes of a grasp: the tool comes along z and closes along y.
struct GraspView {
  GraspView(const Geometries& shapes, const Vec3& com_O, const Mat3& axes)
      : R_OG(axes), box(bounds(shapes, Pose{axes.transpose()})), com(axes.transpose() * com_O) {}

  Mat3 R_OG;
  Bounds box;
  Vec3 com;
};

bool fitsBetween(const Fingers& fingers, double width) {
  return width <= fingers.jaw(0).gap - kLeastRoom && width >= fingers.jaw(1).gap;
}

/// The pads' middle goes to the centre of mass, short of the part's far side and of the palm.
double deepestGrasp(const Fingers& fingers, const GraspView& view, double width) {
  constexpr double kPalmRoom = 0.005;
  constexpr double kSupportRoom = 0.006;  // between the fingertips and what the part stands on
  constexpr double kThinPartDepth = 0.7;  // of a part too thin to leave that much
  constexpr double kDeepestInPads = 1.5;  // pad lengths
  constexpr double kTipRadius = 0.002;  // m; jaws that swing pinch with their tips, and a part above those would topple
  const Fingers::Jaw jaw = fingers.jaw(fingers.closureAtGap(width));
  const double height = view.box.sizes().z();
  const double ideal = view.com.z() - view.box.min().z() + (fingers.swings() ? kTipRadius : jaw.padLength / 2);
  return std::min({ideal, std::max(height - kSupportRoom, kThinPartDepth * height), kDeepestInPads * jaw.padLength,
                   jaw.tip.z() - fingers.palm() - kPalmRoom});
}

/// `tip` is midway between the fingertips.
Grasp graspAt(const Fingers& fingers, const GraspView& view, const Vec3& tip, double width, double cost) {
  const Fingers::Jaw jaw = fingers.jaw(fingers.closureAtGap(width));
  const Pose X_OT{view.R_OG * fingers.axes().transpose(), view.R_OG * (tip - jaw.tip)};
  const double depth = tip.z() - view.box.min().z();
  const Vec3 centre = fingers.axes() * (jaw.tip - Vec3(0, 0, std::min(depth, jaw.padLength) / 2));
  return {X_OT, fingers.axes().col(2), depth, width, cost + kFullOpeningCost * width / fingers.jaw(0).gap, centre};
}

/// A share of the deepest grasp's depth, and what it costs.
using GraspDepths = std::vector<std::pair<double, double>>;
// The last is by the fingertips, for a part that sits deep in a nest; it comes after the firm ones from the side.
const GraspDepths kSquareDepths{{1, 0}, {kShallowDepth, kShallowCost}, {0.35, 1.35}};

/// Across the whole of the view's box.
std::vector<Grasp> boxGrasps(const Fingers& fingers, const GraspView& view, const GraspDepths& depths) {
  const double width = view.box.sizes().y();
  const double deepest = fitsBetween(fingers, width) ? deepestGrasp(fingers, view, width) : 0;
  std::vector<Grasp> grasps;
  if (deepest <= 0) return grasps;
  for (const auto& [share, cost] : depths) {
    const Vec3 tip(view.com.x(), view.box.center().y(), view.box.min().z() + share * deepest);
    grasps.push_back(graspAt(fingers, view, tip, width, cost));
  }
  return grasps;
}

/// What the pads could close on with their tips at this x and z: all the material between them, or one wall of it.
std::vector<PartProbe::Span> clampableSpans(const PartProbe& probe, const GraspView& view, double x, double z,
                                            double padLength) {
  constexpr double kHalfPadWidth = 0.008;  // m; of a small gripper, and so of the middle of any other
  constexpr double kFingerRoom = 0.012;    // m; no finger fits a narrower hollow
  constexpr double kSquareSlope = 0.27;    // tan 15°; pads would push a steeper face out sideways
  constexpr int kRows = 8;
  const double reach = std::min(padLength, z - view.box.min().z());
  const auto spansInColumn = [&](double across) {
    std::vector<PartProbe::Span> all;
    for (int row = 0; row < kRows; ++row) {
      const Vec3 point(x + across, 0, z - reach * (row + 0.5) / kRows);
      std::ranges::copy(probe.spans(view.R_OG * point, view.R_OG.col(1)), std::back_inserter(all));
    }
    return all;
  };
  const std::array columns{spansInColumn(0), spansInColumn(-kHalfPadWidth), spansInColumn(kHalfPadWidth)};
  std::vector<PartProbe::Span> all;
  for (const auto& column : columns) all.insert(all.end(), column.begin(), column.end());
  std::ranges::sort(all, {}, &PartProbe::Span::from);
  std::vector<PartProbe::Span> walls;
  for (const PartProbe::Span& span : all) {
    if (walls.empty() || span.from > walls.back().to + kFingerRoom) walls.push_back(span);
    walls.back().to = std::max(walls.back().to, span.to);
  }
  if (walls.size() > 1) walls.insert(walls.begin(), {walls.front().from, walls.back().to});

  // A pad must bear with its middle, or with both its edges.
  const auto bears = [&](double PartProbe::Span::*side, double level) {
    const auto reaches = [&](const std::vector<PartProbe::Span>& column) {
      return std::ranges::any_of(
          column, [&](const PartProbe::Span& it) { return std::abs(it.*side - level) < kSquareSlope * kHalfPadWidth; });
    };
    return reaches(columns[0]) || (reaches(columns[1]) && reaches(columns[2]));
  };
  std::erase_if(walls, [&](const PartProbe::Span& wall) {
    return !bears(&PartProbe::Span::from, wall.from) || !bears(&PartProbe::Span::to, wall.to);
  });
  return walls;
}

/// The few that are nearest to the centre of mass; each that fails costs the planner time.
void addMaterialGrasps(const Fingers& fingers, const PartProbe& probe, const GraspView& view,
                       std::vector<Grasp>& grasps) {
  constexpr int kSteps = 12;              // to each side of the centre of mass
  constexpr size_t kMostKept = 2;         // at each depth
  constexpr double kOffCentreCost = 0.5;  // at half the part's diagonal; still better than coming from the side
  const double pitch = std::max(view.box.max().x() - view.com.x(), view.com.x() - view.box.min().x()) / (kSteps + 0.5);
  const double widest = std::clamp(view.box.sizes().y(), fingers.jaw(1).gap, fingers.jaw(0).gap);
  // The palm is nearest at one end of the stroke.
  const double deepest = std::min(deepestGrasp(fingers, view, widest), deepestGrasp(fingers, view, fingers.jaw(1).gap));
  if (deepest <= 0) return;
  for (const double depth : {deepest, kShallowDepth * deepest}) {
    std::vector<Grasp> found;
    for (int step = -kSteps; step <= kSteps; ++step) {
      const double x = view.com.x() + step * pitch;
      const double z = view.box.min().z() + depth;
      for (const auto& [from, to] : clampableSpans(probe, view, x, z, fingers.jaw(0).padLength)) {
        if (!fitsBetween(fingers, to - from)) continue;
        const Vec3 tip(x, (from + to) / 2, z);
        const double offCentre = 2 * (tip - view.com).head<2>().norm() / view.box.sizes().head<2>().norm();
        found.push_back(
            graspAt(fingers, view, tip, to - from, (depth < deepest ? kShallowCost : 0) + kOffCentreCost * offCentre));
      }
    }
    std::ranges::stable_sort(found, {}, &Grasp::cost);
    std::copy_n(found.begin(), std::min(kMostKept, found.size()), std::back_inserter(grasps));
  }
}

/// For a grasp of `boxGrasps` on a part of several shapes: how far the pads may open about the material that they are
/// to close on, before they reach more of it. None if they would not close on it, at about the box's width.
std::optional<double> roomRound(const Fingers& fingers, const PartProbe& probe, const GraspView& view,
                                const Grasp& grasp) {
  constexpr double kOffCentre = 0.002;  // m by which the pads may push the part over
  const double middle = view.box.center().y();
  const auto walls =
      clampableSpans(probe, view, view.com.x(), view.box.min().z() + grasp.depth, fingers.jaw(0).padLength);
  const auto wall = std::ranges::find_if(walls, [&](const PartProbe::Span& it) {
    return std::abs((it.from + it.to) / 2 - middle) < kOffCentre && it.to - it.from < grasp.width + kLeastRoom;
  });
  if (wall == walls.end()) return std::nullopt;
  double room = kInfinity;
  for (const PartProbe::Span& other : walls) {
    if (other.from > wall->to) room = std::min(room, 2 * (other.from - middle));
    if (other.to < wall->from) room = std::min(room, 2 * (middle - other.to));
  }
  return room;
}

/// On one shape of a part, such as a bottle's neck or a pan's handle, as near to the centre of mass as that allows.
void addShapeGrasps(const Fingers& fingers, const PartProbe& probe, const CellBody& part, const Geometry& shape,
                    const Vec3& facing, std::vector<Grasp>& grasps) {
  constexpr double kShapeCost = 0.15;  // the whole part is better where it fits
  constexpr double kLeverCost = 1;     // for a centre of mass that is beside the pads by half the part's diagonal
  const Geometries alone{shape};
  const double reach = bounds(part.collisions).sizes().norm() / 2;
  for (const Mat3& R_OG : graspAxes(alone, facing)) {
    GraspView view(alone, part.inertia.com, R_OG);
    const Vec3 com = view.com;
    const Vec3 inset = (view.box.sizes() / 2).cwiseMin(fingers.jaw(0).padLength / 2);
    view.com = com.cwiseMax(view.box.min() + inset).cwiseMin(view.box.max() - inset);
    for (Grasp& grasp : boxGrasps(fingers, view, kSquareDepths)) {
      const std::optional<double> room = roomRound(fingers, probe, view, grasp);
      if (!room) continue;
      grasp.room = *room;
      grasp.cost +=
          kShapeCost + kLeverCost * std::hypot(com.x() - view.com.x(), com.y() - view.box.center().y()) / reach;
      grasps.push_back(grasp);
    }
  }
}

/// Over an edge, with the pads flat on the two faces at its ends. The same grasp then serves for a quarter turn of the
/// part on a table, and reaches into a corner. They come after all that are square, from the side too.
void addTiltedGrasps(const Fingers& fingers, const CellBody& part, std::vector<Grasp>& grasps) {
  const GraspDepths depths{{1, 1.2}, {0.8, 1.35}, {kShallowDepth, 1.5}};
  const Mat3 R = part.collisions.size() == 1 ? part.collisions[0].pose.R : Mat3::Identity();
  for (int axis = 0; axis < 3; ++axis) {
    for (const double angle : {45, 135, 225, 315}) {
      const Vec3 approach =
          std::cos(angle * kDegree) * R.col((axis + 1) % 3) + std::sin(angle * kDegree) * R.col((axis + 2) % 3);
      for (const double side : {1.0, -1.0}) {
        Mat3 R_OG;
        R_OG << side * R.col(axis).cross(approach), side * R.col(axis), approach;
        std::ranges::move(boxGrasps(fingers, {part.collisions, part.inertia.com, R_OG}, depths),
                          std::back_inserter(grasps));
      }
    }
  }
}

/// The largest few: each gives up to a hundred grasps.
Geometries largestShapes(Geometries shapes) {
  constexpr size_t kMostShapes = 8;
  std::ranges::stable_sort(shapes, std::greater(), [](const Geometry& shape) { return bounds(shape).volume(); });
  shapes.resize(std::min(shapes.size(), kMostShapes));
  return shapes;
}

}  // namespace

std::vector<Grasp> fingerGrasps(const Fingers& fingers, const CellBody& part, const Vec3& facing) {
  constexpr double kUnevenCost = 1;  // the pads meet some other shape than those that give the part its width
  const bool hollow = PartProbe::isNeededFor(part.collisions);
  const bool compound = part.collisions.size() > 1;
  std::optional<PartProbe> probe;
  if (hollow || compound) probe.emplace(part.collisions);
  std::vector<Grasp> grasps;
  for (const Mat3& R_OG : graspAxes(part.collisions, facing)) {
    const GraspView view(part.collisions, part.inertia.com, R_OG);
    if (hollow) {
      addMaterialGrasps(fingers, *probe, view, grasps);
      continue;
    }
    for (Grasp& grasp : boxGrasps(fingers, view, kSquareDepths)) {
      if (compound && !roomRound(fingers, *probe, view, grasp)) grasp.cost += kUnevenCost;
      grasps.push_back(grasp);
    }
  }
  if (compound) {
    for (const Geometry& shape : largestShapes(part.collisions))
      addShapeGrasps(fingers, *probe, part, shape, facing, grasps);
  }
  if (!hollow) addTiltedGrasps(fingers, part, grasps);
  return grasps;
}

}  // namespace workcell
