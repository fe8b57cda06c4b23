#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "core/text.hpp"
#include "gui/panels/chart.hpp"
#include "gui/panels/panels.hpp"

namespace workcell {
namespace {

constexpr float kLegendRowHeight = 18;

void toggle(std::set<size_t>& set, size_t member) {
  if (!set.insert(member).second) set.erase(member);
}

void drawSignalMenu(Document& document) {
  if (!menuButton("signals", {kIconAdd.with("Signals"), "Choose any logged signal", Emphasis::Flat})) return;
  std::string& filter = document.plots.filter;
  if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(280);
  ImGui::InputTextWithHint("##filter", "Filter", &filter);
  ImGui::SameLine();
  if (button("no signals", {.text = "None", .width = 54})) document.plots.channels.clear();
  ImGui::BeginChild("channels", {340, 280});
  const std::vector<Channel>& channels = document.recording.header().channels;
  for (size_t i = 0; i < channels.size(); ++i) {
    if (!matchesGlob("*" + lowerCase(filter) + "*", lowerCase(channels[i].name))) continue;
    const bool chosen = document.plots.channels.contains(i);
    const RowLook look{chosen ? kIconPassed : kIconPending, channels[i].name, channels[i].unit,
                       chosen ? kCurveColors[0] : kMutedColor};
    if (listRow("signal/" + channels[i].name, look)) toggle(document.plots.channels, i);
  }
  ImGui::EndChild();
  ImGui::EndPopup();
}

void drawPlotButtons(Document& document, bool& limits) {
  for (const Quantities quantities : kQuantities) {
    const std::set<size_t> channels = document.channelsOf(quantities);
    const Emphasis emphasis = channels == document.plots.channels ? Emphasis::Normal : Emphasis::Flat;
    if (channels.empty()) continue;
    if (button(quantities.title, {quantities.title, "Of the selected robot", emphasis})) {
      document.plots = {.channels = channels, .zoom = document.plots.zoom};
    }
    ImGui::SameLine(0, 2);
  }
  drawSignalMenu(document);
  ImGui::SameLine();
  if (ImGui::GetContentRegionAvail().x < 70) ImGui::NewLine();
  ImGui::SetCursorPosX(ImGui::GetContentRegionMax().x - 70);
  ImGui::Checkbox("Limits", &limits);
  tooltip("Keep the dashed limits in view");
}

/// The names without the first and last parts that all of them share.
std::vector<std::string> shortNames(const Document& document) {
  std::vector<std::vector<std::string>> parts;
  for (const size_t channel : document.plots.channels) {
    parts.push_back(split(document.recording.header().channels[channel].name, '/'));
  }
  const auto shared = [&](auto partOf) {
    return parts.size() > 1 && std::ranges::all_of(parts, [&](const auto& each) {
             return each.size() > 2 && partOf(each) == partOf(parts[0]);
           });
  };
  const int dropFirst = shared([](const auto& each) { return each.front(); });
  const int dropLast = shared([](const auto& each) { return each.back(); });
  std::vector<std::string> names;
  for (const auto& each : parts) names.push_back(join({each.begin() + dropFirst, each.end() - dropLast}, "/"));
  return names;
}

void drawLegend(Document& document, size_t sample) {
  const Recording& recording = document.recording;
  const std::vector<std::string> names = shortNames(document);
  ImGui::PushFont(font(Font::Small));
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  label(fmt::format("At {:.2f} s", recording.times()[sample]), kMutedColor, Font::Small);
  size_t row = 0;
  for (const size_t channel : document.plots.channels) {
    const Channel& signal = recording.header().channels[channel];
    const ImVec2 left = ImGui::GetCursorScreenPos() + ImVec2(0, kLegendRowHeight / 2);
    const float width = ImGui::GetContentRegionAvail().x;
    if (ImGui::Selectable(("##" + signal.name).c_str(), false, 0, {0, kLegendRowHeight})) {
      toggle(document.plots.hidden, channel);
    }
    probeItem("legend/" + signal.name);
    tooltip(signal.name + "\nClick to hide or show it");
    const uint32_t alpha = document.plots.hidden.contains(channel) ? 70 : 255;
    const std::string value = shortNumber(recording.value(channel, sample));
    ImGui::GetWindowDrawList()->AddRectFilled(left - ImVec2(0, 2), left + ImVec2(10, 2),
                                              faded(curveColor(document.plots, channel), alpha));
    drawText(left + ImVec2(16, 0), {0, 0.5}, elided(names[row++], width - 66), faded(kMutedColor, alpha));
    drawText(left + ImVec2(width - 2, 0), {1, 0.5}, value, faded(kTextColor, alpha));
    probeValue("plotted/" + signal.name, recording.value(channel, sample));
  }
  ImGui::PopStyleVar();
  ImGui::PopFont();
}

}  // namespace

void drawPlots(Session& session) {
  Document& document = *session.document;
  drawPlotButtons(document, session.settings.limits);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 room = ImGui::GetContentRegionAvail();
  if (document.plots.channels.empty())
    return drawText(corner + room / 2, {0.5, 0.5}, "No signal is chosen", kMutedColor);

  const float legendWidth = std::clamp(room.x / 4, 130.0F, 230.0F);
  const auto charts = groupByUnit(document.recording, document.plots.shown());
  const auto count = static_cast<float>(charts.size());
  const bool stacked = room.y / count >= 110;
  const ImVec2 size = ImVec2(room.x - legendWidth - 12, room.y) / (stacked ? ImVec2(1, count) : ImVec2(count, 1));
  ImVec2 at = corner;
  double cursor = document.playback.time;
  for (const std::vector<size_t>& chart : charts) {
    cursor = drawChart(document, chart, {at, at + size}, session.settings.limits).value_or(cursor);
    at += stacked ? ImVec2(0, size.y) : ImVec2(size.x, 0);
  }
  probeValue("plot span", document.plots.zoom ? document.plots.zoom->length() : document.end());
  ImGui::SetCursorScreenPos(corner + ImVec2(room.x - legendWidth, 0));
  ImGui::BeginChild("legend", {legendWidth, room.y});
  drawLegend(document, document.recording.sampleAt(cursor));
  ImGui::EndChild();
}

}  // namespace workcell
