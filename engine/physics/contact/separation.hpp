#pragma once

#include "physics/collider.hpp"

namespace workcell {

struct PlacedShape {
  const btConvexShape& shape;
  btTransform pose;
};

/// How two bodies are moving against each other.
struct Approach {
  /// How far the coming step would carry this point of a, as seen from b.
  Vec3 travelAt(const Vec3& point) const { return step * (a.velocityAt(point) - b.velocityAt(point)); }

  const Collider& a;
  const Collider& b;
  double step = 0;
  double travel = 0;            ///< the most that any point moves in a step
  Vec3 bearing = Vec3::Zero();  ///< the normal of the patch that bears most between them, if any does
};

/// A plane between two shapes.
struct Separation {
  btVector3 normal{0, 0, 0};  ///< from b to a
  btVector3 point{0, 0, 0};   ///< near where they are closest
  double distance = 0;        ///< along the normal; negative where they overlap
};

/// The plane that a contact should keep two shapes apart by, with their edges sharp. Beyond `margin` only a lower
/// bound on the distance is given. None if the search fails.
///
/// GJK needs shapes with rounded edges, whose normal would guide a peg into a hole that it misses. So its normal is
/// only one candidate, beside those of the faces there, and each is measured on the true shapes. Any plane that
/// separates them keeps them apart, so of those that do, the one that their motion crosses last is taken: a box slides
/// on over a seam, and a falling part is not stopped by an edge that it will pass.
std::optional<Separation> separationOf(const PlacedShape& a, const PlacedShape& b, double margin,
                                       const Approach& approach);

/// How far a shape reaches along a direction, with its edges sharp.
double extentAlong(const PlacedShape& placed, const btVector3& direction);

}  // namespace workcell
