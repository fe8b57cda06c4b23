#include "gui/panels/chart.hpp"

#include "gui/ui/axis.hpp"

namespace workcell {
namespace {

constexpr float kValueAxisWidth = 48;
constexpr float kTimeAxisHeight = 18;
constexpr double kShortestZoom = 0.05;
constexpr ImU32 kGridColor = rgb(0x2b303a);

void steerTime(Document& document, const Axis& time) {
  const ImGuiIO& io = ImGui::GetIO();
  Interval range = time.range;
  if (ImGui::IsItemActive() && io.MouseDown[ImGuiMouseButton_Left]) {
    document.seek(std::clamp(time.value(io.MousePos.x), range.low, range.high));
  } else if (ImGui::IsItemActive()) {
    const double shift = time.value(0) - time.value(io.MouseDelta.x);
    range = {range.low + shift, range.high + shift};
  }
  if (ImGui::IsItemHovered() && io.MouseWheel != 0) {
    const double pivot = time.value(io.MousePos.x);
    const double factor = std::max(std::pow(0.8, io.MouseWheel), kShortestZoom / range.length());
    range = {pivot + (range.low - pivot) * factor, pivot + (range.high - pivot) * factor};
  }
  const bool reset = ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
  if (reset || range.length() >= document.end()) return document.plots.zoom.reset();

  const double playhead = document.playback.time;
  const bool follow = document.playback.playing && (playhead < range.low || playhead > range.high);
  const double low = std::clamp(follow ? playhead : range.low, 0.0, document.end() - range.length());
  document.plots.zoom = {low, low + range.length()};
}

void drawGrid(const std::string& unit, const Axis& time, const Axis& value) {
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled({time.from, value.to}, {time.to, value.from}, kSunkenColor);
  for (const Tick& tick : time.ticks(60)) {
    const float x = std::floor(tick.position);
    canvas.AddRectFilled({x, value.to}, {x + 1, value.from}, kGridColor);
    if (x < time.to - 56) drawText({x, value.from + 3}, {0.5, 0}, tick.text, kMutedColor);
  }
  drawText({time.to, value.from + 3}, {1, 0}, "time, s", kMutedColor);
  for (const Tick& tick : value.ticks(19)) {
    const float y = std::floor(tick.position);
    canvas.AddRectFilled({time.from, y}, {time.to, y + 1}, kGridColor);
    if (y > value.to + 17 || unit.empty()) drawText({time.from - 6, y}, {1, 0.5}, tick.text, kMutedColor);
  }
  drawText({time.from - 6, value.to - 2}, {1, 0}, unit, kTextColor);
}

void drawLimit(const Axis& time, float y, ImU32 color, float phase) {
  for (float x = time.from + phase; x < time.to; x += 18) {
    ImGui::GetWindowDrawList()->AddRectFilled({x, std::floor(y)}, {x + 6, std::floor(y) + 1}, faded(color, 170));
  }
}

void drawLine(const std::vector<Vec2>& line, const Axis& time, const Axis& value, ImU32 color) {
  // Points on a straight run are left out: software OpenGL pays for every triangle.
  std::vector<ImVec2> points;
  ImVec2 direction;
  for (const Vec2& sample : line) {
    if (!sample.allFinite()) continue;
    const ImVec2 point(time.position(sample.x()), value.position(sample.y()));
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
  // One by one, because a polyline thins out at the sharp turns of a peak.
  for (size_t i = 1; i < points.size(); ++i) ImGui::GetWindowDrawList()->AddLine(points[i - 1], points[i], color, 1.5);
}

}  // namespace

std::optional<double> drawChart(Document& document, const std::vector<size_t>& channels, const ImRect& area,
                                bool withLimits) {
  const ImRect inside(area.Min + ImVec2(kValueAxisWidth, 0), area.Max - ImVec2(0, kTimeAxisHeight));
  if (inside.GetWidth() < 10 || inside.GetHeight() < 10) return {};
  const Recording& recording = document.recording;
  const Axis time{document.plots.zoom.value_or(Interval{0, std::max(document.end(), 1e-3)}), inside.Min.x,
                  inside.Max.x};
  const std::string& unit = recording.header().channels[channels[0]].unit;
  ImGui::SetCursorScreenPos(inside.Min);
  ImGui::InvisibleButton(("chart " + unit).c_str(), inside.GetSize(), ImGuiButtonFlags_MouseButtonMask_);
  probeItem("chart");
  const bool hovered = ImGui::IsItemHovered();
  steerTime(document, time);

  const auto [lines, values] =
      chartLines(recording, channels, time.range, static_cast<size_t>(inside.GetWidth()), withLimits);
  const Axis value{values, inside.Max.y, inside.Min.y};
  drawGrid(unit, time, value);

  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.PushClipRect(inside.Min, inside.Max, true);
  for (size_t i = lines.size(); i-- > 0;) {
    const Channel& channel = recording.header().channels[channels[i]];
    const ImU32 color = curveColor(document.plots, channels[i]);
    for (const double limit : {channel.lower, channel.upper}) {
      // Dashes interleave, so that equal limits all show.
      if (std::isfinite(limit)) drawLimit(time, value.position(limit), color, 6.0F * (i % 3));
    }
    drawLine(lines[i], time, value, color);
  }
  const auto drawCursor = [&](float x, ImU32 color) { canvas.AddLine({x, inside.Min.y}, {x, inside.Max.y}, color); };
  drawCursor(std::floor(time.position(document.playback.time)), kTextColor);
  if (hovered) drawCursor(ImGui::GetMousePos().x, faded(kMutedColor, 160));
  canvas.PopClipRect();
  return hovered ? std::optional(time.value(ImGui::GetMousePos().x)) : std::nullopt;
}

}  // namespace workcell
