#include "model/solid/convex_hull.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

namespace workcell {
namespace {

using GridPoint = Eigen::Matrix<int64_t, 3, 1>;

constexpr double kGridSteps = 1 << 20;  // the most for which a triple product fits in 64 bits

class Quickhull {
 public:
  /// `seed` is a tetrahedron whose last corner lies behind its first three.
  Quickhull(std::span<const Vec3> points, const Bounds& box, const std::array<int, 4>& seed, double slack)
      : points_(points), origin_(box.min()), step_(box.sizes().maxCoeff() / kGridSteps) {
    grid_.reserve(points.size());
    for (const Vec3& point : points) grid_.emplace_back((((point - origin_) / step_).array() + 0.5).cast<int64_t>());
    const auto [a, b, c, d] = seed;
    addFacet({a, b, c}, {1, 2, 3});
    addFacet({b, a, d}, {0, 3, 2});
    addFacet({c, b, d}, {0, 1, 3});
    addFacet({a, c, d}, {0, 2, 1});
    if (height(facets_[0], d) >= 0) {  // a needle, which the grid has flattened
      facets_.clear();
      return;
    }
    for (int i = 0; i < std::ssize(points); ++i) assign(i, 0);
    for (size_t i = 0; i < facets_.size(); ++i) {
      const Facet& facet = facets_[i];
      if (facet.removed || facet.outside.empty()) continue;
      if (static_cast<double>(facet.farthestHeight) * step_ > slack * facet.normal.cast<double>().norm())
        addVertex(facet.farthest, static_cast<int>(i));
    }
  }

  ConvexHull hull() const {
    ConvexHull hull;
    std::map<int, int> numbers;
    for (const Facet& facet : facets_) {
      if (facet.removed) continue;
      std::array<int, 3>& face = hull.faces.emplace_back();
      for (int k = 0; k < 3; ++k) {
        const auto [entry, isNew] = numbers.try_emplace(facet.corners[k], hull.vertices.size());
        if (isNew) hull.vertices.push_back(points_[facet.corners[k]]);
        face[k] = entry->second;
      }
      hull.planes.emplace_back(facet.normal.cast<double>().normalized(),
                               Vec3(origin_ + step_ * grid_[facet.corners[0]].cast<double>()));
    }
    return hull;
  }

 private:
  struct Facet {
    std::array<int, 3> corners;
    std::array<int, 3> neighbours;  ///< across the edge that starts at each corner
    GridPoint normal;
    std::vector<int> outside;
    int farthest = 0;
    int64_t farthestHeight = 0;
    bool removed = false;
  };

  int64_t height(const Facet& facet, int point) const {
    return facet.normal.dot(grid_[point] - grid_[facet.corners[0]]);
  }

  void addFacet(const std::array<int, 3>& corners, const std::array<int, 3>& neighbours) {
    const GridPoint& first = grid_[corners[0]];
    facets_.push_back({corners, neighbours, (grid_[corners[1]] - first).cross(grid_[corners[2]] - first)});
  }

  /// To the facet, from `first` on, that it is farthest outside of.
  void assign(int point, size_t first) {
    Facet* best = nullptr;
    double bestSquared = 0;
    for (Facet& facet : std::span(facets_).subspan(first)) {
      const auto above = static_cast<double>(height(facet, point));
      if (above <= 0) continue;
      const double squared = square(above) / facet.normal.cast<double>().squaredNorm();
      if (squared > bestSquared) std::tie(best, bestSquared) = std::pair(&facet, squared);
    }
    if (best == nullptr) return;
    best->outside.push_back(point);
    if (height(*best, point) > best->farthestHeight)
      std::tie(best->farthest, best->farthestHeight) = std::pair(point, height(*best, point));
  }

  /// Replaces the facets that the point sees by a cone from it to their horizon.
  void addVertex(int point, int seen) {
    const size_t firstNew = facets_.size();
    std::vector<int> visible{seen};
    std::map<int, int> startingAt;
    facets_[seen].removed = true;
    for (size_t i = 0; i < visible.size(); ++i) {
      for (int k = 0; k < 3; ++k) {
        const int other = facets_[visible[i]].neighbours[k];
        if (facets_[other].removed) continue;
        if (height(facets_[other], point) > 0) {
          facets_[other].removed = true;
          visible.push_back(other);
          continue;
        }
        const int from = facets_[visible[i]].corners[k];
        const int to = facets_[visible[i]].corners[(k + 1) % 3];
        const auto edge = std::ranges::find(facets_[other].corners, to) - facets_[other].corners.begin();
        facets_[other].neighbours[edge] = startingAt[from] = static_cast<int>(facets_.size());
        addFacet({from, to, point}, {other, 0, 0});
      }
    }
    for (size_t i = firstNew; i < facets_.size(); ++i) {
      const int next = startingAt.at(facets_[i].corners[1]);
      facets_[i].neighbours[1] = next;
      facets_[next].neighbours[2] = static_cast<int>(i);
    }
    for (const int old : visible) {
      for (const int orphan : std::exchange(facets_[old].outside, {})) assign(orphan, firstNew);
    }
  }

