#include "physics/collision/piece_gap.hpp"

namespace workcell {
namespace {

/// The hull around a group with more blocks of corners costs more to test than its halves' boxes do.
constexpr size_t kMostBlocksOfHulls = 80;

bool isWorthTesting(const Convex& a, const Convex& b) {
  return (a.halves ? a.corners.size() : 0) + (b.halves ? b.corners.size() : 0) <= kMostBlocksOfHulls;
}

}  // namespace

double PieceGap::hullGap(const Convex& a, const Cast& X_BA, const Convex& b, double needed, GapSize size) {
  constexpr size_t kWorkOfHulls = 8;
  ++work_;
  if (const double rough = boxGap(a, X_BA, b); rough >= needed) return rough;
  const bool convex = !a.halves && !b.halves;
  // The depth by which a group's hull overlaps is costly, and says nothing of its members.
  if (!convex && (needed < 0 || !isWorthTesting(a, b))) return -kInfinity;
  work_ += kWorkOfHulls;
  return convexGap(a, X_BA, b, needed, convex ? size : GapSize::Any, axis_);
}

bool PieceGap::areApart(const Convex& a, const Cast& X_BA, const Convex& b, double needed) {
  return hullGap(a, X_BA, b, needed, GapSize::Any) >= needed;
}

const Convex* PieceGap::groupToOpen(const Convex& a, const Convex& b) {
  return a.halves && (!b.halves || a.radius >= b.radius) ? &a : b.halves ? &b : nullptr;
}

double PieceGap::below(const Convex& a, const Pose& X_BA, const Convex& b, double needed, GapSize size) {
  const double outer = hullGap(a, {X_BA}, b, needed, size);
  const Convex* group = groupToOpen(a, b);
  if (outer >= needed || group == nullptr) return outer;
  const auto pairOf = [&](int i) { return group == &a ? std::pair(&a.halves[i], &b) : std::pair(&a, &b.halves[i]); };
  const auto apart = [&](int i) {
    return pairOf(i).second->box.squaredExteriorDistance(X_BA * pairOf(i).first->box.center());
  };
  const int nearer = apart(1) < apart(0) ? 1 : 0;
  const double first = below(*pairOf(nearer).first, X_BA, *pairOf(nearer).second, needed, size);
  if (first < needed && (size == GapSize::Any || first < 0)) return first;
  return std::min(first,
                  below(*pairOf(1 - nearer).first, X_BA, *pairOf(1 - nearer).second, std::min(needed, first), size));
}

bool areNearer(const Piece& a, const Pose& X_WA, const Piece& b, const Pose& X_WB, double gap) {
  return PieceGap().below(*a.shape, (X_WB * b.pose).inverse() * X_WA * a.pose, *b.shape, gap, GapSize::Any) < gap;
}

}  // namespace workcell
