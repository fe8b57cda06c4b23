#include "physics/contact/face.hpp"

#include <BulletCollision/CollisionShapes/btBoxShape.h>
#include <BulletCollision/CollisionShapes/btConvexHullShape.h>
#include <BulletCollision/CollisionShapes/btCylinderShape.h>
#include <BulletCollision/CollisionShapes/btTriangleShape.h>

#include <algorithm>
#include <cmath>
#include <span>
#include <tuple>
#include "core/math.hpp"

namespace workcell {
namespace {

constexpr double kHalfRoot2 = 0.70710678118654752;
constexpr std::array<std::array<double, 2>, 8> kOctagon = {{{1, 0},
                                                            {kHalfRoot2, kHalfRoot2},
                                                            {0, 1},
                                                            {-kHalfRoot2, kHalfRoot2},
                                                            {-1, 0},
                                                            {-kHalfRoot2, -kHalfRoot2},
                                                            {0, -1},
                                                            {kHalfRoot2, -kHalfRoot2}}};

/// In the world, which saves turning each corner.
void boxFace(const btBoxShape& box, const btTransform& pose, const btVector3& direction, Face& face) {
  const btVector3 half = box.getHalfExtentsWithMargin();
  const int axis = direction.closestAxis();
  const double side = std::copysign(1.0, direction[axis]);
  const btMatrix3x3& R = pose.getBasis();
  const btVector3 u = half[(axis + 1) % 3] * R.getColumn((axis + 1) % 3);
  const btVector3 v = side * half[(axis + 2) % 3] * R.getColumn((axis + 2) % 3);
  face.normal = side * R.getColumn(axis);
  const btVector3 centre = pose.getOrigin() + half[axis] * face.normal;
  face.points[0] = centre + (u + v);
  face.points[1] = centre + (v - u);
  face.points[2] = centre - (u + v);
  face.points[3] = centre - (v - u);
  face.count = 4;
}

void cylinderFace(const btCylinderShape& cylinder, const btVector3& direction, Face& face) {
  constexpr double kFlatTilt = 0.02;  // rad
  const btVector3 half = cylinder.getHalfExtentsWithMargin();
  const btVector3 radial(direction.x(), direction.y(), 0);
  const double tilt = radial.length();
  // A cap that lies nearly flat keeps its corners where they are, so that contact points persist.
  const btVector3 u = half.x() * (tilt > kFlatTilt ? radial / tilt : btVector3(1, 0, 0));
  if (tilt > kHalfRoot2) {
    face.add(u + btVector3(0, 0, half.z()));
    face.add(u - btVector3(0, 0, half.z()));
    return;
  }
  face.normal.setZ(std::copysign(1.0, direction.z()));
  for (const auto& [c, s] : kOctagon) face.add(half.z() * face.normal + c * u + s * face.normal.cross(u));
}

/// The outline of the corners that lie near the supporting plane.
void hullFace(const btConvexHullShape& hull, const btVector3& direction, Face& face) {
  constexpr double kFlatness = 3e-4;    // m; a corner this near the plane is on the face
  constexpr double kSkewCosine = 0.92;  // of 22.5°, halfway between two directions of the octagon
  constexpr double kSkewSine = 0.38;
  constexpr double kNoAreaSquared = 1e-16;  // m⁴; the corners lie on a line
  constexpr double kNearSide = 0.3;         // of a thin hull's thickness, so that its far side does not count
  double top = -kInfinity;
  double bottom = kInfinity;
  for (const btVector3& point : std::span(hull.getUnscaledPoints(), hull.getNumPoints())) {
    top = std::max(top, point.dot(direction));
    bottom = std::min(bottom, point.dot(direction));
  }
  const double level = top - std::min(kFlatness, kNearSide * (top - bottom));
  btVector3 skewed(0, 0, 0);  // along no edge of a box-like hull, so that its corners never tie
  skewed[(direction.closestAxis() + 1) % 3] = kSkewCosine;
  skewed[(direction.closestAxis() + 2) % 3] = kSkewSine;
  const btVector3 v = direction.cross(skewed).normalized();
  const btVector3 u = v.cross(direction);
  std::array<int, kOctagon.size()> corners{};
  std::array<double, kOctagon.size()> farthest{};
  farthest.fill(-BT_LARGE_FLOAT);
  for (int i = 0; i < hull.getNumPoints(); ++i) {
    const btVector3& point = hull.getUnscaledPoints()[i];
    if (point.dot(direction) < level) continue;
    for (size_t k = 0; k < corners.size(); ++k) {
      const double reach = point.dot(kOctagon[k][0] * u + kOctagon[k][1] * v);
      if (reach > farthest[k]) std::tie(farthest[k], corners[k]) = std::pair(reach, i);
    }
  }
  for (size_t k = 0; k < corners.size(); ++k) {
    const bool repeated = k > 0 && (corners[k] == corners[k - 1] || corners[k] == corners[0]);
    if (!repeated) face.add(hull.getUnscaledPoints()[corners[k]] + hull.getMargin() * direction);
  }
  btVector3 area(0, 0, 0);
  for (int i = 2; i < face.count; ++i)
    area += (face.points[i - 1] - face.points[0]).cross(face.points[i] - face.points[0]);
  if (area.length2() > kNoAreaSquared) face.normal = area.normalized();
}

void triangleFace(const btTriangleShape& triangle, const btVector3& direction, Face& face) {
  triangle.calcNormal(face.normal);
  for (const btVector3& corner : triangle.m_vertices1) face.add(corner);
  if (face.normal.dot(direction) >= 0) return;
  face.normal = -face.normal;
  std::swap(face.points[0], face.points[1]);
}

}  // namespace

[[gnu::flatten]] Face supportingFace(const btConvexShape& shape, const btTransform& pose, const btVector3& direction) {
  const btVector3 local = direction * pose.getBasis();
  Face face;
  switch (shape.getShapeType()) {
    case BOX_SHAPE_PROXYTYPE:
      boxFace(static_cast<const btBoxShape&>(shape), pose, local, face);
      return face;
    case CYLINDER_SHAPE_PROXYTYPE:
      cylinderFace(static_cast<const btCylinderShape&>(shape), local, face);
      break;
    case CONVEX_HULL_SHAPE_PROXYTYPE:
      hullFace(static_cast<const btConvexHullShape&>(shape), local, face);
      break;
    case TRIANGLE_SHAPE_PROXYTYPE:
      triangleFace(static_cast<const btTriangleShape&>(shape), local, face);
      break;
    default:
      face.add(shape.localGetSupportingVertex(local));
  }
  for (int i = 0; i < face.count; ++i) face.points[i] = pose * face.points[i];
  face.normal = pose.getBasis() * face.normal;
  return face;
}

void clipFace(const Face& whole, const Face& reference, Face& face) {
  face.count = whole.count;
  std::copy_n(whole.points.begin(), whole.count, face.points.begin());
  for (int edge = 0; edge < reference.count && face.count > 0; ++edge) {
    const btVector3& corner = reference.points[edge];
    const btVector3 inward = reference.normal.cross(reference.points[(edge + 1) % reference.count] - corner);
    std::array<double, std::tuple_size_v<decltype(face.points)>> depth;
    for (int i = 0; i < face.count; ++i) depth[i] = inward.dot(face.points[i] - corner);
    if (*std::min_element(depth.begin(), depth.begin() + face.count) >= 0) continue;
    Face kept;
    for (int i = 0; i < face.count; ++i) {
      const int next = (i + 1) % face.count;
      if (depth[i] >= 0) kept.add(face.points[i]);
      const bool crosses = (depth[i] >= 0) != (depth[next] >= 0) && (face.count > 2 || i == 0);
      if (crosses) kept.add(face.points[i].lerp(face.points[next], depth[i] / (depth[i] - depth[next])));
    }
    face.count = kept.count;
    std::copy_n(kept.points.begin(), kept.count, face.points.begin());
  }
}

}  // namespace workcell
