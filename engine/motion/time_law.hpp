#pragma once

#include <vector>

namespace workcell {

/// Progress s(t) along a path: stretches of constant acceleration r(t), averaged over the last T = `smoothing` seconds.
/// With R the integral of r:
///   s = (R(t) − R(t − T)) / T,   ṡ = (r(t) − r(t − T)) / T,   s̈ = (ṙ(t) − ṙ(t − T)) / T
/// So a jump in acceleration becomes a ramp of length T, which bounds jerk.
class TimeLaw {
 public:
  struct State {
    double s = 0;
    double speed = 0;
    double acceleration = 0;
  };

  /// Starts at rest at s = 0.
  explicit TimeLaw(double smoothing = 0) : smoothing_(smoothing) {}

  /// Adds a stretch that reaches `s` at `speed`, `duration` later. The last one must end at rest.
  void add(double duration, double s, double speed);

  /// The average lags: this is the time of all stretches, plus the smoothing time.
  double duration() const { return nodes_.back().time + smoothing_; }
  State at(double time) const;

 private:
  struct Node {
    double time = 0;
    State state;
    double integral = 0;  ///< of s over time

    Node after(double elapsed) const;
  };

  Node unsmoothed(double time) const;

  double smoothing_;
  std::vector<Node> nodes_{Node{}};
};

}  // namespace workcell
