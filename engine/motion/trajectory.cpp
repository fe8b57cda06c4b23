#include "motion/trajectory.hpp"

#include <algorithm>

namespace workcell {

void Trajectory::append(Spline path, TimeLaw law, const std::vector<double>& moveEnds,
                        const std::vector<Phase>& phases) {
  const double start = duration();
  for (const double end : moveEnds) moveEnds_.push_back(start + end);
  for (const auto& [end, limit] : phases) phases_.push_back({start + end, limit});
  end_ = path.knots().back().q;
  parts_.push_back({start, std::move(path), std::move(law)});
}

void Trajectory::appendPause(double duration) {
  moveEnds_.push_back(this->duration() + duration);
  phases_.push_back({moveEnds_.back(), {LimitKind::Duration}});
}

ActiveLimit Trajectory::limitAt(double time) const {
  if (phases_.empty()) return {};
  return std::ranges::upper_bound(phases_.begin(), phases_.end() - 1, time, {}, &Phase::end)->limit;
}

void Trajectory::sample(double time, VecX& q) const {
  if (parts_.empty() || time >= duration()) {
    q = end_;
    return;
  }
  const Part& part = *(std::ranges::upper_bound(parts_.begin() + 1, parts_.end(), time, {}, &Part::start) - 1);
  part.path.position(part.law.at(time - part.start).s, q);
}

}  // namespace workcell
