#include "gui/panels/program_list.hpp"

#include <fmt/format.h>

#include <cstring>

#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/editor_panels.hpp"
#include "gui/panels/program_rows.hpp"

namespace workcell {
namespace {

enum class StepState { Ahead, Running, Done, Failed };

StepState stateOf(const Document& document, const ProgramRow& row) {
  const StepSpan* span = row.span;
  const double time = document.playback.time + 1e-9;
  const std::optional<Failure>& failure = document.recording.summary.failure;
  if (failure && failure->line == row.line && time >= std::min(failure->time, document.end())) return StepState::Failed;
  if (span == nullptr || span->start > time) return StepState::Ahead;
  return span->running || (time < span->end && time < document.end()) ? StepState::Running : StepState::Done;
}

/// For the last row: a click chooses it, a double click shows its fields, and a drag moves it within its list.
void offerEditing(Session& session, const YamlPath& path, bool clicked) {
  if (clicked) session.choose(path);
  if (ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) showFields(session, path);
  if (path == session.editor->focus) {
    ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), kCurveColors[0], 3);
  }
  const std::string list = fmt::format("{:x}", std::hash<std::string>()(join(parentOf(path), ".")));
  const size_t index = listIndex(path.back()).value_or(0);
  if (ImGui::BeginDragDropSource(ImGuiDragDropFlags_SourceNoPreviewTooltip)) {
    ImGui::SetDragDropPayload(list.c_str(), &index, sizeof index);
    ImGui::EndDragDropSource();
  }
  if (!ImGui::BeginDragDropTarget()) return;
  if (const ImGuiPayload* dragged = ImGui::AcceptDragDropPayload(list.c_str())) {
    size_t from = 0;
    std::memcpy(&from, dragged->Data, sizeof from);
    moveItem(session, parentOf(path) / std::to_string(from), index);
  }
  ImGui::EndDragDropTarget();
}

void drawExpectations(Session& session) {
  heading("Expect");
  drawExpectationMenu(session);
  const YamlNode* list = session.editor->text.root().find("expect");
  for (size_t i = 0; list != nullptr && list->isList() && i < list->items.size(); ++i) {
    YamlNode rest = list->items[i];
    if (rest.items.empty()) continue;
    RowLook look{kIconPending, rest.items[0].isScalar() ? rest.items[0].text : rest.items[0].key};
    if (rest.items[0].isScalar()) rest.items.erase(rest.items.begin());
    const std::string braced =
        flowText(rest.items.size() == 1 && rest.items[0].key == look.text ? rest.items[0] : rest);
    look.note = braced.substr(1, braced.size() - 2);
    for (const CheckResult& check : session.document->recording.summary.checks) {
      if (check.line != rest.where.line || look.iconColor == kFailedColor || !session.document->complete) continue;
      look.icon = check.passed ? kIconCheck : kIconFailed;
      look.iconColor = check.passed ? kPassedColor : kFailedColor;
    }
    const bool clicked = listRow(fmt::format("expect/{}", i), look);
    if (clicked) showFields(session);
    offerEditing(session, {"expect", std::to_string(i)}, clicked);
  }
}

}  // namespace

void ProgramList::draw(Session& session) {
  Document& document = *session.document;
  constexpr std::array kIcons{kIconPending, kIconPlay, kIconCheck, kIconFailed};
  constexpr std::array kColors{kMutedColor, kTextColor, kPassedColor, kFailedColor};
  const std::vector<ProgramRows> programs = programRows(session);
  heading("Program");
  if (session.editor) drawStepMenu(session);
  if (programs.empty()) wrappedLabel("This scene has no program.", kMutedColor);
  int litLine = 0;
  for (const auto& [owner, rows] : programs) {
    label(owner, kMutedColor, Font::Small);
    for (const ProgramRow& row : rows) {
      const int line = row.line;
      const float left = ImGui::GetCursorPosX() + ImGui::GetStyle().IndentSpacing * static_cast<float>(row.depth);
      if (row.startsElse) {
        ImGui::SetCursorPosX(left - ImGui::GetStyle().IndentSpacing / 2);
        label("else", kMutedColor, Font::Small);
      }
      const StepState state = stateOf(document, row);
      const bool lit = state == StepState::Running || state == StepState::Failed;
      const RowLook look{kIcons[static_cast<int>(state)],
                         row.name,
                         row.span == nullptr ? "" : fmt::format("{:.1f} s", row.span->end - row.span->start),
                         kColors[static_cast<int>(state)],
                         lit,
                         row.arguments};
      ImGui::PushStyleColor(ImGuiCol_Header, faded(state == StepState::Failed ? kFailedColor : kAccentColor, 90));
      ImGui::SetCursorPosX(left);
      const bool clicked = listRow(row.id, look);
      ImGui::PopStyleColor();
      if (!row.path.empty()) offerEditing(session, row.path, clicked);
      if (clicked && row.span != nullptr) document.seek(row.span->start);
      if (!lit || (litLine != 0 && state != StepState::Failed)) continue;
      litLine = line;
      if (line != scrolledTo_ && !ImGui::IsItemVisible()) ImGui::SetScrollHereY();
    }
  }
  scrolledTo_ = litLine;
  probeValue("lit line", litLine);
  if (session.editor) drawExpectations(session);
}

}  // namespace workcell
