#pragma once

#include <BulletCollision/BroadphaseCollision/btDbvt.h>

#include "physics/collider.hpp"
#include "physics/contact/patch.hpp"

namespace workcell {

/// Two bodies whose bounding boxes overlap. While they are apart, they are not tested again until they have moved
/// far enough to touch.
class ContactPair {
 public:
  ContactPair(Collider& first, Collider& second);

  void update(double step);

  /// Finds the points nearer than `margin`, as the bodies stood at the last `update` or when it was made.
  void findPatches(double margin, const Approach& approach);

  /// What would be left of their gap after a step at their present speeds; at most zero if they touch now.
  double gapAfter(double step) const;

  /// Call once the bodies have moved. In a step a loose part moves straight and a link along a curve, so a part held
  /// without slip still drifts by ½·a·step². This records that drift, for the next step's friction to undo.
  /// It also notes the impacts that are to bounce.
  void finishStep(double step);

  /// Appends the patches that carry force.
  void report(double step, std::vector<Contact>& contacts) const;

  Collider& a;  ///< the larger
  Collider& b;
  std::vector<Patch> patches;

 private:
  void visit(const btDbvtNode& node, const btDbvtVolume& near, int pieceB, double margin, const Approach& approach);

  btTransform X_AB_;
  bool fresh_ = true;
  double gap_ = 0;  ///< they are at least this far apart
};

}  // namespace workcell
