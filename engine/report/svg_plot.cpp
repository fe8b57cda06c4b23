#include "report/svg_plot.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace workcell {
namespace {

constexpr double kSvgWidth = 1040;
constexpr double kChartLeft = 80;
constexpr double kChartWidth = 700;
constexpr double kChartHeight = 300;
constexpr double kChartMargin = 55;
constexpr double kLegendRow = 18;
constexpr std::array kPrintColors{"#1f6fd6", "#e8770e", "#1d9a5b", "#d6336c",
                                  "#7950d8", "#a89200", "#0c9aa6", "#8a6240"};

std::string svgText(double x, double y, const std::string& text, const char* anchor) {
  return fmt::format("<text x='{:.1f}' y='{:.1f}' text-anchor='{}'>{}</text>\n", x, y, anchor, escapeMarkup(text));
}

/// With its top left corner at the origin.
std::string svgChart(const Recording& recording, const std::vector<size_t>& channels, Interval times, bool withLimits) {
  const ChartLines chart = chartLines(recording, channels, times, static_cast<size_t>(kChartWidth), withLimits);
  const auto x = [&](double time) { return kChartWidth * std::clamp((time - times.low) / times.length(), 0.0, 1.0); };
  const auto y = [&](double value) { return kChartHeight * (chart.values.high - value) / chart.values.length(); };
  std::string svg = svgText(kChartWidth / 2, kChartHeight + 38, "time, s", "middle") +
                    svgText(-8, -8, recording.header().channels[channels[0]].unit, "end");
  for (const auto& [time, text] : roundValues(times, 12)) {
    svg += fmt::format("<path d='M{:.1f} 0v{}' stroke='#e2e2e2'/>", x(time), kChartHeight);
    svg += svgText(x(time), kChartHeight + 18, text, "middle");
  }
  for (const auto& [value, text] : roundValues(chart.values, 10)) {
    svg += fmt::format("<path d='M0 {:.1f}h{}' stroke='#e2e2e2'/>", y(value), kChartWidth);
    svg += svgText(-8, y(value) + 4, text, "end");
  }
  for (size_t i = 0; i < channels.size(); ++i) {
    const Channel& channel = recording.header().channels[channels[i]];
    const double row = kLegendRow * (static_cast<double>(i) + 0.5);
    svg += fmt::format("<g fill='none' stroke='{}' stroke-width='1.5'><polyline stroke-linejoin='round' points='",
                       kPrintColors[i % kPrintColors.size()]);
    for (const Vec2& point : chart.lines[i]) {
      if (point.allFinite()) svg += fmt::format("{:.1f},{:.1f} ", x(point.x()), y(point.y()));
    }
    svg += fmt::format("'/>\n<path d='M{} {}h18' stroke-width='3'/>", kChartWidth + 16, row);
    for (const double limit : {channel.lower, channel.upper}) {
      if (!(limit > chart.values.low && limit < chart.values.high)) continue;
      svg += fmt::format("<path d='M{} {:.1f}H{}' stroke-dasharray='6 12'/>", 6 * (i % 3), y(limit), kChartWidth);
    }
    svg += "</g>" + svgText(kChartWidth + 40, row + 4, channel.name, "start");
  }
  return svg + fmt::format("<rect width='{}' height='{}' fill='none' stroke='#444'/>\n", kChartWidth, kChartHeight);
}

}  // namespace

std::string signalsSvg(const Recording& recording, const std::vector<size_t>& channels, Interval times,
                       bool withLimits) {
  times.high = std::max(times.high, times.low + 1e-3);
  std::string body = svgText(kChartLeft + kChartWidth / 2, 30, recording.header().sceneName, "middle");
  double top = kChartMargin;
  for (const std::vector<size_t>& group : groupByUnit(recording, channels)) {
    body += fmt::format("<g transform='translate({} {})'>\n{}</g>\n", kChartLeft, top,
                        svgChart(recording, group, times, withLimits));
    top += std::max(kChartHeight, kLegendRow * static_cast<double>(group.size())) + 1.3 * kChartMargin;
  }
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' width='{0}' height='{1}' viewBox='0 0 {0} {1}' font-size='13' "
      "font-family='sans-serif'>\n<rect width='{0}' height='{1}' fill='white'/>\n{2}</svg>\n",
      kSvgWidth, std::ceil(top), body);
}

}  // namespace workcell
