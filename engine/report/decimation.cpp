#include "report/decimation.hpp"

#include <algorithm>

namespace workcell {
namespace {

/// The line from the sample before already covers what lies between their values; drawing it again would make stairs.
Recording::Span peakSpan(const Recording& recording, size_t channel, size_t sample, size_t first) {
  const Recording::Span span = recording.span(channel, sample);
  const auto value = static_cast<float>(recording.value(channel, sample));
  const auto before = static_cast<float>(recording.value(channel, sample > first ? sample - 1 : sample));
  if (sample == first && first > 0) return {value, value};  // its span lies before the time shown
  return {span.low < std::min(before, value) ? span.low : value,
          span.high > std::max(before, value) ? span.high : value};
}

}  // namespace

std::vector<Vec2> decimate(const Recording& recording, size_t channel, Interval times, size_t columns) {
  const size_t first = recording.sampleAt(times.low);
  const size_t end = std::min(recording.sampleAt(times.high - 1e-8) + 2, recording.times().size());
  const size_t stride = (end - first) / columns + 1;
  std::vector<Vec2> points;
  for (size_t start = first; start < end; start += stride) {
    Vec2 low(0, kInfinity);
    Vec2 high(0, -kInfinity);
    for (size_t sample = start; sample < std::min(start + stride, end); ++sample) {
      const Recording::Span span = peakSpan(recording, channel, sample, first);
      if (span.low < low.y()) low = {recording.times()[sample], span.low};
      if (span.high > high.y()) high = {recording.times()[sample], span.high};
    }
    const bool falling = !points.empty() && points.back().y() > (low.y() + high.y()) / 2;
    if (low.x() == high.x() ? falling : high.x() < low.x()) std::swap(low, high);
    points.insert(points.end(), {low, high});
  }
  return points;
}

std::vector<std::vector<size_t>> groupByUnit(const Recording& recording, const std::vector<size_t>& channels) {
  const std::vector<Channel>& all = recording.header().channels;
  std::vector<std::vector<size_t>> groups;
  for (const size_t channel : channels) {
    const auto group =
        std::ranges::find_if(groups, [&](const auto& it) { return all[it[0]].unit == all[channel].unit; });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(channel);
  }
  return groups;
}

}  // namespace workcell
