#pragma once

#include "physics/bullet_shapes.hpp"
#include "physics/solver_settings.hpp"

namespace workcell {

/// Picks the best of the planes that might separate two shapes. Best is one that stays clear over the coming step, by
/// the most room; then the one that the step crosses last, as that is where they will meet; then the one that overlaps
/// least. A face wins a near tie, and counts as clear within the seam tolerance.
class PlaneChoice {
 public:
  /// `travel` is how far the step would move the first shape against the second.
  explicit PlaneChoice(const btVector3& travel) : travel_(travel) {}

  /// True if it is the best so far.
  bool consider(const btVector3& candidate, double gap, bool ofFace) {
    const double slack = ofFace ? kSolverSettings.seamTolerance : 0;
    const double lead = gap + (ofFace ? kSolverSettings.penetrationSlop : 0);
    const double closing = std::max(-candidate.dot(travel_), 0.0);
    const Score score = gap + slack >= closing ? Score{Rank::Clear, lead - closing}
                        : gap + slack >= 0     ? Score{Rank::Crossed, lead / closing}
                                               : Score{Rank::Overlapping, lead};
    if (score <= score_) return false;
    score_ = score;
    normal = candidate;
    distance = gap;
    return true;
  }

  btVector3 normal{0, 0, 1};
  double distance = 0;

 private:
  enum class Rank { Overlapping, Crossed, Clear };
  using Score = std::pair<Rank, double>;

  btVector3 travel_;
  Score score_{Rank::Overlapping, -kInfinity};
};

}  // namespace workcell
