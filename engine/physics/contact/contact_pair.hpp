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

  void update();
  bool touches() const;

  /// Once the bodies have moved. A step is straight for a loose part and curved for a link, so a part that is held
  /// without slip would still wander by ½·a·step² in each; the next step takes that back.
  void measureDrift(double step);

  /// Appends the patches that carry force.
  void report(double step, std::vector<Contact>& contacts) const;

  Collider& a;  ///< the larger
  Collider& b;
  std::vector<Patch> patches;

 private:
  void visit(const btDbvtNode& node, const btDbvtVolume& near, int pieceB, double margin);

  btTransform X_AB_;
  double gap_ = 0;  ///< they are at least this far apart
};

}  // namespace workcell
