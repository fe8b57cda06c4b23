#include "gui/editor/text_pane.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <imgui_stdlib.h>

#include <utility>

#include "core/text.hpp"
#include "gui/editor/yaml_lines.hpp"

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

/// A new line starts as far in as it should, Tab is two spaces, and Shift+Tab takes two away.
int TextPane::assist(ImGuiInputTextCallbackData* field) {
  TextPane& pane = *static_cast<TextPane*>(field->UserData);
  const std::string before(field->Buf, field->CursorPos);
  const auto lineStart = [&](size_t end) { return end == 0 ? 0 : before.rfind('\n', end - 1) + 1; };
  const bool grewByOne = field->BufTextLen == std::ssize(pane.typed_) + 1 && !ImGui::GetIO().KeyCtrl;
  if (before.ends_with('\n') && (keyPressed(GLFW_KEY_ENTER) || grewByOne)) {
    const size_t start = lineStart(before.size() - 1);
    const std::string spaces(indentAfter(std::string_view(before).substr(start, before.size() - 1 - start)), ' ');
    if (!spaces.empty()) field->InsertChars(field->CursorPos, spaces.c_str());
  } else if (before.ends_with('\t') && (keyPressed(GLFW_KEY_TAB) || grewByOne)) {
    field->DeleteChars(field->CursorPos - 1, 1);
    field->InsertChars(field->CursorPos, "  ");
  } else if (keyPressed(GLFW_KEY_TAB) && ImGui::GetIO().KeyShift) {
    const size_t start = lineStart(before.size());
    if (std::string_view(field->Buf + start).starts_with("  ")) field->DeleteChars(static_cast<int>(start), 2);
  }
  pane.caret_ = field->CursorPos;
  return 0;
}

/// ImGui's field has one colour, so it writes in none, and this paints the lines in view and the caret.
void TextPane::paint(ImGuiWindow& window, bool active) const {
  constexpr std::array kTokenColors{kTextColor,    rgb(0x7db7ff), rgb(0xffb86b),
                                    rgb(0x8fd694), rgb(0x7d8799), kMutedColor};
  const ImGuiInputTextState* state = active ? ImGui::GetInputTextState(ImGui::GetActiveID()) : nullptr;
  const float height = ImGui::GetFontSize();
  const auto widthOf = [&](std::string_view text) {
    return ImGui::GetFont()->CalcTextSizeA(height, FLT_MAX, 0, text.data(), text.data() + text.size()).x;
  };
  ImVec2 at =
      window.Pos + ImGui::GetStyle().FramePadding - ImVec2(state == nullptr ? 0 : textScroll(*state), window.Scroll.y);
  window.DrawList->PushClipRect(window.InnerRect.Min, window.InnerRect.Max);
  for (size_t start = 0; start <= typed_.size() && at.y < window.InnerRect.Max.y; at.y += height) {
    const std::string_view line = std::string_view(typed_).substr(start, typed_.find('\n', start) - start);
    if (active && caret_ >= start && caret_ <= start + line.size()) {
      const float x = std::floor(at.x + widthOf(line.substr(0, caret_ - start)));
      window.DrawList->AddRectFilled({x, at.y}, {x + 1, at.y + height}, kTextColor);
    }
    start += line.size() + 1;
    if (at.y + height < window.InnerRect.Min.y) continue;
    float x = at.x;
    for (const auto& [kind, text] : yamlTokens(line)) {
      window.DrawList->AddText(ImGui::GetFont(), height, {std::round(x), at.y},
                               kTokenColors.at(static_cast<size_t>(kind)), text.data(), text.data() + text.size());
      x += widthOf(text);
    }
  }
  window.DrawList->PopClipRect();
}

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
  ImGui::PushStyleColor(ImGuiCol_Text, 0);
  const bool changed =
      ImGui::InputTextMultiline("##text", &edited, {-1, -footer},
                                ImGuiInputTextFlags_AllowTabInput | ImGuiInputTextFlags_CallbackAlways, assist, this);
  ImGui::PopStyleColor();
  if (changed && !escaped) {
    typed_ = edited;
    typedAt_ = ImGui::GetTime();
  }
  probeItem("scene text");
  const bool active = ImGui::IsItemActive();
  const bool saving = active && ImGui::GetIO().KeyCtrl && keyPressed(GLFW_KEY_S);
  if (!active || saving || ImGui::GetTime() > typedAt_ + kTypingPause) commit(session);
  if (!active) sameBurst_ = false;
  if (saving) session.defer([&session] { session.save(); });

  const YamlPath subject = editor.subject(session.document->selection.last());
  const YamlNode* node = subject.empty() ? nullptr : text.root().at(subject);
  const int chosenLine = node == nullptr ? 0 : subject == editor.focus ? node->where.line : node->keyWhere.line;
  const ImVector<ImGuiWindow*>& children = ImGui::GetCurrentWindow()->DC.ChildWindows;
  if (!children.empty()) {
    decorate(*children.back(), text.problem() ? text.problem()->where().line : chosenLine,
             text.problem() ? kFailedColor : kCurveColors[0]);
    paint(*children.back(), active);
  }
  ImGui::PopFont();
  drawDiagnosis(text);
}

}  // namespace workcell
