#pragma once

#include <span>
#include "cell/cell.hpp"

namespace workcell {

/// Tells whether loose parts that an action may touch have stayed where they were.
class Disturbance {
 public:
  struct Shift {
    BodyId part = 0;
    double distance = 0;
  };

  /// Notes the poses of those of `bodies` that are loose parts.
  Disturbance(const Cell& cell, std::span<const BodyId> bodies);

  /// The first that has a corner farther than `tolerance` from where it was.
  std::optional<Shift> find(double tolerance) const;

 private:
  struct Start {
    BodyId part = 0;
    Bounds box;
    Pose X_WO;
  };

  const Cell& cell_;
  std::vector<Start> starts_;
};

}  // namespace workcell
