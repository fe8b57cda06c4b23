#pragma once

#include "physics/bullet_shapes.hpp"
#include "physics/solver_settings.hpp"

namespace workcell {

/// Picks the best of the planes that might separate two shapes. One that does beats one that does not. Of those that
/// do, the best leaves the most room over the coming step; of the others, the best overlaps least. A face wins a near
/// tie.
class PlaneChoice {
 public:
  /// `travel` is how far the step would move the first shape against the second.
  explicit PlaneChoice(const btVector3& travel) : travel_(travel) {}

  /// True if it is the best so far.
  bool consider(const btVector3& candidate, double gap, bool ofFace) {
    const bool separates = gap > -kSolverSettings.seamTolerance;
    const double room = separates ? gap + std::min(candidate.dot(travel_), 0.0) : gap;
    const std::pair score{separates, room + (ofFace ? kSolverSettings.penetrationSlop : 0)};
    if (score <= score_) return false;
    score_ = score;
    normal = candidate;
    distance = gap;
    return true;
  }

  btVector3 normal{0, 0, 1};
  double distance = 0;

 private:
  btVector3 travel_;
  std::pair<bool, double> score_{false, -kInfinity};
};

}  // namespace workcell
