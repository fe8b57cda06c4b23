#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include "gui/editor/editor_panels.hpp"
#include "gui/panels/panels.hpp"
#include "gui/panels/readouts.hpp"
#include "gui/verdict.hpp"

namespace workcell {
namespace {

constexpr float kTransportWidth = 400;

std::string speedText(double speed) { return speed == kInfinity ? "Fastest" : fmt::format("{:g}×", speed); }

void drawFileButtons(Session& session) {
  const Document& document = *session.document;
  if (button("start screen", {kIconStart.text(), "Built-in scenes and recent files", Emphasis::Flat})) {
    session.showStart = true;
  }
  ImGui::SameLine();
  const ButtonLook open{kIconOpen.with("Open"), "Open a scene, a robot or a saved run (Ctrl+O)", Emphasis::Flat};
  if (button("open", open) || shortcut(GLFW_KEY_O, true)) session.askToOpen();
  ImGui::SameLine();
  if (button("reload", {kIconReload.text(), "Read the file again (F5)", Emphasis::Flat}) || shortcut(GLFW_KEY_F5)) {
    session.reload();
  }
  ImGui::SameLine();
  if (!menuButton("export",
                  {kIconExport.with("Export"), "Save a picture, a film, the plots or the whole run", Emphasis::Flat}))
    return;
  if (session.editor && menuItem("The scene under another name", "Ctrl+Shift+S")) session.askToSaveAs();
  if (menuItem("Picture of the view")) session.askToSavePicture();
  if (session.filming.stop_possible()) {
    if (menuItem("Stop filming")) session.filming.request_stop();
  } else if (menuItem("Film of the view")) {
    session.askToSaveFilm();
  }
  ImGui::BeginDisabled(document.plots.shown(document.recording).empty());
  if (menuItem("Plotted signals as CSV")) session.askToExportSignals(".csv");
  if (menuItem("Plots as SVG")) session.askToExportSignals(".svg");
  ImGui::EndDisabled();
  ImGui::BeginDisabled(!document.run || !document.complete);
  if (menuItem("Run folder with log and report")) session.askToSaveRun();
  ImGui::EndDisabled();
  ImGui::EndPopup();
}

void drawSpeedMenu(Playback& playback) {
  const auto* current = std::ranges::find(kPlaybackSpeeds, playback.speed);
  if (shortcut(GLFW_KEY_MINUS) && current != kPlaybackSpeeds.begin()) playback.speed = *std::prev(current);
  if (shortcut(GLFW_KEY_EQUAL) && playback.speed != kInfinity) playback.speed = *std::next(current);
  if (!menuButton("speed", {.text = speedText(playback.speed), .tip = "Playback speed (− and =)", .width = 72})) return;
  for (const double speed : kPlaybackSpeeds) {
    if (menuItem(speedText(speed), "", speed == playback.speed)) playback.speed = speed;
  }
  ImGui::EndPopup();
}

void drawTransport(Document& document) {
  if (button("reset", {kIconReset.text(), "Back to the start (Home)"}) || shortcut(GLFW_KEY_HOME)) document.seek(0);
  if (shortcut(GLFW_KEY_END)) document.seek(document.end());
  ImGui::SameLine();
  if (button("step back", {kIconStepBack.text(), "One sample back (←)"}) || shortcut(GLFW_KEY_LEFT, false, true)) {
    document.stepSamples(-1);
  }
  ImGui::SameLine();
  const std::string play = document.playback.playing ? kIconPause.with("Pause") : kIconPlay.with("Play");
  if (button("play", {play, "Play or pause (Space)", Emphasis::Primary, 92}) || shortcut(GLFW_KEY_SPACE)) {
    document.togglePlay();
  }
  ImGui::SameLine();
  if (button("step", {kIconStepForward.text(), "One sample on (→)"}) || shortcut(GLFW_KEY_RIGHT, false, true)) {
    document.stepSamples(1);
  }
  ImGui::SameLine();
  drawSpeedMenu(document.playback);
  ImGui::SameLine(0, 12);
  label(fmt::format("{:.2f} s", document.playback.time), kTextColor, Font::Strong);
  probeValue("time", document.playback.time);
  probeValue("playing", document.playback.playing ? "yes" : "no");
}

/// It ends at `right`.
void drawVerdict(Session& session, float right) {
  constexpr std::array kIcons{kIconPending, kIconPending, kIconPassed, kIconWarning, kIconFailed};
  Document& document = *session.document;
  const Verdict verdict = verdictOf(session);
  const auto kind = static_cast<size_t>(verdict.kind);
  const std::string text =
      elided(kIcons.at(kind).with(verdict.text), std::max(right - ImGui::GetCursorPosX() - 20, 70.0F));
  ImGui::SetCursorPosX(right - ImGui::CalcTextSize(text.c_str()).x - 20);
  ImGui::PushStyleColor(ImGuiCol_Text, verdictColor(verdict.kind));
  const bool pressed = button("result", {text, verdict.reason, Emphasis::Flat});
  ImGui::PopStyleColor();
  probeValue("verdict", verdict.text);
  probeValue("end", document.end());
  if (!pressed) return;
  document.selection.clear();
  document.jogging = document.failureDismissed = false;
  if (!session.editor) return;
  session.editor->editing = false;
  session.editor->focus.clear();
  session.editor->showText = session.editor->showText || session.editor->text.problem();
}

}  // namespace

void drawToolbar(Session& session) {
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {10, 6});
  drawFileButtons(session);
  ImGui::SameLine();
  if (session.editor) {
    drawEditButtons(session);
    ImGui::SameLine();
  }
  ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), (ImGui::GetWindowWidth() - kTransportWidth) / 2 + 30));
  drawTransport(*session.document);
  ImGui::SameLine();
  drawVerdict(session, ImGui::GetWindowWidth() - 54);
  ImGui::SameLine();
  if (button("help", {kIconHelp.text(), "Mouse and keys (F1)", Emphasis::Flat}) || shortcut(GLFW_KEY_F1)) {
    session.showHelp = true;
  }
  ImGui::PopStyleVar();
}

}  // namespace workcell
