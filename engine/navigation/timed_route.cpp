#include "navigation/timed_route.hpp"

#include <span>

namespace workcell {
namespace {

constexpr double kTickTime = 0.01;
constexpr int kSmoothedTicks = 40;
constexpr double kSmoothingSpan = kSmoothedTicks * kTickTime;

/// In metres, or in radians for a turn in place.
double extentOf(const RouteSegment& segment) { return std::abs(segment.length == 0 ? segment.turn : segment.length); }

/// The speed at which the fastest wheel is at its limit. In a slide, that wheel makes the speeds ahead and sideways.
double wheelBoundOn(const RouteSegment& segment, const FloorSpeed& wheels) {
  const double slant = segment.course ? *segment.course - segment.start.heading : 0;
  const double rim = segment.course && segment.turn != 0 ? std::sqrt(2.0) : headingVector(slant).lpNorm<1>();
  return 1 / (rim / wheels.ahead + std::abs(segment.curvature()) / wheels.turn);
}

double topSpeedOn(const RouteSegment& segment, const DriveLimits& limits) {
  if (segment.length == 0) return limits.speed.turn;
  const double top = std::min(limits.speed.ahead, wheelBoundOn(segment, limits.wheelSpeed));
  if (segment.turn == 0) return top;
  const double radius = std::abs(segment.length / segment.turn);
  // A car's rate of turn changes no faster than it steers.
  const double turn =
      std::min(limits.speed.turn, limits.steering ? kInfinity : limits.acceleration.turn * kSmoothingSpan);
  return std::min({top, radius * turn, std::sqrt(radius * limits.acceleration.ahead)});
}

/// Between two slides the velocity jumps, and smoothing spreads that jump over its span.
double cornerSpeed(const RouteSegment& before, const RouteSegment& after, const DriveLimits& limits) {
  if (!before.course || !after.course) return kInfinity;
  const double jump = (headingVector(*after.course) - headingVector(*before.course)).norm();
  return kSmoothingSpan * std::min(limits.acceleration.ahead / jump,
                                   limits.acceleration.turn / std::abs(after.curvature() - before.curvature()));
}

double accelerationOn(std::span<const RouteSegment> stretch, const DriveLimits& limits) {
  if (stretch[0].length == 0) return limits.acceleration.turn;
  double acceleration = limits.acceleration.ahead;
  for (const RouteSegment& segment : stretch) {
    if (segment.course) acceleration = std::min(acceleration, limits.acceleration.turn / std::abs(segment.curvature()));
  }
  return acceleration;
}

/// A car's curvature along a stretch. Each step in it becomes a ramp, centred on the place where two segments meet.
class SteeringRamps {
 public:
  SteeringRamps(std::span<const RouteSegment> stretch, const std::optional<SteeringLimits>& steering) {
    constexpr double kRampLength = 1;  // wheelbases; a longer ramp is faster, and strays further from the route
    if (!steering) return;
    first_ = stretch[0].curvature();
    length_ = kRampLength * steering->wheelbase;
    rate_ = steering->rate;
    double distance = 0;
    for (size_t i = 1; i < stretch.size(); ++i) {
      distance += extentOf(stretch[i - 1]);
      ramps_.push_back({distance, stretch[i].curvature() - stretch[i - 1].curvature()});
    }
  }

  double curvatureAt(double distance) const {
    double curvature = first_;
    for (const Ramp& ramp : ramps_)
      curvature += ramp.change * std::clamp((distance - ramp.middle) / length_ + 0.5, 0.0, 1.0);
    return curvature;
  }

  /// The fastest from which it can brake for each ramp ahead. Ramps that overlap add up.
  double topSpeedAt(double distance, double acceleration) const {
    double top = kInfinity;
    for (const Ramp& ramp : ramps_) {
      if (distance > ramp.middle + length_ / 2) continue;
      double change = 0;
      for (const Ramp& other : ramps_)
        change += std::abs(other.middle - ramp.middle) < length_ && other.change * ramp.change > 0 ? other.change : 0;
      const double ahead = std::max(ramp.middle - length_ / 2 - distance, 0.0);
      top = std::min(top, std::sqrt(square(rate_ * length_ / change) + 2 * acceleration * ahead));
    }
    return top;
  }

 private:
  struct Ramp {
    double middle, change;
  };

