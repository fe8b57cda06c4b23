#include <utility>
#include "gui/editor/actions.hpp"
#include "gui/editor/clipboard.hpp"
#include "gui/panels/panels.hpp"

namespace workcell {
namespace {

/// An item of the menu, which its key also chooses while the menu is closed.
class MenuItems {
 public:
  explicit MenuItems(bool open) : open_(open) {}

  bool chosen(const std::string& text, const std::string& keys, bool enabled, bool pressed, bool ticked = false) const {
    if (!open_) return enabled && pressed;
    ImGui::BeginDisabled(!enabled);
    const bool clicked = menuItem(text, keys, ticked);
    ImGui::EndDisabled();
    return clicked;
  }

  void divide() const {
    if (open_) ImGui::Separator();
  }

 private:
  bool open_;
};

void offerEdits(Session& session, const MenuItems& items) {
  const std::vector<YamlPath> entries = chosenEntries(session);
  const bool valid = !session.editor->text.problem() && !session.document->pendant;
  const bool any = valid && !entries.empty();
  if (items.chosen("Edit its fields", "E", any, false)) showFields(session, session.editor->focus);
  if (items.chosen("Copy", "Ctrl+C", any, shortcut('C', true))) session.attempt([&] { copyChosen(session); });
  if (items.chosen("Paste", "Ctrl+V", valid, shortcut('V', true))) {
    const char* text = ImGui::GetClipboardText();
    paste(session, text == nullptr ? "" : text);
  }
  if (items.chosen("Duplicate", "Ctrl+D", any, shortcut('D', true))) duplicateEntries(session, entries);
  if (items.chosen("Delete", "Del", any, shortcut(GLFW_KEY_DELETE))) deleteEntries(session, entries);
  items.divide();
}

void offerViews(Document& document, const MenuItems& items) {
  Selection& selection = document.selection;
  const bool any = !selection.empty();
  const bool shifted = ImGui::GetIO().KeyShift;
  const auto others = [&] {
    std::vector<std::string> names;
    for (const CellBody& body : document.recording.bodies()) {
      if (body.kind != CellBody::Kind::Floor && !selection.contains(body.owner)) names.push_back(body.owner);
    }
    return names;
  };
  if (items.chosen("Frame it", "F", any, false)) document.wantsFraming = true;
  const bool follows = !document.followed.empty() && (!any || document.followed == selection.last());
  if (items.chosen("Follow it with the camera", "C", any || follows, shortcut('C'), follows))
    document.followed = follows ? "" : selection.last();
  if (items.chosen("Hide", "H", any, shortcut('H') && !shifted)) {
    document.hidden.insert(selection.names().begin(), selection.names().end());
    selection.clear();
  }
  if (items.chosen("Isolate", "I", any, shortcut('I'))) {
    document.hidden.clear();
    for (const std::string& name : others()) document.hidden.insert(name);
  }
  if (items.chosen("Show all", "Shift+H", !document.hidden.empty(), shortcut('H') && shifted)) document.hidden.clear();
  if (!items.chosen("Select all", "Ctrl+A", true, shortcut('A', true))) return;
  for (const std::string& name : others()) {
    if (!document.hidden.contains(name)) selection.add(name);
  }
}

}  // namespace

void drawSelectionMenu(Session& session) {
  if (std::exchange(session.wantsMenu, false)) ImGui::OpenPopup("selection menu");
  const bool open = ImGui::BeginPopup("selection menu");
  const MenuItems items(open);
  if (session.editor) offerEdits(session, items);
  offerViews(*session.document, items);
  if (!open) return;
  if (keyPressed(GLFW_KEY_ESCAPE)) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

}  // namespace workcell
