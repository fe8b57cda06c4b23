#include "gui/decimation.hpp"

namespace workcell {

std::vector<Vec2> decimate(const Recording& recording, size_t channel, Interval times, size_t columns) {
  const size_t first = recording.sampleAt(times.low);
  const size_t end = std::min(recording.sampleAt(times.high) + 2, recording.times().size());
  const size_t stride = (end - first) / columns + 1;
  std::vector<Vec2> points;
  for (size_t start = first; start < end; start += stride) {
    Vec2 low(0, kInfinity);
    Vec2 high(0, -kInfinity);
    for (size_t sample = start; sample < std::min(start + stride, end); ++sample) {
      const Recording::Span span = recording.span(channel, sample);
      if (span.low < low.y()) low = {recording.times()[sample], span.low};
      if (span.high > high.y()) high = {recording.times()[sample], span.high};
    }
    const bool falling = !points.empty() && points.back().y() > (low.y() + high.y()) / 2;
    if (low.x() == high.x() ? falling : high.x() < low.x()) std::swap(low, high);
    points.insert(points.end(), {low, high});
  }
  return points;
}

}  // namespace workcell
