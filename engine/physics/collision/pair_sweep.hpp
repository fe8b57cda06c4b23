#pragma once

#include "physics/collision/piece_gap.hpp"
#include "physics/collision/subdivision.hpp"

namespace workcell {

/// A piece on a body of the robot, against one on another body or in the root's frame.
struct SweptPair {
  const Piece& a;
  int bodyOfA = 0;
  const Convex& b;
  int bodyOfB = 0;
  Pose X_Bb;  ///< that body, in b's frame
  const MotionBound& motion;
  double needed = 0;
};

/// Follows one pair of pieces along a path, on their true shapes.
///
/// Over a stretch, a piece stays within its sag of the hull around where it starts and where it ends. If that hull
/// keeps the gap and the sag, the stretch is free however near the piece passes; otherwise it is halved. Since the sag
/// shrinks with the square of the stretch, even a millimetre to spare takes only a few halvings.
class PairSweep {
 public:
  enum class Seek { Any, First };

  /// Counts its work in `work` when it ends.
  PairSweep(Subdivision& path, const SweptPair& pair, size_t& work) : path_(path), pair_(pair), work_(work) {}
  PairSweep(const PairSweep&) = delete;
  PairSweep& operator=(const PairSweep&) = delete;
  ~PairSweep() { work_ += gap_.work(); }

  /// The gap at a cut, if it is too small.
  std::optional<double> gapAt(Subdivision::Cut& cut, GapSize size);

  /// A cut of this stretch at which the gap is too small, or null. Cuts from the length `before` on are not looked at.
  Subdivision::Cut* findContact(Subdivision::Stretch& stretch, Seek seek, double before = kInfinity);

 private:
  /// A stretch, with the poses of a in b's frame at its ends.
  struct Way {
    Subdivision::Stretch& stretch;
    const Pose& from;
    const Pose& to;
  };

  Pose poseAt(Subdivision::Cut& cut) const;
  bool meetsAt(const Convex& a, const Convex& b, Subdivision::Cut& cut, const Pose& X_BA);
  void visit(const Convex& a, const Convex& b, const Way& way);

  Subdivision& path_;
  SweptPair pair_;
  size_t& work_;
  PieceGap gap_;
  Seek seek_ = Seek::Any;
  double before_ = kInfinity;
  Subdivision::Cut* found_ = nullptr;
};

}  // namespace workcell
