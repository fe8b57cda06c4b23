#include "gui/panels/panels.hpp"

namespace workcell {
namespace {

constexpr std::array<std::array<const char*, 2>, 16> kShortcuts{{
    {"Play or pause", "Space"},
    {"One sample back or on", "←  →"},
    {"To the start or the end", "Home, End"},
    {"Slower or faster", "−  ="},
    {"Orbit", "Drag"},
    {"Pan", "Right-drag or Shift+drag"},
    {"Zoom to the pointer", "Scroll"},
    {"Select, or nothing", "Click, Esc"},
    {"Frame the selection", "F or double-click"},
    {"First view, front, side, top", "0  1  2  3"},
    {"Jog the robot", "J"},
    {"Scrub in a plot", "Drag"},
    {"Zoom, pan, reset a plot", "Scroll, right-drag, double-click"},
    {"Open", "Ctrl+O, or drop a file"},
    {"Read the file again", "F5"},
    {"Quit", "Ctrl+Q"},
}};

/// Ends the dialog; true if the user dismissed it.
bool endWithCloseButton() {
  ImGui::Spacing();
  ImGui::SetCursorPosX(ImGui::GetContentRegionMax().x - 80);
  const bool byKey = ImGui::IsKeyPressedMap(ImGuiKey_Escape, false) || ImGui::IsKeyPressedMap(ImGuiKey_Enter, false);
  const bool dismissed = button("dismiss", {.text = "Close", .emphasis = Emphasis::Primary, .width = 80}) ||
                         (byKey && !ImGui::IsWindowAppearing());
  if (dismissed) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
  return dismissed;
}

}  // namespace

void drawDialogs(Session& session) {
  probeValue("error", session.error);
  if (!session.error.empty()) {
    if (!beginDialog("That did not work", 560)) return;
    wrappedLabel(session.error.substr(0, 1500));
    if (endWithCloseButton()) session.error.clear();
  } else if (session.files.isOpen()) {
    session.files.draw();
  } else if (session.showHelp && beginDialog("Mouse and keys", 480)) {
    for (const auto& [action, keys] : kShortcuts) property(action, keys);
    if (endWithCloseButton()) session.showHelp = false;
  } else {
    closeAbandonedDialog();
  }
}

}  // namespace workcell
