#include "gui/editor/editor_panels.hpp"

namespace workcell {

void drawRefusal(Editor& editor, const ImRect& area) {
  probeValue("refusal", editor.refusal);
  if (editor.refusal.empty()) return;
  beginBanner("refusal", area, {area.GetCenter().x, area.Min.y + 48}, 0, kWarningColor);
  ImGui::AlignTextToFramePadding();
  label(kIconWarning.with("Not changed"), kWarningColor, Font::Strong);
  ImGui::SameLine(ImGui::GetContentRegionMax().x - kIconButtonWidth);
  const bool dismissed = button("dismiss refusal", {kIconClose.text(), "", Emphasis::Flat, kIconButtonWidth});
  wrappedLabel(editor.refusal);
  ImGui::End();
  if (dismissed) editor.refusal.clear();
}

}  // namespace workcell
