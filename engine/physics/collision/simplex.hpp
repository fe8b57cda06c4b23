#pragma once

#include <array>
#include "core/math.hpp"

namespace workcell {

/// The up to four points that GJK keeps of a convex set.
class Simplex {
 public:
  /// Adds a point, and keeps those whose hull holds the point nearest to the origin. Returns that point.
  Vec3 add(const Vec3& newest) {
    const Nearest nearest = count_ == 0   ? Nearest{newest, 0}
                            : count_ == 1 ? onEdge(newest, 0)
                            : count_ == 2 ? onFace(newest, 0, 1)
                                          : inTetrahedron(newest);
    int kept = 0;
    for (int i = 0; i < count_; ++i) {
      if ((nearest.kept >> i & 1) != 0) points_[kept++] = points_[i];
    }
    points_[kept] = newest;
    count_ = kept + 1;
    return nearest.point;
  }

 private:
  /// The newest point is always kept, since it was found on the origin's side of the others.
  struct Nearest {
    Vec3 point = Vec3::Constant(kInfinity);
    unsigned kept = 0;  ///< a bit for each of the earlier points

    void offer(const Nearest& other) {
      if (other.point.squaredNorm() < point.squaredNorm()) *this = other;
    }
  };

  Nearest onEdge(const Vec3& a, int i) const {
    const Vec3 edge = points_[i] - a;
    const double along = -a.dot(edge);
    if (along <= 0) return {a, 0};
    return {a + std::min(along / edge.squaredNorm(), 1.0) * edge, 1U << i};
  }

  Nearest onFace(const Vec3& a, int i, int k) const {
    const Vec3 normal = (points_[i] - a).cross(points_[k] - a);
    const bool pastFirst = (points_[i] - a).cross(normal).dot(a) <= 0;
    const bool pastSecond = normal.cross(points_[k] - a).dot(a) <= 0;
    if (!pastFirst && !pastSecond) return {normal.dot(a) / normal.squaredNorm() * normal, 1U << i | 1U << k};
    Nearest nearest;
    if (pastFirst) nearest.offer(onEdge(a, i));
    if (pastSecond) nearest.offer(onEdge(a, k));
    return nearest;
  }

  Nearest inTetrahedron(const Vec3& a) const {
    Nearest nearest;
    for (int i = 0; i < 3; ++i) {
      const int k = (i + 1) % 3;
      const Vec3 normal = (points_[i] - a).cross(points_[k] - a);
      if (normal.dot(a) * normal.dot(points_[(i + 2) % 3] - a) >= 0) nearest.offer(onFace(a, i, k));
    }
    return std::isinf(nearest.point.x()) ? Nearest{Vec3::Zero(), 0} : nearest;
  }

  std::array<Vec3, 3> points_;
  int count_ = 0;
};

}  // namespace workcell
