#include "gui/plot_lanes.hpp"

#include "core/text.hpp"

namespace workcell {
namespace {

/// The names without the first and last parts that all of them share.
std::vector<std::string> shortNames(const Recording& recording, const std::vector<size_t>& channels) {
  std::vector<std::vector<std::string>> parts;
  parts.reserve(channels.size());
  for (const size_t channel : channels) parts.push_back(split(recording.header().channels[channel].name, '/'));
  const auto shared = [&](auto partOf) {
    return parts.size() > 1 && std::ranges::all_of(parts, [&](const auto& each) {
             return each.size() > 2 && partOf(each) == partOf(parts[0]);
           });
  };
  const int dropFirst = shared([](const auto& each) { return each.front(); });
  const int dropLast = shared([](const auto& each) { return each.back(); });
  std::vector<std::string> names;
  names.reserve(parts.size());
  for (const auto& each : parts) names.push_back(join({each.begin() + dropFirst, each.end() - dropLast}, "/"));
  return names;
}

}  // namespace

double limitOf(const Channel& channel) { return std::max(std::abs(channel.lower), std::abs(channel.upper)); }

std::vector<PlotLane> plotLanes(const Recording& recording, const PlotChoice& choice, PlotLayout layout) {
  const std::vector<size_t> channels = choice.chosen(recording);
  const std::vector<std::string> labels = shortNames(recording, channels);
  std::vector<PlotLane> lanes;
  for (size_t row = 0; row < channels.size(); ++row) {
    const Channel& channel = recording.header().channels[channels[row]];
    LaneSignal signal{channels[row], labels[row], row, choice.hidden.contains(channel.name)};
    std::string unit = channel.unit;
    if (layout == PlotLayout::Percent && std::isnormal(limitOf(channel))) {
      unit = "%";
      signal.scale = 100 / limitOf(channel);
    } else if (unit.starts_with("rad")) {
      unit.replace(0, 3, "°");
      signal.scale = 1 / kDegree;
    }
    const std::string& key = layout == PlotLayout::Lanes ? channel.name : unit;
    const auto lane = std::ranges::find(lanes, key, &PlotLane::key);
    (lane == lanes.end() ? lanes.emplace_back(PlotLane{key, unit}) : *lane).signals.push_back(signal);
  }
  return lanes;
}

}  // namespace workcell
