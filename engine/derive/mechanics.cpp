#include "derive/mechanics.hpp"

#include <fmt/format.h>

namespace workcell::algebra {
namespace {

Vector directionOf(const Vec3& v) { return {{{v.x(), 1}, {v.y(), 1}, {v.z(), 1}}}; }

Transform transformOf(const Offset& offset) {
  return {{directionOf(offset.R.row(0)), directionOf(offset.R.row(1)), directionOf(offset.R.row(2))}, offset.p};
}

bool turns(const LinkFrame& frame) { return frame.coordinate >= 0 && !frame.slides && frame.multiplier != 0; }

JointAngle angleOf(const LinkFrame& frame) { return {frame.coordinate, std::abs(frame.multiplier)}; }

/// The frame of the last joint that turns before this one, if their axes are parallel; else -1.
int parallelBefore(const std::vector<LinkFrame>& frames, int index) {
  constexpr double kParallel = 1e-12;
  Vec3 axis = frames[index].before.R * frames[index].axis;
  for (int i = frames[index].parent; i >= 0; i = frames[i].parent) {
    axis = frames[i].after.R * axis;
    if (turns(frames[i])) return axis.cross(frames[i].axis).norm() < kParallel ? i : -1;
    axis = frames[i].before.R * axis;
  }
  return -1;
}

/// How many terms an entry that depends on this frame can have, symbols aside. A transform is linear in the cosine
/// and sine of each of a group's n absolute angles, and M is quadratic in them, but free of the very first.
double mostTerms(const std::vector<LinkFrame>& frames, int index, bool dynamic) {
  std::vector<double> groups;  // from the frame inwards
  double slides = 0;
  bool continues = false;
  for (int i = index; i >= 0; i = frames[i].parent) {
    slides += frames[i].slides ? 1 : 0;
    if (!turns(frames[i])) continue;
    if (!continues) groups.push_back(0);
    ++groups.back();
    continues = parallelBefore(frames, i) >= 0;
  }
  double terms = dynamic ? (slides + 1) * (slides + 2) / 2 : slides + 1;
  for (const double& n : groups)
    terms *= !dynamic ? 2 * n + 1 : &n == &groups.back() ? n * n - n + 1 : 2 * n * (n + 1) + 1;
  return terms;
}

void refuseIfTooLarge(const std::vector<LinkFrame>& frames, bool dynamic) {
  constexpr double kMostTerms = 50'000;
  const auto joints = std::ranges::count_if(frames, [](const LinkFrame& frame) { return frame.coordinate >= 0; });
  if (joints > kMostAngles) {
    throw InputError(fmt::format("the robot is too large to derive: it has {} moving joints, and the limit is {}",
                                 joints, kMostAngles));
  }
  for (int i = 0; i < std::ssize(frames); ++i) {
    if (mostTerms(frames, i, dynamic) <= kMostTerms && mostTerms(frames, i, false) <= kMostTerms) continue;
    throw InputError(fmt::format(
        "the robot is too large to derive: at '{}' one entry could have {:.0f} terms, and the limit is {}. That is "
        "seven turning joints in a row for M and C, nine for the rest (see --what), and more where axes are parallel",
        frames[i].name, std::max(mostTerms(frames, i, dynamic), mostTerms(frames, i, false)), kMostTerms));
  }
}

}  // namespace

Mechanics::Mechanics(Linkage linkage, int symbols, bool dynamic) : linkage_(std::move(linkage)), symbols_(symbols) {
  refuseIfTooLarge(linkage_.frames, dynamic);
  numberAngles();
  for (const LinkFrame& frame : linkage_.frames) addFrame(frame);
}

void Mechanics::numberAngles() {
  const std::vector<LinkFrame>& frames = linkage_.frames;
  std::vector<std::pair<int, JointAngle>> grouped;  // each angle, after the number of its group
  const auto groupOf = [&](int frame) {
    const JointAngle angle = angleOf(frames[frame]);
    const auto found = std::ranges::find(grouped, angle, &std::pair<int, JointAngle>::second);
    return found != grouped.end() ? found->first : grouped.emplace_back(frame, angle).first;
  };
  for (int i = 0; i < std::ssize(frames); ++i) {
    dof_ = std::max(dof_, frames[i].coordinate + 1);
    if (!turns(frames[i])) continue;
    const int own = groupOf(i);
    const int parallel = parallelBefore(frames, i);
    const int joined = parallel < 0 ? own : groupOf(parallel);
    for (auto& [group, angle] : grouped) group = group == own ? joined : group;
  }
  std::ranges::stable_sort(grouped, {},
                           [](const auto& entry) { return std::pair(entry.first, entry.second.coordinate); });
  for (size_t i = 0; i < grouped.size(); ++i) {
    if (i == 0 || grouped[i].first != grouped[i - 1].first) groupStarts_ |= 1U << i;
    angles_.push_back(grouped[i].second);
  }
}

void Mechanics::addFrame(const LinkFrame& frame) {
  const Vector axis = directionOf(frame.axis);
  const Transform after = transformOf(frame.after);
  Transform motion;
  Twist twist;
  if (frame.slides) {
    motion.p = (frame.multiplier * slide(frame.coordinate)) * axis;
    twist.linear = frame.multiplier * (transposed(after.R) * axis);
  } else if (turns(frame)) {
    const int angle = static_cast<int>(std::ranges::find(angles_, angleOf(frame)) - angles_.begin());
    const Polynomial c = Polynomial::wave(angle, false, groupStarts_);
    const Polynomial s = std::copysign(1, frame.multiplier) * Polynomial::wave(angle, true, groupStarts_);
    // Rodrigues' formula, for each row e of the identity.
    for (int i = 0; i < 3; ++i) {
      const Vector e = motion.R[i];
      motion.R[i] = ((1 - c) * axis[i]) * axis + c * e + s * cross(e, axis);
    }
    twist = {frame.multiplier * (transposed(after.R) * axis),
             frame.multiplier * (transposed(after.R) * cross(axis, after.p))};
  }
  inParent_.push_back(transformOf(frame.before) * motion * after);
  inBase_.push_back(frame.parent < 0 ? inParent_.back() : inBase_[frame.parent] * inParent_.back());
  twists_.push_back(twist);
}

Polynomial Mechanics::derivative(const Polynomial& f, int coordinate) const {
  Polynomial sum = f.byVariable(symbols_ + coordinate + 1);
  for (int i = 0; i < std::ssize(angles_); ++i) {
    if (angles_[i].coordinate == coordinate) sum += angles_[i].rate * f.byAngle(i);
  }
  return sum;
}

bool Mechanics::isMoved(int frame) const {
  return frame >= 0 && (linkage_.frames[frame].coordinate >= 0 || isMoved(linkage_.frames[frame].parent));
}

bool Mechanics::movesMass(int frame) const { return isMoved(frame) && !linkage_.frames[frame].mass.isZero(); }

Vector Mechanics::centreOfMass(int frame) const {
  return inBase_[frame].p + inBase_[frame].R * linkage_.frames[frame].com;
}

Grid Mechanics::linearJacobian(const Vector& point) const {
  Grid J(3);
  for (int row = 0; row < 3; ++row) {
    for (int j = 0; j < dof_; ++j) J[row].push_back(derivative(point[row], j));
  }
  return J;
}

Grid Mechanics::angularJacobian(int frame) const {
  Grid J(3, std::vector<Polynomial>(dof_));
  for (int i = frame; i >= 0; i = linkage_.frames[i].parent) {
    if (!turns(linkage_.frames[i])) continue;
    for (int row = 0; row < 3; ++row)
      J[row][linkage_.frames[i].coordinate] += dot(inBase_[i].R[row], twists_[i].angular);
  }
  return J;
}

// The composite-rigid-body method for one link. Its inertia, and the momentum that each joint gives it, are carried
// inwards frame by frame. Every product then has one small factor, where squaring a Jacobian would have two large ones.
Grid Mechanics::massShare(int frame) const {
  const LinkFrame& link = linkage_.frames[frame];
  SpatialInertia inertia = Transform{.p = link.com} * SpatialInertia{link.mass, {}, link.tensor};
  std::vector<std::pair<int, Momentum>> momenta;
  Grid M(dof_, std::vector<Polynomial>(dof_));
  for (int i = frame;; i = linkage_.frames[i].parent) {
    if (const int own = linkage_.frames[i].coordinate; own >= 0) {
      for (const auto& [other, momentum] : momenta)
        M[std::min(own, other)][std::max(own, other)] += (own == other ? 2 : 1) * dot(twists_[i], momentum);
      M[own][own] += dot(twists_[i], momenta.emplace_back(own, inertia * twists_[i]).second);
    }
    if (!isMoved(linkage_.frames[i].parent)) return M;
    inertia = inParent_[i] * inertia;
    for (auto& [other, momentum] : momenta) momentum = inParent_[i] * momentum;
  }
}

}  // namespace workcell::algebra
