#include "motion/paths/blend.hpp"

namespace workcell {
namespace {

constexpr double kMostOfLeg = 0.499;  // under half, so that the blends at its two ends never meet

Spline blendCurve(Knot from, Knot to, double before, double after) {
  // The quintic's control points lie a fifth of its length apart, and must not pass the corner.
  constexpr double kLongestPerSide = 5.0 / 2;  // two control points lie on each side
  from.s = 0;
  to.s = std::min(before + after, kLongestPerSide * std::min(before, after));
  const Knot middle = Spline({from, to}).at(to.s / 2);
  return Spline({from, middle, to});
}

}  // namespace

std::optional<Blend> blendBetween(const Spline& first, const Spline& second, double before, double after,
                                  const CollisionChecker& checker, const Clearance& clearance) {
  constexpr double kMostLopsided = 3;  // a more uneven blend would bend sharply at its short end
  constexpr double kShortest = 1e-5;
  constexpr int kMostTries = 7;
  before = std::min(before, kMostOfLeg * first.length());
  after = std::min({after, kMostOfLeg * second.length(), kMostLopsided * before});
  before = std::min(before, kMostLopsided * after);
  for (int i = 0; i < kMostTries && std::min(before, after) > kShortest; ++i, before /= 2, after /= 2) {
    Spline curve = blendCurve(first.at(first.length() - before), second.at(after), before, after);
    if (!checker.blockedAlong(curve.polyline(kPolylineTolerance), clearance)) {
      return Blend{before, after, std::move(curve)};
    }
  }
  return {};
}

double lengthWithin(const PlacedArm& arm, const Spline& leg, double radius, bool fromEnd) {
  constexpr int kSteps = 16;
  constexpr int kHalvings = 16;
  VecX q;
  const auto tipAt = [&](double length) {
    leg.position(fromEnd ? leg.length() - length : length, q);
    return arm.tipPose(q).p;
  };
  const Vec3 corner = tipAt(0);
  const auto within = [&](double length) { return (tipAt(length) - corner).norm() <= radius; };
  double step = leg.length() / (2 * kSteps);
  double length = 0;
  for (int i = 0; i < kSteps && within(length + step); ++i) length += step;
  for (int i = 0; i < kHalvings; ++i) {
    step /= 2;
    if (within(length + step)) length += step;
  }
  return length;
}

JoinedLegs joinLegs(std::span<const Spline> legs, std::span<const std::optional<Blend>> blends) {
  JoinedLegs joined;
  const Blend* previous = nullptr;
  for (size_t i = 0; i < legs.size(); ++i) {
    const Blend* next = i < blends.size() && blends[i] ? &*blends[i] : nullptr;
    joined.spline.append(legs[i].slice(previous ? previous->after : 0, legs[i].length() - (next ? next->before : 0)),
                         /*corner=*/!previous);
    if (next) joined.spline.append(next->curve);
    joined.legEnds.push_back(joined.spline.knots().end()[next ? -2 : -1].s);
    previous = next;
  }
  return joined;
}

}  // namespace workcell
