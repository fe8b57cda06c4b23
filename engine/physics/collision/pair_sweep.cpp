#include "physics/collision/pair_sweep.hpp"

namespace workcell {

[[gnu::flatten]] Pose PairSweep::poseAt(Subdivision::Cut& cut) const {
  const BodyPoses& poses = path_.poses(cut);
  const Pose X_RA = poses[pair_.bodyOfA] * pair_.a.pose;
  return pair_.X_Bb * (pair_.bodyOfB == 0 ? X_RA : poses[pair_.bodyOfB].inverse() * X_RA);
}

std::optional<double> PairSweep::gapAt(Subdivision::Cut& cut, GapSize size) {
  const double gap = gap_.below(*pair_.a.shape, poseAt(cut), pair_.b, pair_.needed, size);
  return gap < pair_.needed ? std::optional(gap) : std::nullopt;
}

bool PairSweep::meetsAt(const Convex& a, const Convex& b, Subdivision::Cut& cut, const Pose& X_BA) {
  if (cut.length >= before_ || gap_.below(a, X_BA, b, pair_.needed, GapSize::Any) >= pair_.needed) return false;
  found_ = &cut;
  before_ = seek_ == Seek::First ? cut.length : -kInfinity;
  return true;
}

void PairSweep::visit(const Convex& a, const Convex& b, const Way& way) {
  constexpr double kShortestTravel = 2e-4;  // m; a way this short is judged by its ends
  if (way.stretch.from->length >= before_) return;
  const double sag = pair_.motion.sag(way.stretch.spread);
  if (gap_.areApart(a, {way.from, &way.to}, b, pair_.needed + sag)) return;

  const Convex* group = PieceGap::groupToOpen(a, b);
  const Vec3 centre = a.box.center();
  // Whichever blurs the hull more is made finer: the group, or the stretch.
  const double blur = (way.to * centre - way.from * centre).norm() / 2 + 4 * sag;
  if (group != nullptr && group->radius > blur) {
    for (const Convex& half : std::span(group->halves, 2)) visit(group == &a ? half : a, group == &a ? b : half, way);
  } else if (pair_.motion.travel(way.stretch.spread) < kShortestTravel) {
    if (!meetsAt(a, b, *way.stretch.from, way.from)) meetsAt(a, b, *way.stretch.to, way.to);
  } else {
    const auto [earlier, later] = path_.halves(way.stretch);
    const Pose middle = poseAt(*earlier->to);
    if (seek_ == Seek::Any && meetsAt(a, b, *earlier->to, middle)) return;
    visit(a, b, {*earlier, way.from, middle});
    visit(a, b, {*later, middle, way.to});
  }
}

Subdivision::Cut* PairSweep::findContact(Subdivision::Stretch& stretch, Seek seek, double before) {
  seek_ = seek;
  before_ = before;
  found_ = nullptr;
  visit(*pair_.a.shape, pair_.b, {stretch, poseAt(*stretch.from), poseAt(*stretch.to)});
  return found_;
}

}  // namespace workcell