  std::span<const Vec3> points_;
  Vec3 origin_;
  double step_;
  std::vector<GridPoint> grid_;
  std::vector<Facet> facets_;
};

template <class Measure>
int farthestBy(std::span<const Vec3> points, Measure measure) {
  std::pair best(0, -kInfinity);
  for (int i = 0; i < std::ssize(points); ++i) {
    if (const double value = measure(points[i]); value > best.second) best = {i, value};
  }
  return best.first;
}

std::vector<Vec3> scaledCorners(const Surface& surface, const Vec3& scale) {
  std::vector<Vec3> corners;
  corners.reserve(surface.vertices.size());
  for (const Vertex& vertex : surface.vertices) corners.emplace_back(vertex.point().cwiseProduct(scale));
  return corners;
}

}  // namespace

ConvexHull convexHull(std::span<const Vec3> points, double slack) {
  constexpr double kFlatThickness = 1e-5;   // m
  constexpr double kLeastStepsThick = 16;   // so that rounding to the grid leaves a volume
  constexpr double kMostSlackShare = 0.02;  // of the thickness, or a thin piece would lose its outline
  if (points.empty()) return {};
  Bounds box;
  for (const Vec3& point : points) box.extend(point);
  // Far from the origin, a slab thinner than the spacing of doubles would be as flat as its points.
  const double spacing = std::numeric_limits<double>::epsilon() * box.center().cwiseAbs().maxCoeff();
  const double step = std::max(box.sizes().maxCoeff() / kGridSteps, spacing);
  const double thinnest = std::max(kFlatThickness, kLeastStepsThick * step);
  const int a = farthestBy(points, [&](const Vec3& p) { return (p - box.center()).squaredNorm(); });
  const int b = farthestBy(points, [&](const Vec3& p) { return (p - points[a]).squaredNorm(); });
  const Vec3 along = (points[b] - points[a]).normalized();
  const int c = farthestBy(points, [&](const Vec3& p) { return along.cross(p - points[a]).squaredNorm(); });
  const Vec3 across = along.cross(points[c] - points[a]);
  if (!(across.norm() > thinnest)) return {};
  const Vec3 normal = across.normalized();
  const int d = farthestBy(points, [&](const Vec3& p) { return std::abs(normal.dot(p - points[a])); });
  const double height = normal.dot(points[d] - points[a]);
  if (std::abs(height) < thinnest / 4) {
    std::vector<Vec3> slab;
    for (const Vec3& point : points) {
      for (const double side : {-0.5, 0.5}) slab.emplace_back(point + side * thinnest * normal);
    }
    return convexHull(slab, slack);
  }
  const std::array seed = height < 0 ? std::array{a, b, c, d} : std::array{b, a, c, d};
  return Quickhull(points, box, seed, std::min(slack, kMostSlackShare * std::abs(height))).hull();
}

ConvexHull convexHull(const MeshShape& shape) {
  std::vector<Vec3> points;
  for (const Surface& surface : shape.mesh->surfaces) {
    for (const Vertex& vertex : surface.vertices) points.emplace_back(vertex.point().cwiseProduct(shape.scale));
  }
  return convexHull(points);
}

std::vector<std::vector<Vec3>> cornersOfPieces(const MeshShape& shape) {
  std::vector<std::vector<Vec3>> corners;
  if (!shape.pieces) {
    for (ConvexHull& whole : hullsOfPieces(shape)) corners.push_back(std::move(whole.vertices));
    return corners;
  }
  for (const Surface& piece : shape.pieces->surfaces) corners.push_back(scaledCorners(piece, shape.scale));
  return corners;
}

std::vector<ConvexHull> hullsOfPieces(const MeshShape& shape) {
  std::vector<ConvexHull> hulls;
  if (!shape.pieces) {
    if (ConvexHull whole = convexHull(shape); !whole.faces.empty()) hulls.push_back(std::move(whole));
    return hulls;
  }
  for (const Surface& piece : shape.pieces->surfaces) {
    ConvexHull& hull = hulls.emplace_back(ConvexHull{scaledCorners(piece, shape.scale)});
    for (size_t i = 0; i + 2 < piece.indices.size(); i += 3) {
      std::copy_n(&piece.indices[i], 3, hull.faces.emplace_back().begin());
      if (shape.scale.prod() < 0) std::ranges::reverse(hull.faces.back());
    }
  }
  return hulls;
}

}  // namespace workcell
