#pragma once

#include "physics/collider.hpp"

namespace workcell {

/// Keeps a frame J of one body on the same frame of another.
struct Weld {
  const Collider* a = nullptr;
  const Collider* b = nullptr;
  Pose X_AJ;
  Pose X_BJ;
  Vec6 impulse = Vec6::Zero();  ///< on a, in world axes
};

}  // namespace workcell
