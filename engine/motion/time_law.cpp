#include "motion/time_law.hpp"

#include <algorithm>

namespace workcell {

TimeLaw::Node TimeLaw::Node::after(double elapsed) const {
  const auto& [s, speed, acceleration] = state;
  return {time + elapsed,
          {s + elapsed * (speed + elapsed * acceleration / 2), speed + elapsed * acceleration, acceleration},
          integral + elapsed * (s + elapsed * (speed / 2 + elapsed * acceleration / 6))};
}

void TimeLaw::add(double duration, double s, double speed) {
  if (duration <= 0) return;
  Node& last = nodes_.back();
  last.state.acceleration = (speed - last.state.speed) / duration;
  nodes_.push_back({last.time + duration, {s, speed, 0}, last.after(duration).integral});
}

TimeLaw::Node TimeLaw::unsmoothed(double time) const {
  if (time < 0) return {time};
  const Node& before = *(std::ranges::upper_bound(nodes_, time, {}, &Node::time) - 1);
  return before.after(time - before.time);
}

TimeLaw::State TimeLaw::at(double time) const {
  if (time >= duration()) return nodes_.back().state;
  const Node now = unsmoothed(time);
  if (smoothing_ == 0) return now.state;
  const Node then = unsmoothed(time - smoothing_);
  return {(now.integral - then.integral) / smoothing_, (now.state.s - then.state.s) / smoothing_,
          (now.state.speed - then.state.speed) / smoothing_};
}

}  // namespace workcell
