#pragma once

#include "physics/collision/distance_checks.hpp"
#include "physics/collision/lane_pose.hpp"
#include "physics/collision/obstacles.hpp"
#include "physics/collision/subdivision.hpp"

namespace workcell {

/// Either {moving piece, obstacle, piece of that obstacle} or {moving piece, kOwnPiece, another moving piece}.
using PiecePair = std::array<int, 3>;
inline constexpr int kOwnPiece = -1;

/// Two pieces whose boxes come too near somewhere on a run of stretches.
struct Suspect {
  PiecePair pieces;
  const Mover* mover = nullptr;
  const MoverPair* pair = nullptr;  ///< null against an obstacle
  int firstStretch = 0;             ///< of the run
  unsigned stretches = 0;           ///< a bit for each, from that one on
  int nearestCut = 0;
  float outside = 0;  ///< there, as in LaneBox: the lower, the likelier they are to collide
};

/// Rules out most pairs of pieces along a path, by their boxes, at eight poses at once.
class BroadPhase {
 public:
  /// The stretches between those poses.
  static constexpr int kRun = Lanes::kCount - 1;

  BroadPhase(const DistanceChecks& checks, Obstacles& obstacles) : checks_(checks), obstacles_(obstacles) {}

  /// The pairs that may come within `distance` on the path. They last until the next call.
  std::vector<Suspect>& suspects(const Pose& X_WR, Subdivision& path, double distance);

 private:
  struct MoverLanes {
    SweptBox box;
    float padding = 0;
    bool piecesArePosed = false;
  };

  void poseBodies(const Mat3& R_WR, Subdivision& path);
  void posePieces(int mover);
  void meetObstacles(int mover);
  void meetPiece(int mover, int obstacle, int piece);
  void meetMover(const MoverPair& pair, float padding);
  void test(Suspect suspect, const LanePose& X_BA, const Bounds& boxOfB, float padding);
  template <class Visit>
  void walk(const btDbvt& tree, const Vec3& origin, const SweptBox& box, const Visit& visit);

  const DistanceChecks& checks_;
  Obstacles& obstacles_;
  std::vector<Suspect> suspects_;
  int firstStretch_ = 0;
  std::vector<const btDbvtNode*> waiting_;

  // Lanes have the world's axes, but the root's origin, so that single precision serves a robot that stands far out.
  Vec3 origin_;
  std::vector<LanePose> bodies_, pieces_;
  std::vector<MoverLanes> movers_;
};

}  // namespace workcell
