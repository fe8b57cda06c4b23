#include "physics/collision/subdivision.hpp"

#include <algorithm>

namespace workcell {

void Subdivision::reset(std::span<const VecX> polyline, int run, double longestRun) {
  constexpr double kMostRuns = 1000;
  polyline_ = polyline;
  lengths_.assign(1, 0);
  for (size_t i = 1; i < polyline.size(); ++i)
    lengths_.push_back(lengths_.back() + (polyline[i] - polyline[i - 1]).norm());
  count_ = run * (1 + static_cast<int>(std::min(kMostRuns, lengths_.back() / longestRun)));
  cutsUsed_ = stretchesUsed_ = 0;
  for (int i = 0; i < count_; ++i) addCut(lengths_.back() * i / count_);
  addCut(lengths_.back());
  even_.assign(count_, nullptr);
}

double Subdivision::edgeAt(double length) const {
  if (length == 0) return 0;
  const auto next = std::lower_bound(lengths_.begin() + 1, lengths_.end() - 1, length);
  return static_cast<double>(next - lengths_.begin() - 1) + (length - next[-1]) / (next[0] - next[-1]);
}

Subdivision::Cut& Subdivision::addCut(double length) {
  if (cutsUsed_ == cuts_.size()) cuts_.push_back(std::make_unique<Cut>());
  Cut& added = *cuts_[cutsUsed_++];
  added.length = length;
  added.posed = false;
  const double at = edgeAt(length);
  const auto edge = static_cast<size_t>(at);
  const VecX& from = polyline_[edge];
  added.q = from + (at - static_cast<double>(edge)) * (polyline_[std::min(edge + 1, polyline_.size() - 1)] - from);
  return added;
}

Subdivision::Stretch& Subdivision::addStretch(Cut& from, Cut& to) {
  if (stretchesUsed_ == stretches_.size()) stretches_.push_back(std::make_unique<Stretch>());
  Stretch& added = *stretches_[stretchesUsed_++];
  added.from = &from;
  added.to = &to;
  added.halves = {};
  added.spread.step = (to.q - from.q).cwiseAbs();
  added.spread.stray.setZero(from.q.size());
  for (auto i = std::ranges::upper_bound(lengths_, from.length); i != lengths_.end() && *i < to.length; ++i) {
    const double fraction = (*i - from.length) / (to.length - from.length);
    added.spread.stray =
        added.spread.stray.cwiseMax((polyline_[i - lengths_.begin()] - from.q - fraction * (to.q - from.q)).cwiseAbs());
  }
  return added;
}

Subdivision::Stretch& Subdivision::stretch(int index) {
  if (even_[index] == nullptr) even_[index] = &addStretch(cut(index), cut(index + 1));
  return *even_[index];
}

const JointSpread& Subdivision::widestSpread(int first, int last) {
  if (polyline_.size() <= 2) return stretch(first).spread;
  widest_ = stretch(first).spread;
  for (int i = first + 1; i < last; ++i) {
    widest_.step = widest_.step.cwiseMax(stretch(i).spread.step);
    widest_.stray = widest_.stray.cwiseMax(stretch(i).spread.stray);
  }
  return widest_;
}

const std::array<Subdivision::Stretch*, 2>& Subdivision::halves(Stretch& whole) {
  if (whole.halves[0] == nullptr) {
    Cut& middle = addCut((whole.from->length + whole.to->length) / 2);
    whole.halves = {&addStretch(*whole.from, middle), &addStretch(middle, *whole.to)};
  }
  return whole.halves;
}

const BodyPoses& Subdivision::poses(Cut& at) const {
  if (!at.posed) forwardKinematics(robot_, at.q, at.poses);
  at.posed = true;
  return at.poses;
}

}  // namespace workcell
