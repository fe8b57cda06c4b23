#include "physics/contact/separation.hpp"

#include <BulletCollision/CollisionShapes/btBoxShape.h>
#include <BulletCollision/CollisionShapes/btCylinderShape.h>
#include <BulletCollision/CollisionShapes/btTriangleShape.h>
#include <BulletCollision/NarrowPhaseCollision/btGjkEpaPenetrationDepthSolver.h>
#include <BulletCollision/NarrowPhaseCollision/btGjkPairDetector.h>
#include <BulletCollision/NarrowPhaseCollision/btPointCollector.h>
#include <BulletCollision/NarrowPhaseCollision/btVoronoiSimplexSolver.h>
#include "physics/contact/box_separation.hpp"
#include "physics/contact/face.hpp"
#include "physics/contact/plane_choice.hpp"

namespace workcell {
namespace {

/// In closed form, because a soft tip may sink in past its radius, where GJK needs a slow search.
btPointCollector boxToSphere(const PlacedShape& box, const PlacedShape& sphere) {
  const btVector3 half = static_cast<const btBoxShape&>(box.shape).getHalfExtentsWithMargin();
  const btVector3 centre = box.pose.invXform(sphere.pose.getOrigin());
  btVector3 nearest = centre;
  nearest.setMin(half);
  nearest.setMax(-half);
  btVector3 out = centre - nearest;
  if (out.fuzzyZero()) {
    const int axis = (half - centre.absolute()).minAxis();
    out[axis] = std::copysign(1.0, centre[axis]);
    nearest[axis] = out[axis] * half[axis];
  }
  out.normalize();
  btPointCollector closest;
  closest.addContactPoint(box.pose.getBasis() * -out, box.pose * nearest,
                          out.dot(centre - nearest) - sphere.shape.getMargin());
  return closest;
}

/// The same for a cylinder, where that search now and then puts the point far along the axis. The point is the
/// sphere's.
btPointCollector cylinderToSphere(const PlacedShape& cylinder, const PlacedShape& sphere) {
  const btVector3 half = static_cast<const btCylinderShape&>(cylinder.shape).getHalfExtentsWithMargin();
  const btVector3 centre = cylinder.pose.invXform(sphere.pose.getOrigin());
  const btVector3 across(centre.x(), centre.y(), 0);
  const btVector3 radial = across.fuzzyZero() ? btVector3(1, 0, 0) : across.normalized();
  const btVector3 axial(0, 0, std::copysign(1.0, centre.z()));
  const double beside = across.length() - half.x();
  const double beyond = std::abs(centre.z()) - half.z();
  const bool atRim = beside > 0 && beyond > 0;
  const double distance = atRim ? std::hypot(beside, beyond) : std::max(beside, beyond);
  const btVector3 out = cylinder.pose.getBasis() * (atRim             ? (beside * radial + beyond * axial) / distance
                                                    : beside > beyond ? radial
                                                                      : axial);
  const double radius = sphere.shape.getMargin();
  btPointCollector closest;
  closest.addContactPoint(-out, sphere.pose.getOrigin() - radius * out, distance - radius);
  return closest;
}

btPointCollector closestPoints(const PlacedShape& a, const PlacedShape& b) {
  if (a.shape.getShapeType() == CYLINDER_SHAPE_PROXYTYPE && b.shape.getShapeType() == SPHERE_SHAPE_PROXYTYPE)
    return cylinderToSphere(a, b);
  if (a.shape.getShapeType() == SPHERE_SHAPE_PROXYTYPE && b.shape.getShapeType() == CYLINDER_SHAPE_PROXYTYPE) {
    btPointCollector closest = cylinderToSphere(b, a);
    closest.m_normalOnBInWorld *= -1;
    return closest;
  }
  if (a.shape.getShapeType() == BOX_SHAPE_PROXYTYPE && b.shape.getShapeType() == SPHERE_SHAPE_PROXYTYPE)
    return boxToSphere(a, b);
  if (a.shape.getShapeType() == SPHERE_SHAPE_PROXYTYPE && b.shape.getShapeType() == BOX_SHAPE_PROXYTYPE) {
    btPointCollector closest = boxToSphere(b, a);
    closest.m_normalOnBInWorld *= -1;
    return closest;
  }
  constexpr double kSameVertexSquared = 1e-14;  // m²; GJK stops at a vertex this near to one that it has
  btVoronoiSimplexSolver simplex;
  simplex.setEqualVertexThreshold(kSameVertexSquared);
  btGjkEpaPenetrationDepthSolver penetration;
  btGjkPairDetector::ClosestPointInput input;
  input.m_transformA = a.pose;
  input.m_transformB = b.pose;
  btPointCollector closest;
  btGjkPairDetector(&a.shape, &b.shape, &simplex, &penetration).getClosestPoints(input, closest, nullptr);
  return closest;
}

/// A lower bound on the distance, from the faces of the shapes' own boxes. It spares GJK for most pairs that only pass
/// by.
[[gnu::flatten]] double gapOfBoxes(const PlacedShape& a, const PlacedShape& b) {
  const auto gapAlongFaces = [](const PlacedShape& own, const PlacedShape& other) {
    btVector3 low;
    btVector3 high;
    btVector3 otherLow;
    btVector3 otherHigh;
    own.shape.getAabb(btTransform::getIdentity(), low, high);
    other.shape.getAabb(own.pose.inverseTimes(other.pose), otherLow, otherHigh);
    return fromBullet(otherLow - high).cwiseMax(fromBullet(low - otherHigh)).cwiseMax(0).norm();
  };
  return std::max(gapAlongFaces(a, b), gapAlongFaces(b, a));
}

/// The most that rounding takes off a shape's corners: (√3 − 1) times its radius.
double roundedOff(const btConvexShape& shape) {
  const int type = shape.getShapeType();
  return type == BOX_SHAPE_PROXYTYPE || type == CYLINDER_SHAPE_PROXYTYPE ? 0.733 * shape.getMargin() : 0;
}

/// Calls `visit` with the outward normal of each face that looks somewhat along `direction`.
template <class Visit>
void forEachFaceNormal(const PlacedShape& placed, const btVector3& direction, Visit visit) {
  constexpr double kSideways = 0.01;
  const btMatrix3x3& R = placed.pose.getBasis();
  const auto eitherWay = [&](const btVector3& axis) {
    if (axis.dot(direction) > -kSideways) visit(axis);
    if (axis.dot(direction) < kSideways) visit(-axis);
  };
  switch (placed.shape.getShapeType()) {
    case BOX_SHAPE_PROXYTYPE:
      for (int i = 0; i < 3; ++i) eitherWay(R.getColumn(i));
      break;
    case CYLINDER_SHAPE_PROXYTYPE:
      eitherWay(R.getColumn(2));
      if (const btVector3 radial = direction - direction.dot(R.getColumn(2)) * R.getColumn(2); !radial.fuzzyZero())
        visit(radial.normalized());
      break;
    case SPHERE_SHAPE_PROXYTYPE:
      break;
    default:
      if (const Face face = supportingFace(placed.shape, placed.pose, direction); face.count > 2)
        eitherWay(face.normal);
  }
}

}  // namespace

double extentAlong(const PlacedShape& placed, const btVector3& direction) {
  const btVector3 local = direction * placed.pose.getBasis();
  const double centre = direction.dot(placed.pose.getOrigin());
  if (placed.shape.getShapeType() == BOX_SHAPE_PROXYTYPE)
    return centre + static_cast<const btBoxShape&>(placed.shape).getHalfExtentsWithMargin().dot(local.absolute());
  if (placed.shape.getShapeType() == CYLINDER_SHAPE_PROXYTYPE) {
    const btVector3 half = static_cast<const btCylinderShape&>(placed.shape).getHalfExtentsWithMargin();
    return centre + half.x() * std::sqrt(square(local.x()) + square(local.y())) + half.z() * std::abs(local.z());
  }
  return centre + local.dot(placed.shape.localGetSupportingVertexWithoutMargin(local)) + placed.shape.getMargin();
}

std::optional<Separation> separationOf(const PlacedShape& a, const PlacedShape& b, double margin,
                                       const Approach& approach) {
  if (a.shape.getShapeType() == BOX_SHAPE_PROXYTYPE && b.shape.getShapeType() == BOX_SHAPE_PROXYTYPE)
    return boxSeparation(a, b, margin, approach);
  if (const double rough = gapOfBoxes(a, b); rough > margin + kSolverSettings.speculativeDistance)
    return Separation{.distance = rough};
  const btPointCollector closest = closestPoints(a, b);
  if (!closest.m_hasResult) return std::nullopt;
  const Separation best{closest.m_normalOnBInWorld, closest.m_pointInWorld,
                        closest.m_distance - roundedOff(a.shape) - roundedOff(b.shape)};
  if (best.distance > margin) return best;

  PlaneChoice choice(toBullet(approach.travelAt(fromBullet(best.point))));
  const auto consider = [&](const btVector3& normal, bool ofFace) {
    choice.consider(normal, -extentAlong(a, -normal) - extentAlong(b, normal), ofFace);
  };
  const btVector3 rounded = closest.m_normalOnBInWorld;
  consider(rounded, false);
  // At a seam between two pieces of one body, the plane that the first bears on is the one to slide along.
  if (!approach.bearing.isZero(0)) consider(toBullet(approach.bearing), true);
  forEachFaceNormal(a, -rounded, [&](const btVector3& normal) { consider(-normal, true); });
  forEachFaceNormal(b, rounded, [&](const btVector3& normal) { consider(normal, true); });
  return Separation{choice.normal, best.point, choice.distance};
}

}  // namespace workcell
