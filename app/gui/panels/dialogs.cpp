#include "gui/panels/panels.hpp"

namespace workcell {
namespace {

constexpr std::array<std::array<const char*, 2>, 23> kShortcuts{{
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
    {"Teleoperate it", "K"},
    {"Edit the fields, or the text", "E, T"},
    {"Duplicate, delete, drop", "Ctrl+D, Del, D"},
    {"Undo, redo", "Ctrl+Z, Ctrl+Y"},
    {"Scrub in a plot", "Drag"},
    {"Zoom, pan, reset a plot", "Scroll, right-drag, double-click"},
    {"New scene", "Ctrl+N"},
    {"Save", "Ctrl+S"},
    {"Save under another name", "Ctrl+Shift+S"},
    {"Open", "Ctrl+O, or drop a file"},
    {"Read the file again", "F5"},
    {"Quit", "Ctrl+Q"},
}};

/// Ends the dialog; true if the user dismissed it.
bool endWithCloseButton() {
  ImGui::Spacing();
  ImGui::SetCursorPosX(ImGui::GetContentRegionMax().x - 80);
  const bool byKey = keyPressed(GLFW_KEY_ESCAPE) || keyPressed(GLFW_KEY_ENTER);
  const bool dismissed = button("dismiss", {.text = "Close", .emphasis = Emphasis::Primary, .width = 80}) ||
                         (byKey && !ImGui::IsWindowAppearing());
  if (dismissed) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
  return dismissed;
}

void drawQuestion(Session& session) {
  constexpr float kAnswerWidth = 96;
  const Question question = *session.question;
  if (!beginDialog(question.title, 560)) return;
  wrappedLabel(question.text);
  ImGui::Spacing();
  const auto count = static_cast<float>(question.answers.size());
  ImGui::SetCursorPosX(ImGui::GetContentRegionMax().x - count * (kAnswerWidth + 6) + 6);
  for (const Question::Answer& answer : question.answers) {
    const Emphasis emphasis = &answer == &question.answers.front() ? Emphasis::Primary : Emphasis::Normal;
    const bool escaped = &answer == &question.answers.back() && keyPressed(GLFW_KEY_ESCAPE);
    if (button("answer/" + answer.text, {.text = answer.text, .emphasis = emphasis, .width = kAnswerWidth}) ||
        escaped) {
      session.question.reset();
      if (answer.action) session.defer(answer.action);
      ImGui::CloseCurrentPopup();
    }
    ImGui::SameLine();
  }
  ImGui::EndPopup();
}

}  // namespace

void drawDialogs(Session& session) {
  probeValue("error", session.error);
  probeValue("question", session.question ? session.question->title : "");
  if (!session.error.empty()) {
    if (!beginDialog("That did not work", 560)) return;
    wrappedLabel(session.error.substr(0, 1500));
    if (endWithCloseButton()) session.error.clear();
  } else if (session.question) {
    drawQuestion(session);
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
