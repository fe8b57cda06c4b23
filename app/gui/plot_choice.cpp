#include "gui/plot_choice.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "report/csv_log.hpp"

namespace workcell {

std::vector<size_t> PlotChoice::chosen(const Recording& recording) const {
  std::vector<size_t> channels;
  for (size_t i = 0; i < recording.header().channels.size(); ++i) {
    if (signals.contains(recording.header().channels[i].name)) channels.push_back(i);
  }
  return channels;
}

std::vector<size_t> PlotChoice::shown(const Recording& recording) const {
  std::vector<size_t> channels = chosen(recording);
  std::erase_if(channels, [&](size_t i) { return hidden.contains(recording.header().channels[i].name); });
  return channels;
}

std::string signalsCsv(const Recording& recording, const std::vector<size_t>& channels, Interval times) {
  std::string text = "time";
  for (const size_t channel : channels) text += "," + csvCell(recording.header().channels[channel].name);
  for (size_t sample = recording.sampleAt(times.low); sample <= recording.sampleAt(times.high); ++sample) {
    text += fmt::format("\n{:.9g}", recording.times()[sample]);
    for (const size_t channel : channels)
      text += fmt::format(",{}", static_cast<float>(recording.value(channel, sample)));
  }
  return text + "\n";
}

}  // namespace workcell
