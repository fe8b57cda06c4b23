#include "model/solid/triangle_tree.hpp"

#include <algorithm>
#include <numeric>
#include <span>

namespace workcell {
namespace {

constexpr int kTrianglesInLeaf = 4;
constexpr int kDeepestTree = 64;  // each level halves the count

Vec3 nearestOnTriangle(const Triangle& t, const Vec3& point) {
  const Vec3 normal = areaNormal(t);
  Vec3 nearest = t[0];
  bool overFace = normal.squaredNorm() > 0;
  for (int i = 0; i < 3; ++i) {
    const Vec3 edge = t[(i + 1) % 3] - t[i];
    const Vec3 offset = point - t[i];
    if (edge.cross(offset).dot(normal) > 0 || edge.squaredNorm() == 0) continue;
    overFace = false;
    const Vec3 onEdge = t[i] + std::clamp(offset.dot(edge) / edge.squaredNorm(), 0.0, 1.0) * edge;
    if ((onEdge - point).squaredNorm() < (nearest - point).squaredNorm()) nearest = onEdge;
  }
  return overFace ? Vec3(point - (point - t[0]).dot(normal) / normal.squaredNorm() * normal) : nearest;
}

/// The line passes on the same side of all three edges. Neighbours get the same figure for the edge that they share,
/// so no line slips between them.
std::optional<Crossing> crossingOf(const Triangle& t, const Vec3& origin, const Vec3& direction) {
  const Triangle seen{t[0] - origin, t[1] - origin, t[2] - origin};
  const double u = direction.dot(seen[1].cross(seen[2]));
  const double v = direction.dot(seen[2].cross(seen[0]));
  const double w = direction.dot(seen[0].cross(seen[1]));
  if ((std::min({u, v, w}) < 0 && std::max({u, v, w}) > 0) || u + v + w == 0) return std::nullopt;
  const Vec3 hit = (u * seen[0] + v * seen[1] + w * seen[2]) / (u + v + w);
  return Crossing{.t = hit.dot(direction) / direction.squaredNorm(), .enters = u + v + w < 0};
}

}  // namespace

TriangleTree::TriangleTree(std::vector<Triangle> triangles)
    : triangles_(std::move(triangles)), order_(triangles_.size()) {
  std::iota(order_.begin(), order_.end(), 0);
  std::vector<Vec3> centres;
  for (const Triangle& t : triangles_) centres.emplace_back((t[0] + t[1] + t[2]) / 3);
  if (!order_.empty()) build(0, static_cast<int>(order_.size()), centres);
}

int TriangleTree::build(int first, int count, const std::vector<Vec3>& centres) {
  const auto index = static_cast<int>(nodes_.size());
  nodes_.push_back({{}, first, count});
  const std::span own(order_.begin() + first, count);
  if (count <= kTrianglesInLeaf) {
    for (const int i : own) {
      for (const Vec3& corner : triangles_[i]) nodes_[index].box.extend(corner);
    }
    return index;
  }
  Bounds spread;
  for (const int i : own) spread.extend(centres[i]);
  int axis = 0;
  spread.sizes().maxCoeff(&axis);
  std::ranges::nth_element(own, own.begin() + count / 2, {}, [&](int i) { return std::pair(centres[i][axis], i); });
  build(first, count / 2, centres);
  const int second = build(first + count / 2, count - count / 2, centres);
  nodes_[index] = {nodes_[index + 1].box.merged(nodes_[second].box), second, 0};
  return index;
}

void TriangleTree::addCrossings(const Vec3& origin, const Vec3& direction, double from,
                                std::vector<Crossing>& crossings) const {
  constexpr double kLeastSlope = 1e-30;  // keeps the inverse finite for a line along an axis
  constexpr double kRounding = 1e-9;
  const Vec3 inverse = direction.unaryExpr([](double x) { return 1 / (x == 0 ? kLeastSlope : x); });
  std::array<int, kDeepestTree> stack{};
  for (int size = nodes_.empty() ? 0 : 1; size > 0;) {
    const int index = stack[--size];
    const Node& node = nodes_[index];
    const Vec3 a = (node.box.min() - origin).cwiseProduct(inverse);
    const Vec3 b = (node.box.max() - origin).cwiseProduct(inverse);
    if (std::max(a.cwiseMin(b).maxCoeff(), from) > a.cwiseMax(b).minCoeff() + kRounding) continue;
    if (node.count == 0) {
      stack[size++] = index + 1;
      stack[size++] = node.first;
    }
    for (int i = node.first; i < node.first + node.count; ++i) {
      const std::optional<Crossing> found = crossingOf(triangles_[order_[i]], origin, direction);
      if (found && found->t > from) crossings.push_back({found->t, order_[i], found->enters});
    }
  }
}

Vec3 TriangleTree::nearestPoint(const Vec3& point, double nearEnough) const {
  Vec3 nearest = point;
  double least = kInfinity;
  std::array<std::pair<int, double>, kDeepestTree> stack{};
  for (int size = nodes_.empty() ? 0 : 1; size > 0 && least > square(nearEnough);) {
    const auto [index, gap] = stack[--size];
    if (gap >= least) continue;
    const Node& node = nodes_[index];
    if (node.count == 0) {
      for (const int child : {index + 1, node.first})
        stack[size++] = {child, nodes_[child].box.squaredExteriorDistance(point)};
      if (stack[size - 2].second < stack[size - 1].second) std::swap(stack[size - 2], stack[size - 1]);
    }
    for (int i = node.first; i < node.first + node.count; ++i) {
      const Vec3 candidate = nearestOnTriangle(triangles_[order_[i]], point);
      if ((candidate - point).squaredNorm() >= least) continue;
      nearest = candidate;
      least = (candidate - point).squaredNorm();
    }
  }
  return nearest;
}

}  // namespace workcell
