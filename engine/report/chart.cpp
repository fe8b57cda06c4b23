#include "report/chart.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/text.hpp"

namespace workcell {
namespace {

constexpr double kTextRow = 16;
constexpr double kLeastLeftMargin = 48;
constexpr double kRightMargin = 14;
constexpr double kKeyWidth = 22;
constexpr auto kQuietText = "fill='#5c6672'";

bool continuesCharacter(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

Interval rangeOfPoints(const Chart& chart, int axis) {
  Interval range{kInfinity, -kInfinity};
  for (const Series& series : chart.series) {
    for (const Vec2& point : series.points) range = including(range, point[axis]);
  }
  return range;
}

Interval valueRange(const Chart& chart) {
  const Interval data = rangeOfPoints(chart, 1);
  Interval shown = data;
  for (const Level& limit : chart.limits) {
    const bool near = including(data, limit.value).length() / chart.limitZoom <= data.length();
    if (near) shown = including(shown, limit.value);
  }
  return withMargin(shown, chart.leastMargin);
}

/// The area within the axes, and the values that it spans.
struct PlotArea {
  Vec2 corner;
  Vec2 size;
  Interval x, y;

  Vec2 place(const Vec2& point) const {
    const Vec2 share((point.x() - x.low) / x.length(), (y.high - point.y()) / y.length());
    return corner + size.cwiseProduct(Vec2(std::clamp(share.x(), 0.0, 1.0), share.y()));
  }

  void equaliseScales() {
    const double perPoint = std::max(x.length() / size.x(), y.length() / size.y());
    const auto widened = [&](Interval range, double points) {
      const double extra = (perPoint * points - range.length()) / 2;
      return Interval{range.low - extra, range.high + extra};
    };
    x = widened(x, size.x());
    y = widened(y, size.y());
  }
};

std::string seriesPath(const Series& series, const std::vector<Vec2>& placed) {
  using enum Series::Style;
  std::string data;
  if (series.style == Dots || series.style == Crosses) {
    std::set<std::pair<long, long>> taken;
    for (const Vec2& at : placed) {
      if (!at.allFinite() || !taken.emplace(std::lround(at.x() / 2), std::lround(at.y() / 2)).second) continue;
      data += fmt::format("M{:.1f} {:.1f}{}", at.x(), at.y(), series.style == Dots ? "h0" : "m-3-3 6 6m0-6-6 6");
    }
  } else {
    data = svgPathData(placed);
  }
  constexpr std::array kStrokes{"stroke-width='1.3'", "stroke-width='1.3' stroke-dasharray='5 4'",
                                "stroke-width='6' stroke-opacity='.3'", "stroke-width='5.5' stroke-opacity='.7'",
                                "stroke-width='1.5'"};
  return fmt::format("<path fill='none' stroke='{}' {} d='{}'/>\n", series.color,
                     kStrokes.at(static_cast<size_t>(series.style)), data);
}

/// Rows from `top` down, which it moves past them.
std::string legend(const Chart& chart, double width, double& top) {
  std::string svg;
  double x = kInfinity;
  for (const Series& series : chart.series) {
    if (series.label.empty()) continue;
    const double length = kKeyWidth + svgTextWidth(series.label) + 10;
    if (x + length > width) {
      x = kLeastLeftMargin;
      top += kTextRow;
    }
    const bool isMark = series.style == Series::Style::Dots || series.style == Series::Style::Crosses;
    svg += seriesPath(series, isMark ? std::vector<Vec2>{{x + 10, top - 4}}
                                     : std::vector<Vec2>{{x, top - 4}, {x + kKeyWidth - 6, top - 4}});
    svg += svgText({x + kKeyWidth, top}, fitSvgText(series.label, width - x - kKeyWidth));
    x += length;
  }
  return svg;
}

std::vector<RoundValue> xTicks(const Chart& chart, const PlotArea& area) {
  if (chart.categories.empty()) return roundValues(area.x, area.size.x() / 48);
  std::vector<RoundValue> ticks;
  for (const std::string& name : chart.categories) {
    ticks.push_back({static_cast<double>(ticks.size()), fitSvgText(name, area.size.x() / area.x.length())});
  }
  return ticks;
}

std::vector<RoundValue> yTicks(const PlotArea& area) { return roundValues(area.y, area.size.y() / 19); }

std::string axes(const Chart& chart, const PlotArea& area) {
  std::string grid;
  std::string labels;
  for (const auto& [value, text] : xTicks(chart, area)) {
    const Vec2 at = area.place({value, area.y.low});
    grid += fmt::format("M{:.1f} {:.1f}v{}", at.x(), at.y(), -area.size.y());
    labels += svgText(at + Vec2(0, 14), text, "text-anchor='middle'");
  }
  for (const auto& [value, text] : yTicks(area)) {
    const Vec2 at = area.place({area.x.low, value});
    grid += fmt::format("M{:.1f} {:.1f}h{:.1f}", at.x(), at.y(), area.size.x());
    labels += svgText(at + Vec2(-6, 4), text, "text-anchor='end'");
  }
  labels += svgText(area.corner + Vec2(area.size.x() / 2, area.size.y() + 29), chart.xLabel, "text-anchor='middle'");
  return fmt::format(
      "<path stroke='#e6e9ed' d='{}'/><g {}>{}</g>\n"
      "<rect x='{:.1f}' y='{:.1f}' width='{:.1f}' height='{:.1f}' fill='none' stroke='#aab2bc'/>\n",
      grid, kQuietText, labels, area.corner.x(), area.corner.y(), area.size.x(), area.size.y());
}

std::string marks(const Chart& chart, const PlotArea& area) {
  std::string svg;
  const auto dash = [&](const Vec2& from, const Vec2& to, std::string_view color) {
    svg += seriesPath({.color = color, .style = Series::Style::Dashed}, {area.place(from), area.place(to)});
  };
  for (const auto& [value, color] : chart.limits) {
    if (value >= area.y.low && value <= area.y.high) dash({area.x.low, value}, {area.x.high, value}, color);
  }
  if (chart.failureAt) dash({*chart.failureAt, area.y.low}, {*chart.failureAt, area.y.high}, kFailureColor);
  for (const Series& series : chart.series) {
    std::vector<Vec2> placed;
    for (const Vec2& point : series.points) placed.push_back(area.place(point));
    svg += seriesPath(series, placed);
  }
  return svg;
}

}  // namespace

std::string_view chartColor(size_t index) {
  constexpr std::array kColors{"#1f6fd6", "#e8770e", "#1d9a5b", "#b0399f", "#0c9aa6", "#a89200", "#6b4fd8", "#8a6240"};
  return kColors[index % kColors.size()];
}

SvgPiece drawChart(const Chart& chart, double width, double height) {
  const double textWidth = width - kLeastLeftMargin;
  double top = kTextRow;
  std::string svg =
      svgText({kLeastLeftMargin, top}, fitSvgText(chart.title, textWidth / 1.1), "font-weight='600' font-size='12'");
  if (!chart.note.empty()) svg += svgText({kLeastLeftMargin, top += kTextRow}, chart.note, kQuietText);
  svg += legend(chart, width, top);

  PlotArea area{{kLeastLeftMargin, top + 8},
                {textWidth - kRightMargin, height},
                chart.x.value_or(withMargin(rangeOfPoints(chart, 0))),
                valueRange(chart)};
  if (!chart.categories.empty()) area.x = {-0.5, static_cast<double>(chart.categories.size()) - 0.5};
  for (const RoundValue& tick : yTicks(area)) area.corner.x() = std::max(area.corner.x(), svgTextWidth(tick.text) + 10);
  area.size.x() = width - area.corner.x() - kRightMargin;
  if (chart.equalScales) area.equaliseScales();
  return {svg + axes(chart, area) + marks(chart, area), {width, area.corner.y() + height + 36}};
}

std::string svgDocument(const std::vector<SvgPiece>& pieces, std::string_view title) {
  std::string body;
  Vec2 size = Vec2::Zero();
  for (const SvgPiece& piece : pieces) {
    body += fmt::format("<g transform='translate(0 {:.0f})'>\n{}</g>\n", size.y(), piece.elements);
    size = {std::max(size.x(), piece.size.x()), size.y() + piece.size.y()};
  }
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' width='{0:.0f}' height='{1:.0f}' viewBox='0 0 {0:.0f} {1:.0f}' "
      "role='img' aria-label='{2}' font-family='Inter,Helvetica,Arial,sans-serif' font-size='11' fill='#1c232b' "
      "stroke-linejoin='round' stroke-linecap='round'>\n<rect width='100%' height='100%' fill='#fff'/>\n{3}</svg>\n",
      size.x(), size.y(), escapeMarkup(title), body);
}

std::string svgText(const Vec2& at, std::string_view text, std::string_view attributes) {
  return fmt::format("<text x='{:.1f}' y='{:.1f}' {}>{}</text>", at.x(), at.y(), attributes, escapeMarkup(text));
}

double svgTextWidth(std::string_view text) {
  constexpr double kCharacterWidth = 6.3;
  return kCharacterWidth * static_cast<double>(std::ssize(text) - std::ranges::count_if(text, continuesCharacter));
}

std::string fitSvgText(std::string text, double width) {
  if (svgTextWidth(text) <= width) return text;
  size_t end = 0;
  for (double used = 2 * svgTextWidth("…"); used <= width; used += svgTextWidth("…")) {
    ++end;
    while (continuesCharacter(text[end])) ++end;
  }
  return end == 0 ? "" : text.erase(end) + "…";
}

std::string svgPathData(const std::vector<Vec2>& points) {
  const auto tenths = [&](size_t i) -> Vec2 { return (10 * points[i]).array().round(); };
  std::string data;
  std::optional<Vec2> last;
  for (size_t i = 0; i < points.size(); ++i) {
    const Vec2 at = tenths(i);
    if (!at.allFinite()) {
      last.reset();
    } else if (!last) {
      data += fmt::format("M{:g} {:g}l0 0", at.x() / 10, at.y() / 10);
      last = at;
    } else {
      const Vec2 step = at - *last;
      const bool levelGoesOn = step.y() == 0 && i + 1 < points.size() && tenths(i + 1).y() == at.y() &&
                               step.x() * (tenths(i + 1).x() - at.x()) >= 0;
      if (levelGoesOn || step.isZero()) continue;
      data += fmt::format(" {:g} {:g}", step.x() / 10, step.y() / 10);
      last = at;
    }
  }
  return data;
}

}  // namespace workcell
