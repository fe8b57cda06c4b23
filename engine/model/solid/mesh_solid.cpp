#include "model/solid/mesh_solid.hpp"

#include <algorithm>

#include "model/solid/mesh_repair.hpp"

namespace workcell {
namespace {

/// The zeroth, first and second moments of mass about some point.
struct MassMoments {
  double mass = 0;
  Vec3 first = Vec3::Zero();
  Mat3 second = Mat3::Zero();

  /// Even mass over the segment, triangle or tetrahedron with these corners.
  template <int Corners>
  void addSimplex(double share, const Eigen::Matrix<double, 3, Corners>& corners) {
    const Vec3 sum = corners.rowwise().sum();
    mass += share;
    first += share / Corners * sum;
    second += share / (Corners * (Corners + 1)) * (corners * corners.transpose() + sum * sum.transpose());
  }

  Inertia inertia(const Vec3& about) const {
    if (!(mass > 0)) return {};
    const Mat3 spread = second - first * first.transpose() / mass;
    return {mass, about + first / mass, spread.trace() * Mat3::Identity() - spread};
  }
};

struct SurveyLine {
  Vec3 origin;
  Vec3 direction;
  double area;  ///< across it, of the bundle that it is drawn from
};

/// Lines that cover a box evenly from three directions, none of which lies in a face of a usual part.
SurveyLine surveyLine(const Bounds& box, int index) {
  constexpr std::array kStrides{0.7548776662466927, 0.5698402909980532};  // of the R2 low-discrepancy sequence
  constexpr std::array kSlopes{0.3183, 0.2171};
  const int axis = index % 3;
  SurveyLine line{box.center(), Vec3::Unit(axis), 1};
  // A flat box still needs a bundle with some width.
  const Vec3 sizes = box.sizes().cwiseMax(1e-3 * box.sizes().maxCoeff());
  const int number = index / 3;
  for (int k = 0; k < 2; ++k) {
    const int across = (axis + 1 + k) % 3;
    const double width = (1 + kSlopes[k]) * sizes[across];
    line.direction[across] = kSlopes[k] * sizes[across] / sizes[axis];
    line.origin[across] += width * (std::fmod(0.5 + number * kStrides[k], 1.0) - 0.5);
    line.area *= width;
  }
  return line;
}

/// Calls `visit(from, to, winding number)` between one crossing and the next. Returns the winding number at the end.
template <class Visit>
int forEachStretch(std::vector<Crossing> crossings, Visit visit) {
  std::ranges::sort(crossings, {}, [](const Crossing& it) { return std::pair(it.t, it.enters); });
  int winding = 0;
  for (size_t i = 0; i < crossings.size(); ++i) {
    if (winding != 0) visit(crossings[i - 1].t, crossings[i].t, winding);
    winding += crossings[i].enters ? 1 : -1;
  }
  return winding;
}

int netCrossings(const std::vector<Crossing>& crossings) {
  return static_cast<int>(2 * std::ranges::count(crossings, true, &Crossing::enters) - std::ssize(crossings));
}

}  // namespace

MeshSolid::MeshSolid(const MeshShape& shape) {
  constexpr double kSheetShare = 0.14;     // a cube that lacks a triangle has 0.09, and one that lacks a side 0.2
  constexpr double kCrackShare = 0.005;    // below this the holes are cracks between patches, and no use to cap
  constexpr double kOverlapShare = 0.001;  // of the volume; less is not worth giving up the exact inertia for
  RepairedMesh repaired = repairMesh(shape);
  surface_ = TriangleTree(std::move(repaired.surface));
  if (surface_.triangles().empty()) return;
  Survey found = survey();
  sheet_ = found.openShare > kSheetShare || found.insideLength == 0;
  if (sheet_) return;
  if (found.openShare > kCrackShare) {
    caps_ = TriangleTree(std::move(repaired.caps));
    found = survey();
  } else {
    leaks_ = !repaired.caps.empty();
  }
  overlaps_ = found.overlapLength > kOverlapShare * found.insideLength;
}

std::vector<Crossing> MeshSolid::crossings(const Vec3& origin, const Vec3& direction, double from) const {
  std::vector<Crossing> all;
  surface_.addCrossings(origin, direction, from, all);
  caps_.addCrossings(origin, direction, from, all);
  return all;
}

MeshSolid::Survey MeshSolid::survey() const {
  constexpr int kLines = 1500;  // finds the open share to about 0.01
  Survey found;
  double count = 0;
  double unpaired = 0;
  for (int i = 0; i < kLines; ++i) {
    const SurveyLine line = surveyLine(surface_.box(), i);
    std::vector<Crossing> all = crossings(line.origin, line.direction, -kInfinity);
    count += line.area * static_cast<double>(all.size());
    unpaired += line.area * std::abs(netCrossings(all));
    if (netCrossings(all) != 0) continue;
    forEachStretch(std::move(all), [&](double from, double to, int winding) {
      found.insideLength += line.area * (to - from);
      found.overlapLength += winding == 1 ? 0 : line.area * (to - from);
    });
  }
  found.openShare = count > 0 ? unpaired / count : 1;
  return found;
}

bool MeshSolid::contains(const Vec3& point) const {
  if (sheet_ || !surface_.box().contains(point)) return false;
  const auto windsAround = [&](const Vec3& direction) { return netCrossings(crossings(point, direction, 0)) != 0; };
  // The directions lie in no face of a usual part. One ray may leave through a crack, but hardly two.
  const bool first = windsAround({0.5377, 0.3188, 0.7806});
  if (!leaks_ || first == windsAround({-0.8091, 0.4513, -0.3763})) return first;
  return windsAround({0.2719, -0.8923, -0.3604});
}

Vec3 MeshSolid::nearestPoint(const Vec3& point, double nearEnough) const {
  constexpr double kBeyondCap = 3e-5;  // m; more than a file's rounding
  Vec3 onSurface = surface_.nearestPoint(point, nearEnough);
  if (caps().empty() || (onSurface - point).norm() <= nearEnough) return onSurface;
  // A fan over a hole that is not convex also passes through the air.
  const Vec3 toCap = caps_.nearestPoint(point) - point;
  const bool counts =
      toCap.norm() < (onSurface - point).norm() && contains(point + toCap + kBeyondCap * toCap.normalized());
  return counts ? Vec3(point + toCap) : onSurface;
}

/// Each line stands for a thin rod of the material that it passes through.
Inertia MeshSolid::inertiaAlongLines() const {
  constexpr int kLines = 24'000;  // for about 1%, in some tens of milliseconds
  const Vec3 middle = surface_.box().center();
  MassMoments moments;
  for (int i = 0; i < kLines; ++i) {
    const SurveyLine line = surveyLine(surface_.box(), i);
    std::vector<Crossing> all = crossings(line.origin, line.direction, -kInfinity);
    if (netCrossings(all) != 0) continue;
    forEachStretch(std::move(all), [&](double from, double to, int /*winding*/) {
      Eigen::Matrix<double, 3, 2> ends;
      ends << line.origin - middle + from * line.direction, line.origin - middle + to * line.direction;
      moments.addSimplex(line.area * (to - from) / kLines, ends);
    });
  }
  return moments.inertia(middle);
}

Inertia MeshSolid::inertia() const {
  constexpr double kSheetThickness = 0.002;  // m; of a moulded or pressed wall. It matters only where no mass is given
  if (overlaps_) return inertiaAlongLines();
  const Vec3 middle = surface_.box().center();
  MassMoments moments;
  for (const TriangleTree* tree : {&surface_, &caps_}) {
    for (const Triangle& t : tree->triangles()) {
      Eigen::Matrix<double, 3, 4> corners;
      corners << t[0] - middle, t[1] - middle, t[2] - middle, Vec3::Zero();
      if (sheet_) {
        moments.addSimplex<3>(kSheetThickness * areaNormal(t).norm() / 2, corners.leftCols<3>());
      } else {
        moments.addSimplex(corners.leftCols<3>().determinant() / 6, corners);
      }
    }
  }
  return moments.inertia(middle);
}

}  // namespace workcell
