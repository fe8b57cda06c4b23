#include "gui/panels/program_list.hpp"

#include <fmt/format.h>

#include <cstring>
#include <utility>

#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/editor_panels.hpp"

namespace workcell {
namespace {

enum class StepState { Ahead, Running, Done, Failed };

StepState stateOf(const Document& document, const ProgramRow& row) {
  const StepSpan* span = row.span;
  const Playback& playback = document.playback;
  const std::optional<Failure>& failure = document.recording.summary.failure;
  if (failure && failure->line == row.line && row.round == nullptr &&
      playback.hasReached(std::min(failure->time, document.end())))
    return StepState::Failed;
  if (span == nullptr || !playback.hasReached(span->start)) return StepState::Ahead;
  return span->running || !playback.hasReached(std::min(span->end, document.end())) ? StepState::Running
                                                                                    : StepState::Done;
}

/// How long it takes; for a loop, which round it is in.
std::string timeWords(const ProgramRow& row, StepState state) {
  if (row.span == nullptr) return "";
  if (row.round == nullptr || !isLoop(row.name)) return fmt::format("{:.1f} s", row.span->end - row.span->start);
  const int round = state == StepState::Ahead ? 0 : row.round->round + 1;
  return row.round->rounds > 0 ? fmt::format("{} of {}", round, row.round->rounds) : fmt::format("round {}", round);
}

/// For the last row: a click chooses it, a double click shows its fields, and a drag moves it within its list.
void offerEditing(Session& session, const YamlPath& path, bool clicked) {
  const bool menu = ImGui::IsItemHovered() && ImGui::IsMouseReleased(ImGuiMouseButton_Right);
  if (clicked || menu) session.choose(path);
  session.wantsMenu = session.wantsMenu || menu;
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
    const YamlNode& written = list->items[i];
    if (written.items.empty()) continue;
    const Phrase phrase = expectationPhrase(written);
    RowLook look{.icon = kIconPending, .text = phrase.text, .note = phrase.note, .tip = flowText(written)};
    for (const CheckResult& check : session.document->recording.summary.checks) {
      if (check.line != written.where.line || look.iconColor == kFailedColor || !session.document->complete) continue;
      look.icon = check.passed ? kIconCheck : kIconFailed;
      look.iconColor = check.passed ? kPassedColor : kFailedColor;
    }
    const bool clicked = listRow(fmt::format("expect/{}", i), look);
    if (clicked) showFields(session);
    offerEditing(session, {"expect", std::to_string(i)}, clicked);
  }
}

}  // namespace

/// A saved run has the text of its scene too.
void ProgramList::readSteps(const Session& session) {
  const int revision = session.editor ? session.editor->text.revision() : 0;
  if (std::exchange(revision_, revision) == revision && writtenFor_.lock() == session.document) return;
  writtenFor_ = session.document;
  try {
    written_ = writtenRows(session.editor ? session.editor->text.root()
                                          : parseYaml(session.document->recording.header().sceneText, ""));
  } catch (const InputError&) {
    written_.clear();
  }
}

void ProgramList::draw(Session& session) {
  Document& document = *session.document;
  constexpr std::array kIcons{kIconPending, kIconPlay, kIconCheck, kIconFailed};
  constexpr std::array kColors{kMutedColor, kTextColor, kPassedColor, kFailedColor};
  readSteps(session);
  const ProgramRows programs = withTimes(written_, document);
  heading("Program");
  if (session.editor) drawStepMenu(session);
  if (programs.empty()) wrappedLabel("This scene has no program.", kMutedColor);
  int litLine = 0;
  for (const auto& [group, rows] : programs) {
    label((group.first ? "routine " : "") + group.second, kMutedColor, Font::Small);
    for (const ProgramRow& row : rows) {
      const int line = row.line;
      const float left = ImGui::GetCursorPosX() + ImGui::GetStyle().IndentSpacing * static_cast<float>(row.depth);
      if (row.startsElse) {
        ImGui::SetCursorPosX(left - ImGui::GetStyle().IndentSpacing / 2);
        label("else", kMutedColor, Font::Small);
      }
      const StepState state = stateOf(document, row);
      const bool lit = (state == StepState::Running && row.round == nullptr) || state == StepState::Failed;
      const std::optional<Failure>& failure = document.recording.summary.failure;
      const bool willFail = failure && failure->line == line && state == StepState::Ahead;
      const RowLook look{kIcons[static_cast<int>(state)],
                         row.phrase.text,
                         timeWords(row, state),
                         willFail ? kFailedColor : kColors[static_cast<int>(state)],
                         lit,
                         row.phrase.note,
                         row.written};
      probeValue("phrase/" + row.id, look.text + " | " + look.detail);
      ImGui::PushStyleColor(ImGuiCol_Header, faded(state == StepState::Failed ? kFailedColor : kAccentColor, 90));
      ImGui::SetCursorPosX(left);
      const bool clicked = listRow(row.id, look);
      ImGui::PopStyleColor();
      if (session.editor && !row.path.empty()) offerEditing(session, row.path, clicked);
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
