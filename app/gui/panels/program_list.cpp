#include "gui/panels/program_list.hpp"

#include <fmt/format.h>

#include <cstring>

#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/editor_panels.hpp"

namespace workcell {
namespace {

struct ProgramRow {
  std::string name;
  const StepSpan* span = nullptr;  ///< its latest run up to the playhead, else its first
};

/// By owner, then by line. A saved run knows only the steps that ran.
std::map<std::string, std::map<int, ProgramRow>> programRows(const Document& document) {
  std::map<std::string, std::map<int, ProgramRow>> programs;
  for (size_t i = 0; document.scene && i < document.scene->programs.size(); ++i) {
    const ProgramSpec& program = document.scene->programs[i];
    forEachStep(program.steps, [&](const Step& step) { programs[program.owner.text][step.where.line] = {step.name}; });
  }
  for (const StepSpan& span : document.recording.summary.steps) {
    ProgramRow& row = programs[span.robot][span.line];
    if (row.span == nullptr || span.start <= document.playback.time + 1e-9) row = {span.name, &span};
  }
  return programs;
}

/// What follows the step's name on its line, without the outer braces.
std::string argumentsOf(const std::vector<std::string>& lines, int line, const std::string& name) {
  if (line < 1 || line > std::ssize(lines)) return {};
  const std::string text = lines[line - 1].substr(0, lines[line - 1].find(" #"));
  const size_t at = text.find(name + ":");
  std::string_view rest = at == std::string::npos ? "" : trim(std::string_view(text).substr(at + name.size() + 1));
  if (rest.starts_with('{') && rest.ends_with('}')) rest = rest.substr(1, rest.size() - 2);
  return std::string(rest);
}

enum class StepState { Ahead, Running, Done, Failed };

StepState stateOf(const Document& document, int line, const StepSpan* span) {
  const double time = document.playback.time + 1e-9;
  const std::optional<Failure>& failure = document.recording.summary.failure;
  if (failure && failure->line == line && time >= std::min(failure->time, document.end())) return StepState::Failed;
  if (span == nullptr || span->start > time) return StepState::Ahead;
  return span->running || (time < span->end && time < document.end()) ? StepState::Running : StepState::Done;
}

const StepEntry* stepOn(const Session& session, int line) {
  if (!session.editor) return nullptr;
  const auto found = std::ranges::find(session.editor->steps(), line, &StepEntry::line);
  return found == session.editor->steps().end() ? nullptr : &*found;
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
  const auto programs = programRows(document);
  const std::vector<std::string> lines = split(document.recording.header().sceneText, '\n');
  heading("Program");
  if (session.editor) drawStepMenu(session);
  if (programs.empty()) wrappedLabel("This scene has no program.", kMutedColor);
  int litLine = 0;
  for (const auto& [owner, rows] : programs) {
    label(owner, kMutedColor, Font::Small);
    for (const auto& [line, row] : rows) {
      const StepState state = stateOf(document, line, row.span);
      const bool lit = state == StepState::Running || state == StepState::Failed;
      const RowLook look{kIcons[static_cast<int>(state)],
                         row.name,
                         row.span == nullptr ? "" : fmt::format("{:.1f} s", row.span->end - row.span->start),
                         kColors[static_cast<int>(state)],
                         lit,
                         argumentsOf(lines, line, row.name)};
      ImGui::PushStyleColor(ImGuiCol_Header, faded(state == StepState::Failed ? kFailedColor : kAccentColor, 90));
      const StepEntry* step = stepOn(session, line);
      // A path grows by a name, a key and an index for each step around its own.
      const size_t depth = step == nullptr ? 0 : std::max<size_t>(step->path.size() / 3, 1) - 1;
      ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ImGui::GetStyle().IndentSpacing * static_cast<float>(depth));
      const bool clicked = listRow(fmt::format("step/{}/{}", owner, line), look);
      ImGui::PopStyleColor();
      if (step != nullptr) offerEditing(session, step->path, clicked);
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
