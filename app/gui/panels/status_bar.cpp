#include <fmt/format.h>

#include "gui/panels/panels.hpp"

namespace workcell {

void drawStatusBar(const Session& session, double framesPerSecond) {
  const ImRect area = ImGui::GetCurrentWindow()->Rect();
  ImGui::GetBackgroundDrawList()->AddRectFilled(area.Min, area.Max, kSunkenColor);
  const Document& document = *session.document;
  std::string text = session.status;
  if (!session.loading().empty()) text = "Opening " + session.loading() + "…";
  if (text.empty()) text = "Drag to orbit, right-drag to pan, scroll to zoom, click to select";
  drawText({area.Min.x + 12, area.GetCenter().y}, {0, 0.5}, elided(text, area.GetWidth() - 260), kMutedColor);
  probeValue("status", text);

  std::string facts = fmt::format("{:g} ms step", 1000 * document.recording.header().physicsStep);
  if (!document.scene) facts = (document.complete ? "Saved run   ·   " : "Live run   ·   ") + facts;
  if (document.isMoving()) facts = fmt::format("{:.0f} frames/s   ·   {}", framesPerSecond, facts);
  drawText({area.Max.x - 12, area.GetCenter().y}, {1, 0.5}, facts, kMutedColor);
}

}  // namespace workcell
