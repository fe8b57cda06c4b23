#include <imgui.h>
#include <imgui_stdlib.h>

#include <utility>

#include "gui/panels/panels.hpp"

namespace workcell {
namespace {

constexpr std::array<std::array<const char*, 2>, 32> kShortcuts{{
    {"Play or pause", "Space"},
    {"One sample back or on", "←  →"},
    {"To the start or the end", "Home, End"},
    {"Slower or faster", "−  ="},
    {"Orbit", "Drag"},
    {"Pan", "Right-drag or Shift+drag"},
    {"Zoom to the pointer", "Scroll"},
    {"Select, or nothing", "Click, Esc"},
    {"Select several, or all", "Ctrl+click, Ctrl+A"},
    {"The selection's menu", "Right-click"},
    {"Hide, isolate, show all", "H, I, Shift+H"},
    {"Follow the selection", "C"},
    {"Measure", "M"},
    {"Frame the selection", "F or double-click"},
    {"First view, front, side, top", "0  1  2  3"},
    {"Jog the robot", "J"},
    {"Teleoperate it", "K"},
    {"Edit the fields, or the text", "E, T"},
    {"Duplicate, delete, drop", "Ctrl+D, Del, D"},
    {"Copy, paste", "Ctrl+C, Ctrl+V"},
    {"Undo, redo", "Ctrl+Z, Ctrl+Y"},
    {"Scrub in a plot", "Drag"},
    {"Zoom a plot's time", "Scroll"},
    {"Zoom a lane's values", "Ctrl+scroll"},
    {"Pan a plot", "Right-drag"},
    {"Undo its zoom", "Double-click"},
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

void drawModelPrompt(Session& session) {
  constexpr float kNameWidth = 190;
  constexpr float kRowHeight = 30;
  ModelPrompt& prompt = *session.modelPrompt;
  if (!beginDialog(prompt.file.filename().string() + " needs more to be read", 640)) return;
  probeValue("model prompt", prompt.problem);
  wrappedLabel(prompt.problem.substr(0, 500), kWarningColor, Font::Small);
  bool accepted = false;
  const auto row = [&](const std::string& name, const std::string& title, const std::string& hint, std::string& value) {
    ImGui::AlignTextToFramePadding();
    label(elided(title, kNameWidth - 24));
    ImGui::SameLine(ImGui::GetCursorPosX() + kNameWidth);
    ImGui::SetNextItemWidth(-1);
    ImGui::InputTextWithHint(("##" + name).c_str(), hint.c_str(), &value);
    accepted = accepted || (ImGui::IsItemDeactivated() && keyPressed(GLFW_KEY_ENTER));
    probeItem(name);
    probeValue(name, value);
    if (ImGui::IsItemActive()) probeValue("typing in", name);
  };
  if (!prompt.arguments.empty()) {
    ImGui::BeginChild("arguments", {0, kRowHeight * std::min(static_cast<float>(prompt.arguments.size()), 8.5F)});
    for (ModelPrompt::Argument& it : prompt.arguments) row("argument/" + it.name, it.name, it.fallback, it.value);
    ImGui::EndChild();
  }
  row("package path", "Folder of ROS packages", "Several are joined by colons", prompt.packagePath);
  ImGui::Spacing();
  ImGui::SetCursorPosX(ImGui::GetContentRegionMax().x - 166);
  const bool cancelled = button("cancel", {.text = "Cancel", .width = 80}) || keyPressed(GLFW_KEY_ESCAPE);
  ImGui::SameLine();
  accepted |= button("read model", {.text = "Read it", .emphasis = Emphasis::Primary, .width = 80});
  if (accepted) session.defer([accept = prompt.accept, options = prompt.options()] { accept(options); });
  if (accepted || cancelled) {
    session.modelPrompt.reset();
    ImGui::CloseCurrentPopup();
  }
  ImGui::EndPopup();
}

void drawShortcuts() {
  if (!ImGui::BeginTable("shortcuts", 3)) return;
  ImGui::TableSetupColumn("left");
  ImGui::TableSetupColumn("gap", ImGuiTableColumnFlags_WidthFixed, 20);
  ImGui::TableSetupColumn("right");
  ImGui::TableNextRow();
  for (size_t i = 0; i < kShortcuts.size(); ++i) {
    if (i % (kShortcuts.size() / 2) == 0) ImGui::TableSetColumnIndex(i == 0 ? 0 : 2);
    property(kShortcuts[i][0], kShortcuts[i][1]);
  }
  ImGui::EndTable();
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
  } else if (session.modelPrompt) {
    drawModelPrompt(session);
  } else if (session.files.isOpen()) {
    session.files.draw();
  } else if (session.showHelp && beginDialog("Mouse and keys", 820)) {
    drawShortcuts();
    if (endWithCloseButton()) session.showHelp = false;
  } else {
    closeAbandonedDialog();
  }
}

}  // namespace workcell
