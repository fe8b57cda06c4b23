#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include "gui/editor/editor_panels.hpp"

namespace workcell {

void drawSnapButton(Editor& editor, const std::string& tip) {
  ImGui::SameLine(0, 16);
  const ButtonLook look{kIconSnap.with("Snap"), tip + " Hold Ctrl while dragging for the opposite.",
                        editor.snapping ? Emphasis::Primary : Emphasis::Normal};
  if (button("snap", look)) editor.snapping = !editor.snapping;
}

void drawEditButtons(Session& session) {
  Editor& editor = *session.editor;
  const bool shifted = ImGui::GetIO().KeyShift;
  const auto historyButton = [&](const char* name, const Icon& icon, const std::string& tip, const std::string& step) {
    ImGui::SameLine(0, 0);
    return button(name, {icon.text(), fmt::format(fmt::runtime(tip), step), Emphasis::Flat, 0, !step.empty()});
  };
  const ButtonLook save{kIconSave.text(), "Save the scene (Ctrl+S)",
                        editor.text.modified() ? Emphasis::Normal : Emphasis::Flat};
  if (button("save", save) || (shortcut(GLFW_KEY_S, true) && !shifted)) session.defer([&session] { session.save(); });
  if (shortcut(GLFW_KEY_S, true) && shifted) session.askToSaveAs();
  const bool undo = historyButton("undo", kIconUndo, "Undo {} (Ctrl+Z)", editor.text.undoLabel()) ||
                    (shortcut(GLFW_KEY_Z, true, true) && !shifted);
  const bool redo = historyButton("redo", kIconRedo, "Redo {} (Ctrl+Y)", editor.text.redoLabel()) ||
                    (shortcut(GLFW_KEY_Z, true, true) && shifted) || shortcut(GLFW_KEY_Y, true, true);
  if (undo || redo) {
    session.defer([&session, undo] {
      SceneDocument& text = session.editor->text;
      const std::string step = undo ? text.undoLabel() : text.redoLabel();
      session.status = step.empty() ? "" : (undo ? "Undone: " : "Redone: ") + step;
      session.editor->refusal.clear();
      undo ? text.undo() : text.redo();
    });
  }
  ImGui::SameLine(0, 0);
  const ButtonLook text{kIconText.text(), "The scene's text, in place of the plots (T)",
                        editor.showText ? Emphasis::Normal : Emphasis::Flat};
  if (button("text", text) || shortcut(GLFW_KEY_T)) editor.showText = !editor.showText;
  probeValue("modified", editor.text.modified() ? "yes" : "no");
  probeValue("undo", editor.text.undoLabel());
}

}  // namespace workcell
