#include <fmt/format.h>

#include "gui/panels/panels.hpp"
#include "gui/ui/axis.hpp"

namespace workcell {
namespace {

constexpr float kTrackHeight = 20;

/// A lane of blocks for each program.
void drawStepBlocks(const Document& document, const Axis& axis, const ImRect& track) {
  const Summary& summary = document.recording.summary;
  std::vector<std::string> lanes;
  for (const StepSpan& step : summary.steps) {
    if (std::ranges::count(lanes, step.robot) == 0) lanes.push_back(step.robot);
  }
  const float height = track.GetHeight() / static_cast<float>(std::max<size_t>(lanes.size(), 1));
  ImGui::PushFont(font(Font::Small));
  for (const StepSpan& step : summary.steps) {
    const float top = track.Min.y + height * static_cast<float>(std::ranges::find(lanes, step.robot) - lanes.begin());
    const ImRect block(ImFloor({axis.position(step.start), top}),
                       ImFloor({axis.position(step.end) - 1, top + height - 1}));
    if (block.GetWidth() < 1) continue;
    const bool running = step.start <= document.playback.time && document.playback.time < step.end;
    ImGui::GetWindowDrawList()->AddRectFilled(block.Min, block.Max, running ? kAccentColor : kHoverColor);
    if (height >= 14 && ImGui::CalcTextSize(step.name.c_str()).x + 6 < block.GetWidth()) {
      drawText(block.GetCenter(), {0.5, 0.5}, step.name, kTextColor);
    }
    if (block.Contains(ImGui::GetMousePos())) {
      tooltip(fmt::format("{}: {}, line {}, {:.2f} s", step.robot, step.name, step.line, step.end - step.start));
    }
  }
  ImGui::PopFont();
}

}  // namespace

void drawTimeline(Document& document) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImRect track(corner, corner + ImVec2(std::max(ImGui::GetContentRegionAvail().x, 1.0F), kTrackHeight));
  const Axis axis{{0, std::max(document.end(), 1e-3)}, track.Min.x, track.Max.x};
  ImGui::InvisibleButton("track", track.GetSize() + ImVec2(0, 16));
  probeItem("track");
  if (ImGui::IsItemActive()) document.seek(axis.value(ImGui::GetMousePos().x));

  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(track.Min, track.Max, kSunkenColor);
  drawStepBlocks(document, axis, track);
  for (const Tick& tick : axis.ticks(70)) {
    canvas.AddLine({tick.position, track.Max.y}, {tick.position, track.Max.y + 4}, kMutedColor);
    if (tick.position < track.Max.x - 30)
      drawText({tick.position + 4, track.Max.y + 2}, {}, tick.text + " s", kMutedColor);
  }
  if (const auto& failure = document.recording.summary.failure) {
    const float x = axis.position(std::min(failure->time, document.end()));
    canvas.AddRectFilled({x - 3, track.Min.y}, {x + 3, track.Max.y}, kFailedColor);
  }
  const float x = std::round(axis.position(document.playback.time));
  canvas.AddRectFilled({x - 1, track.Min.y - 2}, {x + 1, track.Max.y + 3}, kTextColor);
  canvas.AddTriangleFilled({x - 6, track.Min.y - 6}, {x + 6, track.Min.y - 6}, {x, track.Min.y + 2}, kTextColor);
}

}  // namespace workcell
