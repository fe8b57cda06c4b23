#include <fmt/format.h>

#include "gui/panels/panels.hpp"

namespace workcell {

void drawFailureBanner(Document& document, const ImRect& area) {
  const std::optional<Failure>& failure = document.recording.summary.failure;
  if (!failure || document.jogging) return;
  const bool there = document.playback.time >= std::min(failure->time, document.end());
  const float width = std::min(area.GetWidth() - 24, 640.0F);
  ImGui::SetNextWindowPos({area.GetCenter().x, area.Max.y - 12}, ImGuiCond_Always, {0.5, 1});
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, area.GetHeight() / 2});
  ImGui::PushStyleColor(ImGuiCol_WindowBg, rgb(0x3b2226));
  ImGui::PushStyleColor(ImGuiCol_Border, kFailedColor);
  ImGui::Begin("failure", nullptr,
               ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize |
                   ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::PopStyleColor(2);

  const std::string line = failure->line > 0 ? fmt::format(", line {}", failure->line) : "";
  ImGui::AlignTextToFramePadding();
  label(kIconFailed.with(fmt::format("Fails at {:.2f} s{}", failure->time, line)), kFailedColor, Font::Strong);
  ImGui::SameLine(ImGui::GetContentRegionMax().x - 80);
  if (button("go to failure", {"Go there", "Jump to that moment and step", Emphasis::Normal, 80, !there})) {
    document.seek(failure->time);
  }
  wrappedLabel(failure->message);
  probeValue("failure", failure->message);
  ImGui::End();
}

}  // namespace workcell
