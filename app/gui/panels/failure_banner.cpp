#include <fmt/format.h>
#include "gui/editor/detour.hpp"
#include "gui/panels/panels.hpp"

namespace workcell {

void drawFailureBanner(Session& session, const ImRect& area) {
  constexpr float kShowWidth = 56;
  constexpr float kDetourWidth = 134;
  Document& document = *session.document;
  const std::optional<Failure>& failure = document.recording.summary.failure;
  if (!failure || document.failureDismissed || (document.jogging && !document.pendant)) return;
  if (session.editor && session.editor->text.problem()) return;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {10, 5});
  beginBanner("failure", area, {area.GetCenter().x, area.Max.y - 6}, 1, kFailedColor, 900);
  ImGui::PopStyleVar();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 2});
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {6, 2});
  const std::string line = failure->line > 0 ? fmt::format(", line {}", failure->line) : "";
  ImGui::AlignTextToFramePadding();
  label(kIconFailed.with(fmt::format("Fails at {:.2f} s{}: {}", failure->time, line, causeName(failure->cause))),
        kFailedColor, Font::Strong);
  const float buttons = ImGui::GetContentRegionMax().x - kShowWidth - kIconButtonWidth - 4;
  if (document.detour) {
    ImGui::SameLine(buttons - kDetourWidth - 4);
    const char* tip = "Make this step a planned move. In a trial, that got past what is in the way.";
    if (button("detour", {"Plan a way round", tip, Emphasis::Primary, kDetourWidth})) takeDetour(session);
  }
  ImGui::SameLine(buttons);
  if (button("go to failure", {"Show", "Go to that moment and place", Emphasis::Normal, kShowWidth}))
    document.showFailure();
  ImGui::SameLine();
  document.failureDismissed =
      button("dismiss failure", {kIconClose.text(), "Hide this and its marks. Failed, at the top, brings them back.",
                                 Emphasis::Flat, kIconButtonWidth});
  wrappedLabel(failure->message, kTextColor, Font::Small);
  probeValue("failure", failure->message);
  ImGui::PopStyleVar(2);
  ImGui::End();
}

}  // namespace workcell
