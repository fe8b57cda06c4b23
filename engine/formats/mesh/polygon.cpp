#include "formats/mesh/polygon.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <numeric>
#include "core/diagnostic.hpp"
#include "formats/mesh/triangles.hpp"

namespace workcell {
namespace {

/// Cuts a polygon into triangles by taking off one ear after another: a convex corner with no other inside it.
class EarClipper {
 public:
  explicit EarClipper(std::span<const Vertex> polygon) : ring_(polygon.size()) {
    Vec3 normal = Vec3::Zero();
    const Vec3 first = polygon[0].point();
    for (size_t i = 2; i < polygon.size(); ++i)
      normal += (polygon[i - 1].point() - first).cross(polygon[i].point() - first);
    int axis = 0;
    normal.cwiseAbs().maxCoeff(&axis);
    // Seen along that axis, from the side on which it runs counter-clockwise.
    for (const Vertex& corner : polygon)
      points_.emplace_back(corner.position[(axis + 1) % 3],
                           std::copysign(1, normal[axis]) * corner.position[(axis + 2) % 3]);
    std::iota(ring_.begin(), ring_.end(), 0);
    for (size_t i = 0; i < ring_.size(); ++i) {
      if (const auto [a, b, c] = cornerAt(i); turn(a, b, c) <= 0) reflex_.push_back(i);
    }
  }

  bool isConvex() const { return reflex_.empty(); }

  std::array<size_t, 3> takeEar() {
    // A polygon that crosses itself may have no ear; any corner will do then.
    for (size_t tries = ring_.size(); tries > 0 && !isEar(cornerAt(next_)); --tries) next_ = (next_ + 1) % ring_.size();
    const std::array<size_t, 3> ear = cornerAt(next_);
    ring_.erase(ring_.begin() + static_cast<ptrdiff_t>(next_));
    std::erase(reflex_, ear[1]);
    next_ %= ring_.size();
    return ear;
  }

 private:
  std::array<size_t, 3> cornerAt(size_t place) const {
    return {ring_[(place + ring_.size() - 1) % ring_.size()], ring_[place], ring_[(place + 1) % ring_.size()]};
  }

  double turn(size_t a, size_t b, size_t c) const {
    const Vec2 u = points_[b] - points_[a];
    const Vec2 v = points_[c] - points_[a];
    return u.x() * v.y() - u.y() * v.x();
  }

  bool isEar(const std::array<size_t, 3>& corner) {
    constexpr size_t kMostTestsPerCorner = 20'000;
    const size_t a = corner[0];
    const size_t b = corner[1];
    const size_t c = corner[2];
    const bool convex = turn(a, b, c) > 0;
    if ((tests_ += 1 + (convex ? reflex_.size() : 0)) > kMostTestsPerCorner * points_.size())
      throw InputError("a face is too intricate to cut into triangles; export the mesh as triangles");
    // The bridge to a hole passes twice through the same points.
    const auto inside = [&](size_t p) {
      return points_[p] != points_[a] && points_[p] != points_[b] && points_[p] != points_[c] && turn(a, b, p) >= 0 &&
             turn(b, c, p) >= 0 && turn(c, a, p) >= 0;
    };
    return convex && std::ranges::none_of(reflex_, inside);
  }

  std::vector<Vec2> points_;
  std::vector<size_t> ring_;
  std::vector<size_t> reflex_;  ///< only these can lie in an ear
  size_t next_ = 1;
  size_t tests_ = 0;
};

}  // namespace

void appendPolygon(std::span<const Vertex> polygon, std::vector<Vertex>& corners) {
  constexpr size_t kMostCorners = 10'000;
  if (polygon.size() > kMostCorners) throw InputError(fmt::format("the limit is {} corners in a face", kMostCorners));
  checkTriangleCount(corners.size() / 3 + polygon.size() - 2);
  const auto add = [&](const std::array<size_t, 3>& triangle) {
    for (const size_t corner : triangle) corners.push_back(polygon[corner]);
  };
  if (polygon.size() == 3) return add({0, 1, 2});
  EarClipper clipper(polygon);
  if (polygon.size() == 4 && clipper.isConvex()) {
    const auto length = [&](size_t a, size_t b) { return (polygon[a].point() - polygon[b].point()).squaredNorm(); };
    const bool fromFirst = length(0, 2) < length(1, 3);  // the shorter diagonal keeps a warped one flatter
    add({0, 1, fromFirst ? 2U : 3U});
    return add({fromFirst ? 0U : 1U, 2, 3});
  }
  for (size_t left = polygon.size(); left > 2; --left) add(clipper.takeEar());
}

}  // namespace workcell
