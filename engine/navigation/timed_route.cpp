#include "navigation/timed_route.hpp"

namespace workcell {
namespace {

constexpr double kTickTime = 0.01;
constexpr int kSmoothedTicks = 40;

/// In metres, or in radians for a turn in place.
double extentOf(const RouteSegment& segment) { return std::abs(segment.length == 0 ? segment.turn : segment.length); }

double topSpeedOn(const RouteSegment& segment, const DriveLimits& limits) {
  if (segment.length == 0) return limits.speed.turn;
  if (segment.turn == 0) return limits.speed.ahead;
  const double radius = std::abs(segment.length / segment.turn);
  const double turn = std::min(limits.speed.turn, limits.acceleration.turn * kSmoothedTicks * kTickTime);
  return std::min({limits.speed.ahead, radius * turn, std::sqrt(radius * limits.acceleration.ahead)});
}

}  // namespace

TimedRoute::TimedRoute(const Route& route, const DriveLimits& limits) {
  for (size_t first = 0, end = 1; first < route.size(); first = end++) {
    while (end < route.size() && route[end].length * route[first].length > 0) ++end;
    addStretch(route, first, end, limits);
  }
}

void TimedRoute::addStretch(const Route& route, size_t first, size_t end, const DriveLimits& limits) {
  constexpr double kCreepDivisor = 100;  // a least speed, so that braking always reaches the segment's end
  const double acceleration = route[first].length == 0 ? limits.acceleration.turn : limits.acceleration.ahead;
  const double change = acceleration * kTickTime;
  std::vector<double> exitSpeeds(end - first, 0);
  for (size_t i = end - 1; i > first; --i) {
    const double braking = std::sqrt(square(exitSpeeds[i - first]) + 2 * acceleration * extentOf(route[i]));
    exitSpeeds[i - first - 1] = std::min(topSpeedOn(route[i], limits), braking);
  }

  std::vector<Tick> sharp;
  const auto add = [&](size_t i, double fraction) {
    const FloorPose pose = route[i].at(fraction);
    sharp.emplace_back(pose.position.x(), pose.position.y(), pose.heading, static_cast<double>(i) + fraction);
  };
  double speed = 0;
  double done = 0;
  for (size_t i = first; i < end; done -= extentOf(route[i++])) {
    for (const double extent = extentOf(route[i]); done < extent; done += speed * kTickTime) {
      add(i, done / extent);
      // The fastest from which whole ticks of braking still reach the exit speed in time.
      const double braking =
          std::sqrt(square(exitSpeeds[i - first] + change / 2) + 2 * acceleration * (extent - done)) - change / 2;
      speed = std::max(std::min({speed + change, topSpeedOn(route[i], limits), braking}), change / kCreepDivisor);
    }
  }
  add(end - 1, 1);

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
  return {{tick.head<2>(), tick[2]}, {rate.head<2>().dot(headingVector(tick[2])), rate[2]}, tick[3]};
}

Route routeAhead(const Route& route, double progress, double distance) {
  Route ahead;
  for (auto i = static_cast<size_t>(progress); i < route.size() && distance > 0; ++i) {
    const RouteSegment& whole = route[i];
    const double from = std::max(progress - static_cast<double>(i), 0.0);
    const double fraction = whole.length == 0 ? 1 - from : std::min(1 - from, distance / std::abs(whole.length));
    ahead.push_back({whole.at(from), fraction * whole.length, fraction * whole.turn});
    distance -= (1 - from) * std::abs(whole.length);
  }
  return ahead;
}

}  // namespace workcell
