#include <imgui.h>
#include <imgui_stdlib.h>
#include "core/text.hpp"
#include "gui/panels/plots.hpp"

namespace workcell {
namespace {

void drawSignalMenu(Document& document) {
  if (!menuButton("signals", {kIconAdd.text() + " Signals", "Choose any logged signal", Emphasis::Flat})) return;
  PlotChoice& plots = document.plots;
  ImGui::PushFont(font(Font::Body));
  if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(280);
  ImGui::InputTextWithHint("##filter", "Filter", &plots.filter);
  ImGui::SameLine();
  if (button("no signals", {.text = "None", .width = 54})) plots.signals.clear();
  ImGui::BeginChild("channels", {340, 280});
  for (const Channel& channel : document.recording.header().channels) {
    if (!matchesGlob("*" + lowerCase(plots.filter) + "*", lowerCase(channel.name))) continue;
    const bool chosen = plots.signals.contains(channel.name);
    const RowLook look{chosen ? kIconPassed : kIconPending, channel.name, channel.unit,
                       chosen ? kCurveColors[0] : kMutedColor};
    if (listRow("signal/" + channel.name, look) && plots.signals.erase(channel.name) == 0)
      plots.signals.insert(channel.name);
  }
  ImGui::EndChild();
  ImGui::PopFont();
  ImGui::EndPopup();
}

void drawScaleMenu(Session& session) {
  constexpr std::array kLayouts{"A lane for each signal", "All as percent of their limits", "A lane for each unit"};
  if (!menuButton("plot scale", {"Scale " + kIconMenu.text(),
                                 "How the signals share lanes. Ctrl and the wheel zoom a lane.", Emphasis::Flat}))
    return;
  Settings& settings = session.settings;
  ImGui::PushFont(font(Font::Body));
  for (size_t i = 0; i < kLayouts.size(); ++i) {
    const auto layout = static_cast<PlotLayout>(i);
    if (menuItem(kLayouts[i], "", layout == settings.plotLayout)) settings.plotLayout = layout;
  }
  ImGui::Separator();
  if (menuItem("Keep the limits in view", "", settings.limits)) settings.limits = !settings.limits;
  if (menuItem("Undo the zoom", "Double-click")) {
    session.document->plots.zoom.reset();
    session.document->plots.valueZoom.clear();
  }
  ImGui::PopFont();
  ImGui::EndPopup();
}

void drawCursorButton(Document& document) {
  PlotChoice& plots = document.plots;
  if (!button("cursors", {"Cursors", "Two lines to drag, with the differences between them",
                          plots.cursors ? Emphasis::Normal : Emphasis::Flat}))
    return;
  if (plots.cursors) return plots.cursors.reset();
  const Interval shown = plots.zoom.value_or(Interval{0, document.end()});
  const auto at = [&](double share) {
    return document.recording.times()[document.recording.sampleAt(shown.low + share * shown.length())];
  };
  plots.cursors = {at(0.3), at(0.7)};
}

void drawCompareMenu(Session& session) {
  if (!menuButton("compare", {"Compare " + kIconMenu.text(), "Another run, as faint curves", Emphasis::Flat})) return;
  ImGui::PushFont(font(Font::Body));
  if (menuItem("With a saved run…")) session.askToCompare();
  ImGui::BeginDisabled(!session.document->complete || !session.editor);
  if (menuItem("Every later edit with this run"))
    session.earlier = std::make_shared<EarlierRun>(EarlierRun{session.document->recording, "The kept run", true});
  ImGui::EndDisabled();
  ImGui::BeginDisabled(!session.earlier);
  if (menuItem("With nothing, until the next edit")) session.earlier.reset();
  ImGui::EndDisabled();
  ImGui::PopFont();
  ImGui::EndPopup();
}

}  // namespace

void drawPlotButtons(Session& session) {
  constexpr float kRightButtonsWidth = 216;
  Document& document = *session.document;
  const float rightStart = ImGui::GetWindowWidth() - kRightButtonsWidth;
  for (const Quantities quantities : kQuantities) {
    const std::set<std::string> signals = document.signalsOf(quantities);
    if (signals.empty() || ImGui::GetCursorPosX() > rightStart - 150) continue;
    const Emphasis emphasis = signals == document.plots.signals ? Emphasis::Normal : Emphasis::Flat;
    if (button(quantities.title, {quantities.title, "Of the selected robot", emphasis})) {
      document.plots.signals = signals;
      document.plots.hidden.clear();
    }
    ImGui::SameLine(0, 2);
  }
  drawSignalMenu(document);
  ImGui::SameLine(rightStart);
  drawScaleMenu(session);
  ImGui::SameLine(0, 2);
  drawCursorButton(document);
  ImGui::SameLine(0, 2);
  drawCompareMenu(session);
}

}  // namespace workcell
