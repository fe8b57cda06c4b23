#include "cell/proximity.hpp"

#include <algorithm>
#include "model/shape_mesh.hpp"
#include "model/solid/shape_points.hpp"

namespace workcell {
namespace {

void keepIfNearer(const Vec3& a, const Vec3& b, Gap& best) {
  if (const double distance = (a - b).norm(); distance < best.distance) best = {distance, a, b};
}

/// Along its normal; none where that misses it.
std::optional<Vec3> footOn(const Triangle& t, const Vec3& point) {
  const Vec3 normal = areaNormal(t);
  for (int i = 0; i < 3; ++i) {
    if ((t[(i + 1) % 3] - t[i]).cross(point - t[i]).dot(normal) < 0) return std::nullopt;
  }
  return point - (point - t[0]).dot(normal) / normal.squaredNorm() * normal;
}

std::optional<Vec3> piercing(const Triangle& t, const Vec3& from, const Vec3& to) {
  const Vec3 normal = areaNormal(t);
  const double before = (from - t[0]).dot(normal);
  const double after = (to - t[0]).dot(normal);
  return before * after < 0 ? footOn(t, from + before / (before - after) * (to - from)) : std::nullopt;
}

/// Of the segments p + s u and q + t v.
void compareEdges(const Vec3& p, const Vec3& u, const Vec3& q, const Vec3& v, Gap& best) {
  const Vec3 w = p - q;
  const double skew = u.cross(v).squaredNorm();
  double s = skew > 0 ? std::clamp((u.dot(v) * v.dot(w) - v.dot(v) * u.dot(w)) / skew, 0.0, 1.0) : 0;
  const double t = std::clamp(v.dot(w + s * u) / v.dot(v), 0.0, 1.0);
  s = std::clamp(u.dot(t * v - w) / u.dot(u), 0.0, 1.0);
  keepIfNearer(p + s * u, q + t * v, best);
}

/// Two triangles are nearest where an edge pierces a face, at a corner over a face, or between two edges.
void compareTriangles(const Triangle& a, const Triangle& b, Gap& best) {
  for (int i = 0; i < 3; ++i) {
    const int next = (i + 1) % 3;
    if (const auto point = piercing(b, a[i], a[next])) return keepIfNearer(*point, *point, best);
    if (const auto point = piercing(a, b[i], b[next])) return keepIfNearer(*point, *point, best);
    if (const auto foot = footOn(b, a[i])) keepIfNearer(a[i], *foot, best);
    if (const auto foot = footOn(a, b[i])) keepIfNearer(*foot, b[i], best);
    for (int j = 0; j < 3; ++j) compareEdges(a[i], a[next] - a[i], b[j], b[(j + 1) % 3] - b[j], best);
  }
}

/// No more than the distance between two boxes, measured along the axes of either.
double gapOfBoxes(const Bounds& a, const Bounds& b, const Pose& X_AB) {
  const Mat3 spread = X_AB.R.cwiseAbs();
  const Vec3 between = X_AB * b.center() - a.center();
  const Vec3 inA = between.cwiseAbs() - (a.sizes() + spread * b.sizes()) / 2;
  const Vec3 inB = (X_AB.R.transpose() * between).cwiseAbs() - (b.sizes() + spread.transpose() * a.sizes()) / 2;
  return std::max(inA.cwiseMax(0).norm(), inB.cwiseMax(0).norm());
}

}  // namespace

BodySurface::BodySurface(const Geometries& shapes) {
  for (const Geometry& geometry : shapes) {
    if (!isLoaded(geometry)) continue;
    const MeshShape shape = shapeAsMesh(geometry.shape);
    const size_t before = triangles_.size();
    for (Triangle t : trianglesOf(*(shape.pieces ? shape.pieces : shape.mesh), shape.scale)) {
      for (Vec3& corner : t) corner = geometry.pose * corner;
      if (std::isnormal(areaNormal(t).squaredNorm())) triangles_.push_back(t);
    }
    if (triangles_.size() > before) samples_.push_back(triangles_.back()[0]);
  }
  if (triangles_.empty()) return;
  nodes_.emplace_back();
  build(0, 0, static_cast<int>(triangles_.size()));
}

BodySurface BodySurface::floor() { return BodySurface({{Box{{4096, 4096, 64}}, translation({0, 0, -32})}}); }

void BodySurface::build(int node, int first, int count) {
  const auto begin = triangles_.begin() + first;
  Bounds box;
  for (const Triangle& t : std::span(begin, count)) box.extend(t[0]).extend(t[1]).extend(t[2]);
  const int child = static_cast<int>(nodes_.size());
  nodes_[node] = {box, count == 1 ? first : child, count == 1};
  if (count == 1) return;
  int axis = 0;
  box.sizes().maxCoeff(&axis);
  const auto middle = [&](const Triangle& t) { return t[0][axis] + t[1][axis] + t[2][axis]; };
  std::ranges::nth_element(begin, begin + count / 2, begin + count, {}, middle);
  nodes_.resize(nodes_.size() + 2);
  build(child, first, count / 2);
  build(child + 1, first + count / 2, count - count / 2);
}

void BodySurface::search(int node, const BodySurface& other, int otherNode, const Pose& X_AB, Gap& best) const {
  const Node& a = nodes_[node];
  const Node& b = other.nodes_[otherNode];
  if (a.isLeaf && b.isLeaf) {
    const Triangle& t = other.triangles_[b.index];
    return compareTriangles(triangles_[a.index], {X_AB * t[0], X_AB * t[1], X_AB * t[2]}, best);
  }
  const bool splitsOwn = b.isLeaf || (!a.isLeaf && a.box.sizes().norm() > b.box.sizes().norm());
  std::array<std::tuple<double, int, int>, 2> pairs;
  for (int i = 0; i < 2; ++i) {
    const int own = splitsOwn ? a.index + i : node;
    const int theirs = splitsOwn ? otherNode : b.index + i;
    pairs[i] = {gapOfBoxes(nodes_[own].box, other.nodes_[theirs].box, X_AB), own, theirs};
  }
  if (pairs[1] < pairs[0]) std::swap(pairs[0], pairs[1]);
  for (const auto& [gap, own, theirs] : pairs) {
    if (gap < best.distance) search(own, other, theirs, X_AB, best);
  }
}

bool BodySurface::encloses(const Vec3& point) const {
  constexpr double kMostlyClosed = 0.75;
  return nodes_[0].box.contains(point) && windingNumber(triangles_, point) > kMostlyClosed;
}

Gap BodySurface::gapTo(const Pose& X_WA, const BodySurface& other, const Pose& X_WB, double below) const {
  const Pose X_AB = X_WA.inverse() * X_WB;
  if (nodes_.empty() || other.nodes_.empty() || gapOfBoxes(nodes_[0].box, other.nodes_[0].box, X_AB) >= below)
    return {};
  Gap best{below};
  search(0, other, 0, X_AB, best);
  for (const Vec3& point : samples_) {
    if (best.distance > 0 && other.encloses(X_AB.inverse() * point)) best = {0, point, point};
  }
  for (const Vec3& point : other.samples_) {
    if (best.distance > 0 && encloses(X_AB * point)) best = {0, X_AB * point, X_AB * point};
  }
  return best.distance < below ? Gap{best.distance, X_WA * best.onFirst, X_WA * best.onSecond} : Gap();
}

}  // namespace workcell
