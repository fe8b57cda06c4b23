#include <fmt/format.h>

#include "gui/panels/panels.hpp"

namespace workcell {

void drawFailureBanner(Document& document, const ImRect& area) {
  const std::optional<Failure>& failure = document.recording.summary.failure;
  if (!failure || (document.jogging && !document.pendant)) return;
  const bool there = document.playback.time >= std::min(failure->time, document.end());
  beginBanner("failure", area, {area.GetCenter().x, area.Max.y - 12}, 1, kFailedColor);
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
