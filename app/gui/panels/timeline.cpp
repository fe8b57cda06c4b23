#include <fmt/format.h>
#include "gui/panels/panels.hpp"
#include "gui/panels/program_rows.hpp"
#include "gui/panels/time_axis.hpp"

namespace workcell {
namespace {

constexpr float kTimelineTop = 9;
constexpr float kTickRow = 19;

/// A lane for each program. They come from the scene where there is one, so that they stay while it is simulated.
std::vector<std::string> timelineLanes(const Document& document) {
  std::vector<std::string> lanes;
  for (size_t i = 0; document.scene && i < document.scene->programs.size(); ++i)
    lanes.push_back(document.scene->programs[i].owner.text);
  for (const StepSpan& step : document.recording.summary.steps) {
    if (std::ranges::count(lanes, step.robot) == 0) lanes.push_back(step.robot);
  }
  return lanes;
}

float trackHeight(size_t lanes) { return std::clamp(17 * static_cast<float>(lanes), 20.0F, 102.0F); }

/// Its name, and the round of the innermost loop at the playhead.
void drawLaneName(const Document& document, const std::string& owner, const ImRect& lane) {
  std::string round;
  for (const RoundSpan& each : document.recording.summary.rounds) {
    const double time = document.playback.time;
    if (isLoop(each.span.name) && each.span.robot == owner && each.span.start <= time &&
        (time < each.span.end || each.span.running))
      round = roundText(each);
  }
  probeValue("round/" + owner, round);
  if (lane.GetHeight() < 12) return;
  drawText({lane.Min.x - kNameGutter + 12, lane.GetCenter().y}, {0, 0.5}, elided(owner, kNameGutter - 18), kTextColor);
  drawText({lane.Max.x + 8, lane.GetCenter().y}, {0, 0.5}, elided(round, kFigureGutter - 10), kMutedColor);
}

void drawStepBlocks(const Document& document, const std::string& owner, const Axis& axis, const ImRect& lane) {
  const auto place = [&](double time) { return std::floor(std::clamp(axis.position(time), lane.Min.x, lane.Max.x)); };
  for (const StepSpan& step : document.recording.summary.steps) {
    const ImRect block(place(step.start), lane.Min.y, place(step.end) - 1, lane.Max.y - 1);
    if (block.GetWidth() < 1 || step.robot != owner) continue;
    const bool running = step.start <= document.playback.time && document.playback.time < step.end;
    const ImU32 color = running ? kAccentColor : step.name.starts_with("wait") ? kRaisedColor : kHoverColor;
    ImGui::GetWindowDrawList()->AddRectFilled(block.Min, block.Max, color);
    if (lane.GetHeight() >= 14 && ImGui::CalcTextSize(step.name.c_str()).x + 4 < block.GetWidth())
      drawText(block.GetCenter(), {0.5, 0.5}, step.name, kTextColor);
    if (block.Contains(ImGui::GetMousePos()))
      tooltip(fmt::format("{}: {}, line {}, {:.2f} s", step.robot, step.name, step.line, step.end - step.start));
  }
}

void drawTimeTicks(const Document& document, const Axis& axis, const ImRect& track) {
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  for (const Tick& tick : axis.ticks(60)) {
    const float x = std::floor(tick.position);
    canvas.AddRectFilled({x, track.Max.y}, {x + 1, track.Max.y + 5}, kMutedColor);
    drawText({x + 4, track.Max.y + 2}, {}, tick.text + " s", kMutedColor);
  }
  for (size_t i = 0; document.plots.cursors && i < 2; ++i) {
    const ImVec2 at(std::floor(axis.position((*document.plots.cursors)[i])), track.Max.y + 9);
    if (at.x < axis.from - 1 || at.x > axis.to) continue;
    canvas.AddRectFilled(at - ImVec2(6, 8), at + ImVec2(7, 8), kWarningColor, 3);
    drawText(at + ImVec2(1, 0), {0.5, 0.5}, {"AB"[i]}, kSunkenColor);
    probeArea(fmt::format("cursor/{}", "AB"[i]), at, at);
  }
}

}  // namespace

float timelineHeight(const Document& document) {
  return kTimelineTop + trackHeight(timelineLanes(document).size()) + kTickRow;
}

void drawTimeline(Session& session) {
  const Document& document = *session.document;
  const std::vector<std::string> lanes = timelineLanes(document);
  const Axis axis = timeAxis(session);
  const float top = ImGui::GetWindowPos().y + kTimelineTop;
  const ImRect track(axis.from, top, axis.to, top + trackHeight(lanes.size()));
  ImGui::SetCursorScreenPos(track.Min);
  ImGui::InvisibleButton("track", track.GetSize() + ImVec2(0, kTickRow), ImGuiButtonFlags_MouseButtonMask_);
  probeItem("track");
  steerTime(session, axis);

  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(track.Min, track.Max, kSunkenColor);
  ImGui::PushFont(font(Font::Small));
  for (size_t i = 0; i < lanes.size(); ++i) {
    const auto edge = [&](size_t lane) {
      return std::floor(top + track.GetHeight() * static_cast<float>(lane) / static_cast<float>(lanes.size()));
    };
    const ImRect lane(axis.from, edge(i), axis.to, edge(i + 1));
    drawLaneName(document, lanes[i], lane);
    drawStepBlocks(document, lanes[i], axis, lane);
  }
  ImGui::PopFont();
  const auto inView = [&](double time) { return time >= axis.range.low && time <= axis.range.high; };
  if (const auto& failure = document.recording.summary.failure;
      failure && inView(std::min(failure->time, document.end()))) {
    const float x = axis.position(std::min(failure->time, document.end()));
    canvas.AddRectFilled({x - 3, track.Min.y}, {x + 3, track.Max.y}, kFailedColor);
  }
  drawTimeMarks(document, axis, {track.Min, track.Max + ImVec2(0, kTickRow)});
  drawTimeTicks(document, axis, track);
  if (!inView(document.playback.time)) return;
  const float x = std::floor(axis.position(document.playback.time)) + 0.5F;
  canvas.AddTriangleFilled({x - 6, top - 6}, {x + 6, top - 6}, {x, top + 2}, kTextColor);
}

}  // namespace workcell
