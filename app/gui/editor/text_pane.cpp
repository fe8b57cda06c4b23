#include "gui/editor/text_pane.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <imgui_stdlib.h>

#include <utility>

#include "core/text.hpp"

namespace workcell {
namespace {

constexpr double kTypingPause = 0.3;  ///< seconds
constexpr float kGutterWidth = 34;

void drawDiagnosis(const SceneDocument& text) {
  const Warnings& warnings = text.scene()->warnings;
  const std::optional<InputError>& problem = text.problem();
  std::string words = warnings.empty() ? "The scene is valid." : join(warnings, "   ");
  if (problem) {
    const bool here = problem->where().file == text.file().string() && problem->where().line > 0;
    words = here ? fmt::format("Line {}: {}", problem->where().line, problem->cause()) : problem->what();
  }
  const Icon icon = problem ? kIconFailed : warnings.empty() ? kIconCheck : kIconWarning;
  wrappedLabel(icon.with(words), problem ? kFailedColor : warnings.empty() ? kMutedColor : kWarningColor);
  probeValue("problem", problem ? words : "");
}

}  // namespace

void TextPane::commit(Session& session) {
  if (typed_ == known_) return;
  known_ = typed_;
  session.defer([&session, text = typed_, amend = std::exchange(sameBurst_, true)] {
    session.editor->text.replaceText("Typing", text, amend);
  });
}

/// Line numbers beside the text's own window, and a band over the marked line.
void TextPane::decorate(ImGuiWindow& window, int markedLine, ImU32 color) {
  const float height = ImGui::GetFontSize();
  const float top = window.Pos.y + ImGui::GetStyle().FramePadding.y - window.Scroll.y;
  const auto lines = static_cast<int>(std::ranges::count(typed_, '\n')) + 1;
  const int first = 1 + static_cast<int>(window.Scroll.y / height);
  const int last = std::min(lines, first + static_cast<int>(window.Size.y / height));
  const auto yOf = [&](int line) { return top + static_cast<float>(line - 1) * height; };
  ImGui::PushClipRect(window.Pos - ImVec2(kGutterWidth, 0), window.Pos + window.Size, true);
  for (int line = first; line <= last; ++line) {
    drawText({window.Pos.x - 6, yOf(line)}, {1, 0}, std::to_string(line),
             line == markedLine ? color : faded(kMutedColor, 150), Font::Mono);
  }
  ImGui::PopClipRect();
  window.DrawList->PushClipRect(window.InnerRect.Min, window.InnerRect.Max);
  if (markedLine > 0) {
    window.DrawList->AddRectFilled({window.Pos.x, yOf(markedLine)}, {window.InnerRect.Max.x, yOf(markedLine + 1)},
                                   faded(color, 50));
  }
  window.DrawList->PopClipRect();
  if (std::exchange(scrolledTo_, markedLine) == markedLine || markedLine == 0 || ImGui::IsItemActive()) return;
  if (markedLine < first || markedLine >= last) {
    ImGui::SetScrollY(&window, std::max(0.0F, static_cast<float>(markedLine) * height - window.Size.y / 2));
  }
}

void TextPane::draw(Session& session) {
  const Editor& editor = *session.editor;
  const SceneDocument& text = editor.text;
  if (text.text() != known_) {
    // While it has the keyboard, ImGui keeps a copy of its own.
    if (ImGui::GetActiveID() == ImGui::GetID("##text")) ImGui::ClearActiveID();
    typed_ = known_ = text.text();
    sameBurst_ = false;
  }
  // Always two lines: a footer that grew with a mistake would cover the line that is being typed.
  const float footer = 2 * ImGui::GetTextLineHeight() + 4;
  ImGui::PushFont(font(Font::Mono));
  ImGui::SetCursorPosX(kGutterWidth);
  const bool escaped = keyPressed(GLFW_KEY_ESCAPE);
  std::string edited = typed_;
  // Escape leaves the pane; ImGui would also throw away all that was typed.
  if (ImGui::InputTextMultiline("##text", &edited, {-1, -footer}) && !escaped) {
    typed_ = edited;
    typedAt_ = ImGui::GetTime();
  }
  probeItem("scene text");
  const bool active = ImGui::IsItemActive();
  const bool saving = active && ImGui::GetIO().KeyCtrl && keyPressed(GLFW_KEY_S);
  if (!active || saving || ImGui::GetTime() > typedAt_ + kTypingPause) commit(session);
  if (!active) sameBurst_ = false;
  if (saving) session.defer([&session] { session.save(); });

  const YamlPath subject = editor.subject(session.document->selected);
  const YamlNode* node = subject.empty() ? nullptr : text.root().at(subject);
  const int chosenLine = node == nullptr ? 0 : subject == editor.focus ? node->where.line : node->keyWhere.line;
  const ImVector<ImGuiWindow*>& children = ImGui::GetCurrentWindow()->DC.ChildWindows;
  if (!children.empty()) {
    decorate(*children.back(), text.problem() ? text.problem()->where().line : chosenLine,
             text.problem() ? kFailedColor : kCurveColors[0]);
  }
  ImGui::PopFont();
  drawDiagnosis(text);
}

}  // namespace workcell
