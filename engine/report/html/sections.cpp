#include "report/html/sections.hpp"

#include <fmt/format.h>

namespace workcell {

Chart reportChart(const Recording& recording, std::string title, const std::vector<ChartedChannel>& channels,
                  Interval times, double scale) {
  constexpr size_t kColumns = 440;
  Chart chart = timeChart(recording, std::move(title), times);
  for (const auto& [name, label, color] : channels) {
    const std::optional<size_t> index = recording.findChannel(name);
    if (!index) continue;
    chart.series.push_back({label, decimate(recording, *index, times, kColumns), color});
    for (Vec2& point : chart.series.back().points) point.y() *= scale;
    const Channel& channel = recording.header().channels[*index];
    chart.limits.insert(chart.limits.end(), {{scale * channel.lower}, {scale * channel.upper}});
  }
  return chart;
}

std::string ChannelStatistics::text(double scale) const {
  return fmt::format("min {} · max {} · mean {} · RMS {}", shortNumber(scale * min), shortNumber(scale * max),
                     shortNumber(scale * mean), shortNumber(scale * rms));
}

ChannelStatistics channelStatistics(const Recording& recording, size_t channel, Interval times) {
  ChannelStatistics result;
  const size_t first = recording.sampleAt(times.low);
  const size_t end = std::max(recording.sampleAt(times.high), first) + 1;
  for (size_t sample = first; sample < end; ++sample) {
    const Recording::Span span = recording.span(channel, sample);
    result.min = std::min<double>(result.min, span.low);
    result.max = std::max<double>(result.max, span.high);
    result.mean += recording.value(channel, sample);
    result.rms += square(recording.value(channel, sample));
  }
  result.mean /= static_cast<double>(end - first);
  result.rms = std::sqrt(result.rms / static_cast<double>(end - first));
  return result;
}

double torqueShare(const JointStatistics& joint) {
  return std::isfinite(joint.torqueLimit) ? joint.peakTorque() / joint.torqueLimit : NAN;
}

double speedShare(const JointStatistics& joint) {
  return std::isfinite(joint.speedLimit) ? joint.peakSpeed / joint.speedLimit : NAN;
}

}  // namespace workcell
