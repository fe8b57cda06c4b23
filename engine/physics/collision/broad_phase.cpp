#include "physics/collision/broad_phase.hpp"

#include "physics/bullet_shapes.hpp"

namespace workcell {

void BroadPhase::poseBodies(const Mat3& R_WR, Subdivision& path) {
  const std::vector<Body>& bodies = checks_.robot().bodies();
  for (int i = 0; i < 3; ++i) {
    for (int k = 0; k < 3; ++k) bodies_[0].columns[k][i] = Lanes::all(static_cast<float>(R_WR(i, k)));
    bodies_[0].p[i] = Lanes{};
  }
  for (size_t i = 1; i < bodies.size(); ++i) {
    const Body& body = bodies[i];
    // Whole turns come off first, or a joint that has wound up would lose digits.
    const double turns = body.slides ? 0 : std::trunc(body.position(path.cut(firstStretch_).q) / (2 * kPi)) * 2 * kPi;
    const auto at = [&](int lane) {
      return static_cast<float>(body.position(path.cut(firstStretch_ + lane).q) - turns);
    };
    const Lanes position{Lanes::Values{at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7)}};
    LanePose X = composed(bodies_[body.parent], FloatPose(body.X_PB));
    if (body.slides) {
      X.p = moved(X, LaneVector{Lanes{}, Lanes{}, position});
    } else {
      spin(X, position);
    }
    bodies_[i] = X;
  }
}

void BroadPhase::posePieces(int mover) {
  if (std::exchange(movers_[mover].piecesArePosed, true)) return;
  const Mover& it = checks_.movers()[mover];
  for (int i = it.firstPiece; i < it.endPiece; ++i)
    pieces_[i] = composed(bodies_[it.body], FloatPose(checks_.pieces()[i].piece.pose));
}

/// Visits the leaves that the box overlaps. It does not recurse, so that it is inlined.
template <class Visit>
void BroadPhase::walk(const btDbvt& tree, const Vec3& origin, const SweptBox& box, const Visit& visit) {
  const size_t outer = waiting_.size();
  for (const btDbvtNode* node = tree.m_root; node != nullptr;) {
    const bool overlaps = box.overlaps(toFloats(fromBullet(node->volume.Mins()) - origin),
                                       toFloats(fromBullet(node->volume.Maxs()) - origin)) != 0;
    if (overlaps && node->isinternal()) {
      waiting_.push_back(node->childs[1]);
      node = node->childs[0];
      continue;
    }
    if (overlaps) visit(node->dataAsInt);
    if (waiting_.size() == outer) return;
    node = waiting_.back();
    waiting_.pop_back();
  }
}

void BroadPhase::test(Suspect suspect, const LanePose& X_BA, const Bounds& boxOfB, float padding) {
  const LaneBox box = LaneBox::around(X_BA, checks_.pieces()[suspect.pieces[0]].piece.shape->box);
  suspect.stretches = SweptBox::of(box, padding).overlaps(toFloats(boxOfB.min()), toFloats(boxOfB.max()));
  if (suspect.stretches == 0) return;
  const Lanes outside = box.outside(boxOfB);
  const int lane = leastLane(outside);
  suspect.firstStretch = firstStretch_;
  suspect.nearestCut = firstStretch_ + lane;
  suspect.outside = outside[lane];
  suspects_.push_back(suspect);
}

void BroadPhase::meetPiece(int mover, int obstacle, int piece) {
  const Mover& it = checks_.movers()[mover];
  const Piece& other = obstacles_[obstacle].pieces[piece];
  Pose X_WB = obstacles_[obstacle].pose * other.pose;
  X_WB.p -= origin_;
  const FloatPose X_BW(X_WB.inverse());
  posePieces(mover);
  for (int i = it.firstPiece; i < it.endPiece; ++i)
    test({{i, obstacle, piece}, &it}, composed(X_BW, pieces_[i]), other.shape->box, movers_[mover].padding);
}

void BroadPhase::meetObstacles(int mover) {
  const Mover& it = checks_.movers()[mover];
  walk(obstacles_.tree(), origin_, movers_[mover].box, [&](int number) {
    const Obstacles::Obstacle& obstacle = obstacles_[number];
    const FloatPose X_OW(Pose{obstacle.pose.R, obstacle.pose.p - origin_}.inverse());
    const SweptBox box =
        SweptBox::of(LaneBox::around(composed(X_OW, bodies_[it.body]), it.box), movers_[mover].padding);
    walk(obstacle.tree, Vec3::Zero(), box, [&](int piece) { meetPiece(mover, number, piece); });
  });
}

void BroadPhase::meetMover(const MoverPair& pair, float padding) {
  const Mover& first = checks_.movers()[pair.first];
  const Mover& second = checks_.movers()[pair.second];
  posePieces(pair.second);
  for (int k = second.firstPiece; k < second.endPiece; ++k) {
    const Bounds& box = checks_.pieces()[k].piece.shape->box;
    const LanePose X_BW = inverted(pieces_[k]);
    if (first.endPiece - first.firstPiece > 1) {
      const SweptBox whole = SweptBox::of(LaneBox::around(composed(X_BW, bodies_[first.body]), first.box), padding);
      if (whole.overlaps(toFloats(box.min()), toFloats(box.max())) == 0) continue;
    }
    posePieces(pair.first);
    for (int i = first.firstPiece; i < first.endPiece; ++i)
      test({{i, kOwnPiece, k}, &first, &pair}, composed(X_BW, pieces_[i]), box, padding);
  }
}

std::vector<Suspect>& BroadPhase::suspects(const Pose& X_WR, Subdivision& path, double distance) {
  constexpr double kRounding = 2e-4;  // m; ten times what single precision loses over 100 m
  const auto count = static_cast<int>(checks_.movers().size());
  origin_ = X_WR.p;
  suspects_.clear();
  bodies_.resize(checks_.robot().bodyCount());
  pieces_.resize(checks_.pieces().size());
  movers_.resize(count);
  for (firstStretch_ = 0; firstStretch_ < path.count(); firstStretch_ += kRun) {
    const JointSpread& spread = path.widestSpread(firstStretch_, firstStretch_ + kRun);
    const auto paddingFor = [&](const MotionBound& motion) {
      return static_cast<float>(distance + motion.sag(spread) + kRounding);
    };
    vectorised([&] {
      poseBodies(X_WR.R, path);
      for (int i = 0; i < count; ++i) {
        const Mover& mover = checks_.movers()[i];
        const float padding = paddingFor(mover.motion);
        movers_[i] = {SweptBox::of(LaneBox::around(bodies_[mover.body], mover.box), padding), padding};
        if (mover.meetsObstacles) meetObstacles(i);
      }
      for (const MoverPair& pair : checks_.pairs()) {
        const SweptBox& second = movers_[pair.second].box;
        if (movers_[pair.first].box.overlaps(second.low, second.high) != 0) meetMover(pair, paddingFor(pair.motion));
      }
    });
  }
  return suspects_;
}

}  // namespace workcell