  std::vector<Ramp> ramps_;
  double first_ = 0;
  double length_ = 0;
  double rate_ = 0;
};

}  // namespace

TimedRoute::TimedRoute(const Route& route, const DriveLimits& limits, double curvature) : curvature_(curvature) {
  for (size_t first = 0, end = 1; first < route.size(); first = end++) {
    while (end < route.size() && route[end].length * route[first].length > 0) ++end;
    addStretch(route, first, end, limits);
  }
}

void TimedRoute::addSteeringAtRest(Tick tick, const SteeringLimits& steering) {
  const double wanted = tick[4];
  const auto count = static_cast<int>(std::abs(wanted - curvature_) / (steering.rate * kTickTime));
  for (int i = 0; i < count; ++i) {
    tick[4] = std::lerp(curvature_, wanted, static_cast<double>(i) / count);
    ticks_.push_back(tick);
  }
}

void TimedRoute::addStretch(const Route& route, size_t first, size_t end, const DriveLimits& limits) {
  constexpr double kCreepDivisor = 100;  // a least speed, so that braking always reaches the segment's end
  const std::span<const RouteSegment> stretch = std::span(route).subspan(first, end - first);
  const double acceleration = accelerationOn(stretch, limits);
  const double change = acceleration * kTickTime;
  std::vector<double> exitSpeeds(end - first, 0);
  for (size_t i = end - 1; i > first; --i) {
    const double braking = std::sqrt(square(exitSpeeds[i - first]) + 2 * acceleration * extentOf(route[i]));
    exitSpeeds[i - first - 1] =
        std::min({topSpeedOn(route[i], limits), cornerSpeed(route[i - 1], route[i], limits), braking});
  }

  const SteeringRamps ramps(stretch, limits.steering);
  double travelled = 0;
  std::vector<Tick> sharp;
  const auto add = [&](size_t i, double fraction) {
    const FloorPose pose = route[i].at(fraction);
    sharp.emplace_back() << pose.position, pose.heading, static_cast<double>(i) + fraction,
        ramps.curvatureAt(travelled), route[i].length < 0 ? -1 : 1;
  };
  double speed = 0;
  double done = 0;
  for (size_t i = first; i < end; done -= extentOf(route[i++])) {
    for (const double extent = extentOf(route[i]); done < extent; done += speed * kTickTime) {
      add(i, done / extent);
      // The fastest from which whole ticks of braking still reach the exit speed in time.
      const double braking =
          std::sqrt(square(exitSpeeds[i - first] + change / 2) + 2 * acceleration * (extent - done)) - change / 2;
      const double top = std::min(topSpeedOn(route[i], limits), ramps.topSpeedAt(travelled, acceleration));
      speed = std::max(std::min({speed + change, top, braking}), change / kCreepDivisor);
      travelled += speed * kTickTime;
    }
  }
  add(end - 1, 1);
  if (limits.steering) addSteeringAtRest(sharp.front(), *limits.steering);
  curvature_ = sharp.back()[4];

  const auto last = static_cast<int>(sharp.size()) - 1;
  for (int i = 0; i < last + kSmoothedTicks; ++i) {
    Tick sum = Tick::Zero();
    for (int k = 0; k < kSmoothedTicks; ++k) sum += sharp[std::clamp(i - k, 0, last)];
    ticks_.emplace_back(sum / kSmoothedTicks);
  }
}

double TimedRoute::duration() const { return static_cast<double>(ticks_.size() - 1) * kTickTime; }

TimedRoute::Point TimedRoute::at(double time) const {
  const double position = std::min(time, duration()) / kTickTime;
  const size_t index = std::min(static_cast<size_t>(position), ticks_.size() - 2);
  const Tick step = ticks_[index + 1] - ticks_[index];
  const Tick tick = ticks_[index] + (position - static_cast<double>(index)) * step;
  const Tick rate = (time < duration() ? 1 / kTickTime : 0) * step;
  const Vec2 speed = FloorPose{.heading = tick[2]}.local(rate.head<2>());
  return {{tick.head<2>(), tick[2]}, {speed.x(), rate[2], speed.y()}, tick[3], tick[4], tick[5] < 0};
}

Route routeAhead(const Route& route, double progress, double distance) {
  Route ahead;
  for (auto i = static_cast<size_t>(progress); i < route.size() && distance > 0; ++i) {
    const RouteSegment& whole = route[i];
    const double from = std::max(progress - static_cast<double>(i), 0.0);
    const double fraction = whole.length == 0 ? 1 - from : std::min(1 - from, distance / std::abs(whole.length));
    ahead.push_back({whole.at(from), fraction * whole.length, fraction * whole.turn, whole.course});
    distance -= (1 - from) * std::abs(whole.length);
  }
  return ahead;
}

}  // namespace workcell
