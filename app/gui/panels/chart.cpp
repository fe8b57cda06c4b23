#include "gui/panels/chart.hpp"

namespace workcell {
namespace {

constexpr ImU32 kGridColor = rgb(0x2b303a);
constexpr ImU32 kLaneColor = rgb(0x14171c);
constexpr ImU32 kBandColor = rgb(0x1a1e25);
constexpr ImU32 kCurrentBandColor = rgb(0x172338);

/// Limits that are near are kept in view even if they are not asked for.
Interval fittedRange(const Session& session, const PlotLane& lane, const std::vector<const Curve*>& curves) {
  constexpr double kNearLimit = 1.6;
  Interval data{kInfinity, -kInfinity};
  std::vector<double> limits;
  for (size_t i = 0; i < curves.size(); ++i) {
    const LaneSignal& signal = lane.signals[i];
    if (signal.hidden) continue;
    for (const Interval& range : {curves[i]->range, curves[i]->earlierRange})
      data = including(including(data, signal.scale * range.low), signal.scale * range.high);
    const Channel& channel = session.document->recording.header().channels[signal.channel];
    limits.insert(limits.end(), {signal.scale * channel.lower, signal.scale * channel.upper});
  }
  Interval shown = data;
  for (const double limit : limits) {
    if (session.settings.limits || including(data, limit).length() <= kNearLimit * data.length())
      shown = including(shown, limit);
  }
  return withMargin(shown, shown.length() < 0 ? 0 : std::max(5e-3, 5e-3 * std::abs(shown.high)));
}

/// Ctrl and the wheel zoom about the pointer, and once zoomed the right button pans.
Interval steerValues(PlotChoice& plots, const std::string& lane, Axis value) {
  constexpr double kNarrowest = 1e-6;
  const ImGuiIO& io = ImGui::GetIO();
  const Interval fitted = value.range;
  const bool zoomed = plots.valueZoom.contains(lane);
  if (zoomed) value.range = plots.valueZoom[lane];
  if (ImGui::IsItemHovered() && io.KeyCtrl && io.MouseWheel != 0) {
    const double pivot = value.value(io.MousePos.y);
    const double factor = std::max(std::pow(0.8, io.MouseWheel), kNarrowest / value.range.length());
    plots.valueZoom[lane] = {pivot + (value.range.low - pivot) * factor, pivot + (value.range.high - pivot) * factor};
  } else if (zoomed && ImGui::IsItemActive() && !io.MouseDown[ImGuiMouseButton_Left]) {
    const double shift = value.value(0) - value.value(io.MouseDelta.y);
    plots.valueZoom[lane] = {value.range.low + shift, value.range.high + shift};
  }
  return plots.valueZoom.contains(lane) ? plots.valueZoom[lane] : fitted;
}

void drawLevel(const ImRect& area, float y, ImU32 color, float dash, float period, float phase = 0) {
  for (float x = area.Min.x + phase; y >= area.Min.y && y < area.Max.y && x < area.Max.x; x += period)
    ImGui::GetWindowDrawList()->AddRectFilled({x, std::floor(y)}, {x + dash, std::floor(y) + 1}, color);
}

/// A low lane has room only for the two ends of its scale. Beside a lane of several signals stand their values, so its
/// scale is written `inside`.
void drawScale(const Axis& value, const ImRect& area, bool inside) {
  const auto write = [&](float y, const std::string& text) {
    drawText({area.Min.x + (inside ? 3.0F : -4.0F), std::clamp(y, area.Min.y + 6, area.Max.y - 6)},
             {inside ? 0.0F : 1.0F, 0.5}, text, faded(kMutedColor, 150));
  };
  if (area.GetHeight() < 64) {
    drawLevel(area, value.position(0), kGridColor, area.GetWidth(), area.GetWidth());
    const int decimals = std::clamp(1 - static_cast<int>(std::floor(std::log10(value.range.length()))), 0, 7);
    write(area.Min.y, formatFixed(value.range.high, decimals));
    return write(area.Max.y, formatFixed(value.range.low, decimals));
  }
  for (const Tick& tick : value.ticks(20)) {
    drawLevel(area, tick.position, kGridColor, area.GetWidth(), area.GetWidth());
    write(tick.position, tick.text);
  }
}

void drawLine(const std::vector<Vec2>& line, const Axis& time, const Axis& value, double scale, ImU32 color,
              float width) {
  // Points on a straight run are left out: software OpenGL pays for every triangle.
  std::vector<ImVec2> points;
  ImVec2 direction;
  for (const Vec2& sample : line) {
    if (!sample.allFinite()) continue;
    const ImVec2 point(time.position(sample.x()), value.position(scale * sample.y()));
    if (!points.empty() && ImLengthSqr(point - points.back()) == 0) continue;  // it would give no direction
    if (points.size() >= 2) {
      const ImVec2 offset = point - points[points.size() - 2];
      const bool onward = ImDot(point - points.back(), direction) >= 0;
      if (onward && std::abs(offset.x * direction.y - offset.y * direction.x) < 0.3F) {
        points.back() = point;
        continue;
      }
    }
    if (!points.empty()) direction = (point - points.back()) * ImInvLength(point - points.back(), 0);
    points.push_back(point);
  }
  // A line of width 1 takes a third of the triangles, and a crowded curve reads better so.
  constexpr size_t kMostSegmentsDrawnWide = 80;
  if (points.size() > kMostSegmentsDrawnWide) width = 1;
  // One by one, because a polyline thins out at the sharp turns of a peak.
  for (size_t i = 1; i < points.size(); ++i)
    ImGui::GetWindowDrawList()->AddLine(points[i - 1], points[i], color, width);
}

}  // namespace

std::vector<StepBand> stepBands(const Document& document, const std::string& robot, const Axis& time) {
  constexpr float kNarrowestBand = 2;
  std::vector<StepBand> bands;
  bool shaded = true;
  for (const StepSpan& step : document.recording.summary.steps) {
    if (step.robot != robot || step.end == step.start) continue;
    shaded = !shaded;
    const StepBand band{std::floor(std::max(time.position(step.start), time.from)),
                        std::floor(std::min(time.position(step.end), time.to)),
                        step.start <= document.playback.time && document.playback.time < step.end};
    if ((shaded || band.current) && band.to - band.from >= kNarrowestBand) bands.push_back(band);
  }
  return bands;
}

bool drawChart(Session& session, const PlotLane& lane, const std::vector<const Curve*>& curves,
               const std::vector<StepBand>& bands, const Axis& time, const ImRect& area) {
  Document& document = *session.document;
  ImGui::SetCursorScreenPos(area.Min);
  ImGui::InvisibleButton(("chart " + lane.key).c_str(), area.GetSize(), ImGuiButtonFlags_MouseButtonMask_);
  probeItem("lane/" + lane.key);
  if (!ImGui::IsItemVisible()) return false;
  steerTime(session, time);
  Axis value{fittedRange(session, lane, curves), area.Max.y, area.Min.y};
  value.range = steerValues(document.plots, lane.key, value);
  probeValue("scale/" + lane.key, value.range.length());

  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  // Side by side, since software OpenGL pays for every pixel that is painted twice.
  float painted = area.Min.x;
  for (const StepBand& band : bands) {
    canvas.AddRectFilled({painted, area.Min.y}, {band.from, area.Max.y}, kLaneColor);
    canvas.AddRectFilled({band.from, area.Min.y}, {painted = band.to, area.Max.y},
                         band.current ? kCurrentBandColor : kBandColor);
  }
  canvas.AddRectFilled({painted, area.Min.y}, area.Max, kLaneColor);
  drawScale(value, area, curves.size() > 1);
  canvas.PushClipRect(area.Min, area.Max, true);
  for (size_t i = curves.size(); i-- > 0;) {
    const LaneSignal& signal = lane.signals[i];
    if (signal.hidden) continue;
    const Channel& channel = document.recording.header().channels[signal.channel];
    const bool shared = curves.size() > 1 && lane.unit != "%";
    for (const double limit : {channel.lower, channel.upper}) {
      // Dashes interleave, so that equal limits all show.
      if (std::isfinite(limit))
        drawLevel(area, value.position(signal.scale * limit), shared ? curveColor(signal) : kFailedColor, 6, 18,
                  shared ? 6.0F * (i % 3) : 0);
    }
    drawLine(curves[i]->earlier, time, value, signal.scale, faded(curveColor(signal), 105), 1);
    drawLine(curves[i]->points, time, value, signal.scale, curveColor(signal), 1.5);
  }
  canvas.PopClipRect();
  return ImGui::IsItemHovered();
}

}  // namespace workcell
