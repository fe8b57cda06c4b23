#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include "gui/editor/actions.hpp"
#include "gui/editor/editor_panels.hpp"

namespace workcell {
namespace {

void drawReorderButtons(Session& session, const YamlPath& path) {
  const size_t index = listIndex(path.back()).value_or(0);
  const size_t count = session.editor->text.root().at(parentOf(path))->items.size();
  if (button("move up", {kIconUp.text(), "Earlier", Emphasis::Flat, kIconButtonWidth, index > 0})) {
    moveItem(session, path, index - 1);
  }
  ImGui::SameLine(0, 0);
  if (button("move down", {kIconDown.text(), "Later", Emphasis::Flat, kIconButtonWidth, index + 1 < count})) {
    moveItem(session, path, index + 1);
  }
}

void drawSubjectHead(Session& session, const YamlPath& path) {
  const Editor& editor = *session.editor;
  const YamlNode& node = *editor.text.root().at(path);
  const float end = ImGui::GetContentRegionMax().x;
  if (path == editor.focus) {
    if (shortcut(GLFW_KEY_ESCAPE) && !ImGui::IsAnyMouseDown()) session.defer([&session] { session.choose({}); });
    ImGui::AlignTextToFramePadding();
    label(editor.isStep(path) ? stepName(node) : "Expectation", kTextColor, Font::Strong);
    ImGui::SameLine(end - 4 * kIconButtonWidth);
    drawReorderButtons(session, path);
  } else {
    ImGui::PushFont(font(Font::Strong));
    const auto name =
        textField(session, "name", path.back(), "", ImGui::GetContentRegionAvail().x - 2 * kIconButtonWidth - 6);
    ImGui::PopFont();
    tooltip("Its name. A new one is followed by all that uses it.");
    if (name) renameEntry(session, path.back(), *name);
  }
  ImGui::SameLine(end - 2 * kIconButtonWidth);
  if (button("duplicate", {kIconDuplicate.text(), "Duplicate (Ctrl+D)", Emphasis::Flat, kIconButtonWidth})) {
    duplicateEntries(session, chosenEntries(session));
  }
  ImGui::SameLine(0, 0);
  if (button("delete", {kIconDelete.text(), "Delete (Del)", Emphasis::Flat, kIconButtonWidth})) {
    deleteEntries(session, chosenEntries(session));
  }
}

/// The help of the kind of step or device that this is.
std::string kindHelp(const YamlNode& root, const YamlPath& path) {
  const Declared* declared = declaredAt(root, path);
  if (declared == nullptr || declared->kind != Declared::Kind::OneOf) return "";
  const YamlNode& node = *root.at(path);
  const YamlNode* tag = declared->record->tag ? node.find(declared->record->tag->key) : nullptr;
  const Declared* kind = declared->record->find(tag == nullptr ? stepName(node) : tag->text);
  std::string help = kind == nullptr ? "" : kind->help;
  std::erase(help, '`');
  return help;
}

}  // namespace

void drawProperties(Session& session) {
  const Editor& editor = *session.editor;
  if (editor.text.problem()) {
    return wrappedLabel("The text has a mistake. Mend it in the text pane, or undo.", kWarningColor);
  }
  const YamlPath path = editor.subject(session.document->selection.last());
  if (path.empty()) {
    heading("The whole scene");
    const bool empty = editor.text.scene()->names().empty();
    wrappedLabel(empty ? "It is empty. Start with Add, at the top left: a robot, a tool, a table and a block."
                       : "Select something, or a step, to see its fields.",
                 kMutedColor, Font::Small);
  } else {
    drawSubjectHead(session, path);
    if (const size_t count = chosenEntries(session).size(); count > 1) {
      wrappedLabel(fmt::format("{} things move, copy and go together. The fields are those of this one.", count),
                   kMutedColor, Font::Small);
    }
  }
  if (const std::string help = kindHelp(editor.text.root(), path); !help.empty()) {
    wrappedLabel(help, kMutedColor, Font::Small);
  }
  drawFields(session, path);
}

}  // namespace workcell
