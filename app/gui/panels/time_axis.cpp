#include "gui/panels/time_axis.hpp"

namespace workcell {
namespace {

/// Of this run, or of the longer one that it is laid over.
double longestTime(const Session& session) {
  const double own = session.document->end();
  const double longest = session.earlier ? std::max(own, session.earlier->recording.times().back()) : own;
  return longest > 0 ? longest : 1;
}

void scrub(Document& document, const Axis& time) {
  constexpr float kCursorGrip = 6;
  PlotChoice& plots = document.plots;
  const float x = ImGui::GetMousePos().x;
  std::optional<size_t> near;
  for (size_t i = 0; plots.cursors && i < plots.cursors->size(); ++i) {
    if (std::abs(time.position((*plots.cursors)[i]) - x) < kCursorGrip) near = i;
  }
  if (near && ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
  if (ImGui::IsItemActivated()) plots.heldCursor = near;
  if (!ImGui::IsItemActive() || !ImGui::IsMouseDown(ImGuiMouseButton_Left)) return;
  const double at = std::clamp(time.value(x), time.range.low, time.range.high);
  if (!plots.cursors || !plots.heldCursor) return document.seek(at);
  (*plots.cursors)[*plots.heldCursor] = document.recording.times()[document.recording.sampleAt(at)];
}

}  // namespace

Axis timeAxis(const Session& session) {
  const ImRect pane = ImGui::GetCurrentWindow()->Rect();
  return {session.document->plots.zoom.value_or(Interval{0, longestTime(session)}), pane.Min.x + kNameGutter,
          std::max(pane.Max.x - kFigureGutter, pane.Min.x + kNameGutter + 10)};
}

void steerTime(Session& session, const Axis& time) {
  constexpr double kShortestZoom = 0.05;
  Document& document = *session.document;
  const ImGuiIO& io = ImGui::GetIO();
  const double end = longestTime(session);
  scrub(document, time);
  Interval range = document.plots.zoom.value_or(Interval{0, end});
  if (ImGui::IsItemActive() && !io.MouseDown[ImGuiMouseButton_Left]) {
    const double shift = time.value(0) - time.value(io.MouseDelta.x);
    range = {range.low + shift, range.high + shift};
  }
  if (ImGui::IsItemHovered() && io.MouseWheel != 0 && !io.KeyCtrl) {
    const double pivot = time.value(io.MousePos.x);
    const double factor = std::max(std::pow(0.8, io.MouseWheel), kShortestZoom / range.length());
    range = {pivot + (range.low - pivot) * factor, pivot + (range.high - pivot) * factor};
  }
  const bool reset = ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
  if (reset) document.plots.valueZoom.clear();
  if (!reset && !document.complete && range.high > end) return;  // the run may yet get there
  if (reset || range.length() >= end - 1e-9) return document.plots.zoom.reset();
  const double playhead = document.playback.time;
  const bool follow = document.playback.playing && (playhead < range.low || playhead > range.high);
  const double low = std::clamp(follow ? playhead : range.low, 0.0, end - range.length());
  document.plots.zoom = {low, low + range.length()};
}

void drawTimeMarks(const Document& document, const Axis& time, const ImRect& area) {
  const auto mark = [&](double at, ImU32 color) {
    const float x = std::min(std::floor(time.position(at)), time.to - 1);
    if (at >= time.range.low && at <= time.range.high)
      ImGui::GetWindowDrawList()->AddRectFilled({x, area.Min.y}, {x + 1, area.Max.y}, color);
  };
  for (size_t i = 0; document.plots.cursors && i < 2; ++i) mark((*document.plots.cursors)[i], kWarningColor);
  mark(document.playback.time, kTextColor);
}

}  // namespace workcell
