#include "report/svg_plot.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace workcell {
namespace {

constexpr double kPlotWidth = 1000;
constexpr auto kPlotColumns = static_cast<size_t>(kPlotWidth);

Interval atLeastAMoment(Interval times) { return {times.low, std::max(times.high, times.low + 1e-3)}; }

void addChannel(Chart& chart, const Recording& recording, size_t index, std::string label, std::string_view color,
                std::string_view limitColor) {
  const Channel& channel = recording.header().channels[index];
  const bool during = chart.x->low <= recording.times().back();
  chart.series.push_back(
      {std::move(label), during ? decimate(recording, index, *chart.x, kPlotColumns) : std::vector<Vec2>(), color});
  chart.limits.insert(chart.limits.end(), {{channel.lower, limitColor}, {channel.upper, limitColor}});
}

std::string plotFile(const std::string& title, std::vector<Chart> charts, bool withLimits) {
  std::vector<SvgPiece> pieces = {{svgText({48, 26}, title, "font-size='16' font-weight='600'"), {kPlotWidth, 36}}};
  for (Chart& chart : charts) {
    if (withLimits) chart.limitZoom = kInfinity;
    pieces.push_back(drawChart(chart, kPlotWidth, !chart.x ? 560 : charts.size() > 2 ? 140 : 320));
  }
  return svgDocument(pieces, title);
}

}  // namespace

std::string signalsSvg(const Recording& recording, const std::vector<size_t>& channels, Interval times,
                       bool withLimits) {
  const std::vector<Channel>& all = recording.header().channels;
  std::vector<Chart> charts;
  for (const std::vector<size_t>& group : groupByUnit(recording, channels)) {
    Chart& chart = charts.emplace_back(timeChart(recording, all[group[0]].unit, times));
    if (group.size() > 1) chart.limitZoom = 1;
    for (size_t i = 0; i < group.size(); ++i) {
      const std::string limits = limitsText(all[group[i]]);
      const std::string label = all[group[i]].name + (limits.empty() ? "" : " (" + limits + ")");
      addChannel(chart, recording, group[i], label, chartColor(i), chartColor(i));
    }
  }
  return plotFile(recording.header().sceneName, charts, withLimits);
}

std::string overlaidSvg(const std::vector<PlottedRun>& runs, Interval times, bool withLimits) {
  std::vector<Chart> charts;
  std::map<std::string, size_t> chartOf;
  std::vector<std::string> scenes;
  for (size_t i = 0; i < runs.size(); ++i) {
    const Recording& recording = *runs[i].recording;
    if (std::ranges::count(scenes, recording.header().sceneName) == 0) scenes.push_back(recording.header().sceneName);
    for (const size_t index : runs[i].channels) {
      const Channel& channel = recording.header().channels[index];
      const auto [entry, isNew] = chartOf.try_emplace(channel.name, charts.size());
      if (isNew) {
        charts.push_back(timeChart(recording, withUnit(channel.name, channel.unit), times));
        charts.back().note = limitsText(channel);
      }
      addChannel(charts[entry->second], recording, index, runs[i].label, chartColor(i), kFailureColor);
    }
  }
  return plotFile(join(scenes), charts, withLimits);
}

std::string againstSignalSvg(const std::vector<PlottedRun>& runs, const std::string& across, Interval times,
                             bool withLimits) {
  std::vector<Chart> charts;
  std::map<std::string, size_t> chartOf;
  for (const auto& [run, recording, channels] : runs) {
    const size_t x = recording->findChannel(across).value();
    const std::vector<Channel>& all = recording->header().channels;
    for (const size_t y : channels) {
      const auto [entry, isNew] = chartOf.try_emplace(all[y].unit, charts.size());
      if (isNew) {
        charts.push_back({.title = all[y].unit,
                          .xLabel = withUnit(across, all[x].unit),
                          .equalScales = all[x].unit == "m" && all[y].unit == "m"});
      }
      Chart& chart = charts[entry->second];
      Series line{runs.size() > 1 ? run + ": " + all[y].name : all[y].name, {}, chartColor(chart.series.size())};
      for (size_t sample = recording->sampleAt(times.low); sample <= recording->sampleAt(times.high); ++sample)
        line.points.emplace_back(recording->value(x, sample), recording->value(y, sample));
      chart.limits.insert(chart.limits.end(), {{all[y].lower, line.color}, {all[y].upper, line.color}});
      chart.series.push_back(std::move(line));
    }
  }
  return plotFile(runs[0].recording->header().sceneName, charts, withLimits);
}

std::string torquesSvg(const Recording& recording) {
  return overlaidSvg({{"", &recording, matchingChannels(recording, kTorquePattern)}}, wholeRun(recording), false);
}

std::vector<size_t> matchingChannels(const Recording& recording, std::string_view pattern) {
  std::vector<size_t> found;
  for (size_t i = 0; i < recording.header().channels.size(); ++i) {
    if (matchesGlob(pattern, recording.header().channels[i].name)) found.push_back(i);
  }
  return found;
}

Interval wholeRun(const Recording& recording) { return atLeastAMoment({0, recording.times().back()}); }

Chart timeChart(const Recording& recording, std::string title, Interval times) {
  Chart chart{.title = std::move(title), .xLabel = "time, s", .x = atLeastAMoment(times)};
  const std::optional<Failure>& failure = recording.summary.failure;
  if (failure && failure->time >= times.low && failure->time <= times.high) chart.failureAt = failure->time;
  return chart;
}

std::string withUnit(std::string_view name, std::string_view unit) {
  return fmt::format("{}{}{}", name, unit.empty() ? "" : ", ", unit);
}

std::string limitsText(const Channel& channel, double scale) {
  if (!std::isfinite(channel.lower) && !std::isfinite(channel.upper)) return "";
  if (channel.lower == -channel.upper) return fmt::format("limit ±{:.5g}", scale * channel.upper);
  return fmt::format("limits {} to {}", shortNumber(scale * channel.lower), shortNumber(scale * channel.upper));
}

}  // namespace workcell
