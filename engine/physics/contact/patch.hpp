#pragma once

#include <span>

#include "physics/contact/separation.hpp"

namespace workcell {

struct ContactPoint {
  Vec3 position;
  double distance = 0;                 ///< negative where the shapes overlap
  Vec3 impulse = Vec3::Zero();         ///< on the first shape; the next step starts from it
  Vec3 speed = Vec3::Zero();           ///< of the first shape against the second, as solved
  Vec3 drift = Vec3::Zero();           ///< how far the last step moved them apart beyond that speed
  Vec3 frictionOffset = Vec3::Zero();  ///< from `position` to where its friction acts
  bool isGuard = false;  ///< it stands at the centre of a fast piece, and only keeps that from passing through
};

/// Where two convex shapes meet. `separationOf` finds the normal; clipping one face against the other then gives the
/// whole outline at once. Bullet's own manifolds add one point a step, which lets hulls slip and cylinders rock.
struct Patch {
  static constexpr size_t kMostCorners = 4;

  /// Finds the points nearer than `margin`, and returns the distance between the shapes if there are none.
  double update(const PlacedShape& a, const PlacedShape& b, double margin, const Approach& approach);

  /// Friction at the corners would resist turning by nearly twice as much as even pressure does. This moves it in
  /// towards the centre of pressure, which leaves sliding as it is.
  void placeFriction();

  double normalImpulse() const;

  /// Removes the couple about the normal from the stored impulses of a line contact. Warm starting would otherwise keep
  /// a couple left by an impact for ever, and a can that leans on a wall would roll along it.
  void releaseTwist();

  std::span<ContactPoint> points() { return {storage.data(), count}; }
  std::span<const ContactPoint> points() const { return {storage.data(), count}; }

  std::pair<int, int> pieces;
  Vec3 normal = Vec3::UnitZ();  ///< from b to a
  std::array<ContactPoint, kMostCorners + 1> storage;
  size_t count = 0;
  bool flush = false;  ///< they lie face to face, so the next step can do without GJK
  bool visited = false;
  double closingSpeed = 0;
  double reboundSpeed = 0;             ///< that the next step is to part them with
  double evenness = 1;                 ///< the mean radius of the whole outline, over that of its corners
  double roundness = 0;                ///< the radius of a ball or a cylinder that can roll here; else 0
  Vec3 angularImpulse = Vec3::Zero();  ///< on the first shape, against rolling and spinning
};

}  // namespace workcell
