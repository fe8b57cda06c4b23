#include "model/solid/concavity.hpp"

#include <algorithm>
#include <span>

namespace workcell {
namespace {

constexpr double kLeastConcavity = 2e-5;  // m; no search is spent on less

class ConcavitySearch {
 public:
  ConcavitySearch(const MeshSolid& solid, const ConvexHull& hull) : solid_(solid), hull_(hull) {
    for (const Vec3& vertex : hull.vertices) middle_ += vertex / hull.vertices.size();
  }

  const Concavity& deepest() const { return deepest_; }

  bool tryPoint(const Vec3& point) {
    const double toBeat = std::max(deepest_.depth, kLeastConcavity);
    const Vec3 nearest = solid_.nearestPoint(point, toBeat);
    const double depth = (nearest - point).norm();
    // A face of the hull may lie in the cap of a hole, where inside and outside cannot be told apart.
    if (depth <= toBeat || solid_.contains(point + kLeastConcavity * (middle_ - point).normalized())) return false;
    deepest_ = {depth, point, nearest};
    return true;
  }

  /// Every hollow has a wall, however small its opening in the hull is.
  void tryBefore(const SurfacePoint& wall, const Vec3& direction) {
    double exit = kInfinity;
    for (const Plane& plane : hull_.planes) {
      const double rate = plane.normal().dot(direction);
      if (rate > 0) exit = std::min(exit, -plane.signedDistance(wall.position) / rate);
      if (exit <= deepest_.depth) return;
    }
    crossings_.clear();
    solid_.surface().addCrossings(wall.position, direction, kLeastConcavity, crossings_);
    double opposite = kInfinity;
    for (const Crossing& crossing : crossings_) opposite = std::min(opposite, crossing.t);
    const double reach = std::min(exit, opposite / 2);
    const Vec3 point = wall.position + reach * direction;
    if (reach > deepest_.depth && isInHull(point)) tryPoint(point);
  }

  /// Steps towards vertices, which never leaves the hull.
  void climb(Random& random) {
    constexpr int kSteps = 60;
    constexpr double kShrink = 0.9;  // after a step that gains nothing
    double length = deepest_.depth;
    for (int i = 0; i < kSteps && length > 0; ++i) {
      const Vec3 way = hull_.vertices[random.index(hull_.vertices.size())] - deepest_.point;
      const bool gains = tryPoint(deepest_.point + std::min(1.0, length / way.norm()) * way);
      length = gains ? deepest_.depth : kShrink * length;
    }
  }

 private:
  bool isInHull(const Vec3& point) const {
    return std::ranges::all_of(hull_.planes,
                               [&](const Plane& plane) { return plane.signedDistance(point) < kLeastConcavity; });
  }

  const MeshSolid& solid_;
  const ConvexHull& hull_;
  Vec3 middle_ = Vec3::Zero();
  Concavity deepest_;
  std::vector<Crossing> crossings_;
};

}  // namespace

Concavity measureConcavity(const MeshSolid& solid, const ConvexHull& hull, std::span<const SurfacePoint> samples,
                           int count, Random& random, double enough) {
  if (hull.faces.empty()) return {};
  ConcavitySearch search(solid, hull);
  std::vector<Triangle> faces;
  std::vector<double> areaUpTo;
  for (const auto& [a, b, c] : hull.faces) {
    faces.push_back({hull.vertices[a], hull.vertices[b], hull.vertices[c]});
    areaUpTo.push_back((areaUpTo.empty() ? 0 : areaUpTo.back()) + areaNormal(faces.back()).norm());
  }
  for (int i = 0; i < count && search.deepest().depth <= enough; ++i) {
    const auto byArea = std::ranges::lower_bound(areaUpTo, random.uniform(0, areaUpTo.back())) - areaUpTo.begin();
    // A hull's edges bridge a hollow, and are where it is deepest if it is open at the sides.
    const Triangle& any = faces[random.index(faces.size())];
    const int edge = random.index(3);
    search.tryPoint(i % 3 == 0 ? Vec3((any[edge] + any[(edge + 1) % 3]) / 2) : randomPointOn(faces[byArea], random));
  }
  for (const SurfacePoint& sample : samples) {
    if (search.deepest().depth > enough) return search.deepest();
    search.tryBefore(sample, sample.normal);
    if (solid.isSheet()) search.tryBefore(sample, -sample.normal);
  }
  search.climb(random);
  return search.deepest();
}

}  // namespace workcell
