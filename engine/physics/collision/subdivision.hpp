#pragma once

#include <span>
#include "kinematics/forward.hpp"
#include "physics/collision/motion_bound.hpp"

namespace workcell {

/// A polyline in joint space, cut into stretches that are halved as far as a check needs. The robot is posed at each
/// cut only once, when first asked. It allocates only while it grows.
class Subdivision {
 public:
  struct Cut {
    double length = 0;  ///< along the polyline
    VecX q;
    BodyPoses poses;
    bool posed = false;
  };

  struct Stretch {
    Cut* from = nullptr;
    Cut* to = nullptr;
    JointSpread spread;
    std::array<Stretch*, 2> halves{};
  };

  explicit Subdivision(const Robot& robot) : robot_(robot) {}

  /// Cuts it evenly, into a whole number of runs of `run` stretches, none of which runs is longer than `longestRun`.
  /// The polyline must last while this is used.
  void reset(std::span<const VecX> polyline, int run, double longestRun);

  /// Of that even cut.
  int count() const { return count_; }
  Cut& cut(int index) { return *cuts_[index]; }
  Stretch& stretch(int index);

  /// Holds for every stretch from the cut `first` to the cut `last`.
  const JointSpread& widestSpread(int first, int last);

  const std::array<Stretch*, 2>& halves(Stretch& whole);
  const BodyPoses& poses(Cut& at) const;

  /// The index of the edge that holds this length, plus the fraction of it.
  double edgeAt(double length) const;

 private:
  Cut& addCut(double length);
  Stretch& addStretch(Cut& from, Cut& to);

  const Robot& robot_;
  std::span<const VecX> polyline_;
  std::vector<double> lengths_;  ///< at its points
  int count_ = 0;
  std::vector<Stretch*> even_;
  JointSpread widest_;

  // Pools, of which the first so many are in use.
  std::vector<std::unique_ptr<Cut>> cuts_;
  std::vector<std::unique_ptr<Stretch>> stretches_;
  size_t cutsUsed_ = 0;
  size_t stretchesUsed_ = 0;
};

}  // namespace workcell
