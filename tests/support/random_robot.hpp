#pragma once

#include "core/random.hpp"
#include "model/robot.hpp"

namespace workcell {

Vec3 randomVec3(Random& random, double size = 1);
VecX randomVector(Random& random, int count, double size = 1);
Pose randomPose(Random& random, double size = 1);

struct TreeOptions {
  int links = 9;
  bool branches = true;
  bool mimics = true;
};

/// Every joint type, with skew axes and full inertia tensors; no limits and no shapes.
Robot randomTree(Random& random, const TreeOptions& options = {});

}  // namespace workcell
