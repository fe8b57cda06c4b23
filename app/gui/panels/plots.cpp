#include "gui/panels/plots.hpp"

#include <fmt/format.h>
#include <utility>
#include "core/text.hpp"

namespace workcell {
namespace {

constexpr float kTextRowHeight = 14;
constexpr float kColumnWidth = 2;  ///< a curve keeps its least and greatest value in each
constexpr float kLaneGap = 2;
constexpr float kButtonRowHeight = 32;
constexpr float kRemarkHeight = 18;

Interval rangeOf(const std::vector<Vec2>& points) {
  Interval range{kInfinity, -kInfinity};
  for (const Vec2& point : points) range = including(range, point.y());
  return range;
}

double peakOf(Interval range) { return range.length() < 0 ? NAN : std::max(std::abs(range.low), std::abs(range.high)); }

std::string withLaneUnit(const std::string& number, const std::string& unit) {
  return number + (unit.starts_with("°") || unit == "%" ? "" : " ") + unit;
}

/// The difference between the cursors if there are any, else the peak; and then its change, or its share of the limit.
std::array<std::string, 2> figuresOf(const Session& session, const LaneSignal& signal, const Curve& curve,
                                     bool percent) {
  const Recording& recording = session.document->recording;
  const Channel& channel = recording.header().channels[signal.channel];
  const double peak = peakOf(curve.range);
  std::array<std::string, 2> figures{"peak " + shortNumber(signal.scale * peak)};
  if (const auto& cursors = session.document->plots.cursors) {
    const auto at = [&](size_t i) { return recording.value(signal.channel, recording.sampleAt((*cursors)[i])); };
    figures[0] = "Δ " + shortNumber(signal.scale * (at(1) - at(0)));
    probeValue("difference/" + channel.name, at(1) - at(0));
  }
  if (!curve.earlier.empty() && recording.summary.passed && session.earlier->recording.summary.passed) {
    figures[1] = changeText(signal.scale * (peak - peakOf(curve.earlierRange))) + " on before";
  } else if (std::isnormal(limitOf(channel)) && !percent) {
    figures[1] = fmt::format("{:.0f}% of {:.5g}", 100 * peak / limitOf(channel), signal.scale * limitOf(channel));
  }
  return figures;
}

/// A signal's name and value to the left of its lane, and its figures to the right. A click hides its curve.
void drawLegendRow(Session& session, const PlotLane& lane, const LaneSignal& signal, const Curve& curve,
                   const ImRect& row, size_t sample) {
  const Recording& recording = session.document->recording;
  const std::string& name = recording.header().channels[signal.channel].name;
  const bool twoLines = row.GetHeight() >= 2 * kTextRowHeight - 2;
  const ImVec2 left(row.Min.x - kNameGutter + 12, row.GetCenter().y - (twoLines ? kTextRowHeight / 2 - 0.5F : 0));
  const ImVec2 below(0, kTextRowHeight - 1);
  ImGui::SetCursorScreenPos({left.x - 6, row.Min.y});
  std::set<std::string>& hidden = session.document->plots.hidden;
  if (ImGui::InvisibleButton(name.c_str(), {kNameGutter - 8, row.GetHeight()}) && hidden.erase(name) == 0)
    hidden.insert(name);
  probeItem("legend/" + name);
  probeValue("plotted/" + name, recording.value(signal.channel, sample));
  probeValue("earlier/" + name, static_cast<double>(curve.earlier.size()));
  if (!ImGui::IsItemVisible()) return;
  tooltip(name + "\nClick to hide or show it");

  const uint32_t alpha = signal.hidden ? 80 : 255;
  const std::string value = shortNumber(signal.scale * recording.value(signal.channel, sample));
  drawText(left, {0, 0.5},
           elided(signal.label, kNameGutter - (signal.hidden ? 16
                                               : twoLines    ? 46
                                                             : 56)),
           faded(curveColor(signal), alpha));
  if (signal.hidden) return;
  if (twoLines) drawText(left + below, {0, 0.5}, withLaneUnit(value, lane.unit), kTextColor);
  if (!twoLines) drawText({row.Min.x - 4, left.y}, {1, 0.5}, value, kTextColor);
  const std::array<std::string, 2> figures = figuresOf(session, signal, curve, lane.unit == "%");
  const ImVec2 right(row.Max.x + 8, left.y);
  drawText(right, {0, 0.5}, twoLines ? figures[0] : withLaneUnit(figures[0], lane.unit),
           session.document->plots.cursors ? kWarningColor : kTextColor);
  if (twoLines) drawText(right + below, {0, 0.5}, figures[1], kMutedColor);
}

bool isFolded(const PlotLane& lane) { return std::ranges::all_of(lane.signals, &LaneSignal::hidden); }

/// What the cursors and the comparison have to say, a line for each.
std::vector<std::pair<std::string, ImU32>> plotRemarks(const Session& session) {
  const Document& document = *session.document;
  std::vector<std::pair<std::string, ImU32>> remarks;
  if (const auto& at = document.plots.cursors) {
    remarks.emplace_back(
        fmt::format("A {:.2f} s, B {:.2f} s, Δ {} s", (*at)[0], (*at)[1], formatFixed((*at)[1] - (*at)[0], 2)),
        kWarningColor);
    probeValue("cursor span", (*at)[1] - (*at)[0]);
  }
  if (!session.earlier) return remarks;
  const Summary& before = session.earlier->recording.summary;
  const Summary& now = document.recording.summary;
  std::string text = session.earlier->label + ": ";
  if (document.complete) text += outcomeChange(before, now);
  const std::string peak = document.complete && !before.failure && !now.failure ? peakTorqueChange(before, now) : "";
  remarks.emplace_back(peak.empty() ? text : text + ", " + peak, kTextColor);
  probeValue("comparison", remarks.back().first);
  return remarks;
}

}  // namespace

const Curve& Plots::curveOf(const Session& session, size_t channel, const Axis& time) {
  const auto [entry, isNew] = curves_.try_emplace(channel);
  Curve& curve = entry->second;
  if (!isNew) return curve;
  const Recording& recording = session.document->recording;
  const auto thinned = [&](const Recording& run, size_t own) {
    const double share = std::clamp((run.times().back() - time.range.low) / time.range.length(), 0.0, 1.0);
    return decimate(run, own, time.range, 1 + static_cast<size_t>(share * (time.to - time.from) / kColumnWidth));
  };
  curve.points = thinned(recording, channel);
  if (session.earlier) {
    const Recording& earlier = session.earlier->recording;
    if (const auto same = earlier.findChannel(recording.header().channels[channel].name))
      curve.earlier = thinned(earlier, *same);
  }
  curve.range = rangeOf(curve.points);
  curve.earlierRange = rangeOf(curve.earlier);
  return curve;
}

void Plots::drawLanes(Session& session, const Axis& time) {
  const Document& document = *session.document;
  const std::vector<PlotLane> lanes = plotLanes(document.recording, document.plots, session.settings.plotLayout);
  const ImRect pane = ImGui::GetCurrentWindow()->Rect();
  if (lanes.empty()) return drawText(pane.GetCenter(), {0.5, 0.5}, "No signal is chosen", kMutedColor);
  const auto rowsOf = [](const PlotLane& lane) {
    return static_cast<float>(std::max<size_t>(lane.signals.size(), isFolded(lane) ? 1 : 2));
  };
  float spare = pane.GetHeight();
  for (const PlotLane& lane : lanes) spare -= (kTextRowHeight - 1) * rowsOf(lane) + kLaneGap;
  const auto open = static_cast<float>(std::ssize(lanes) - std::ranges::count_if(lanes, isFolded));
  const std::string& first = document.recording.header().channels[lanes[0].signals[0].channel].name;
  const std::vector<StepBand> bands = stepBands(document, first.substr(0, first.find('/')), time);
  const size_t sample = document.recording.sampleAt(std::exchange(pointed_, {}).value_or(document.playback.time));

  float top = ImGui::GetCursorScreenPos().y;
  for (const PlotLane& lane : lanes) {
    const float height =
        (kTextRowHeight - 1) * rowsOf(lane) + (isFolded(lane) ? 0 : std::floor(std::max(spare, 0.0F) / open));
    std::vector<const Curve*> curves;
    curves.reserve(lane.signals.size());
    for (const LaneSignal& signal : lane.signals) curves.push_back(&curveOf(session, signal.channel, time));
    if (!isFolded(lane) && drawChart(session, lane, curves, bands, time, {time.from, top, time.to, top + height}))
      pointed_ = time.value(ImGui::GetMousePos().x);
    const float row =
        std::min(height / static_cast<float>(curves.size()), curves.size() == 1 ? height : 2.4F * kTextRowHeight);
    for (size_t i = 0; i < curves.size(); ++i) {
      const float y = top + row * static_cast<float>(i);
      drawLegendRow(session, lane, lane.signals[i], *curves[i], {time.from, y, time.to, y + row}, sample);
    }
    top += height + kLaneGap;
  }
  const ImRect charts(time.from, pane.Min.y, time.to, std::min(top - kLaneGap, pane.Max.y));
  probeArea("chart", charts.Min, charts.Max);
  drawTimeMarks(document, time, charts);
  const ImVec2 pointer = ImFloor(ImGui::GetMousePos());
  if (pointed_)
    ImGui::GetWindowDrawList()->AddRectFilled({pointer.x, charts.Min.y}, {pointer.x + 1, charts.Max.y},
                                              faded(kMutedColor, 160));
  // Over the lanes the wheel zooms, and beside them it scrolls.
  if (!pointed_ && ImGui::IsWindowHovered())
    ImGui::SetScrollY(ImGui::GetScrollY() - 2 * kTextRowHeight * ImGui::GetIO().MouseWheel);
}

void Plots::draw(Session& session) {
  const Document& document = *session.document;
  const Axis time = timeAxis(session);
  const std::tuple key(document.recording.times().size(), document.recording.header().channels.size(), time.range.low,
                       time.range.high, time.to - time.from, session.earlier != nullptr);
  if (std::exchange(keptFor_, key) != key || document_.lock() != session.document || earlier_.lock() != session.earlier)
    curves_.clear();
  document_ = session.document;
  earlier_ = session.earlier;
  probeValue("plot span", time.range.length());

  const ImRect pane = ImGui::GetCurrentWindow()->Rect();
  const auto remarks = plotRemarks(session);
  float bottom = pane.Max.y - kButtonRowHeight - kRemarkHeight * static_cast<float>(remarks.size());
  ImGui::PushFont(font(Font::Small));
  ImGui::SetCursorScreenPos({pane.Min.x + 6, pane.Min.y});
  ImGui::BeginChild("lanes", {pane.GetWidth() - 12, std::max(bottom - pane.Min.y, 1.0F)}, false,
                    ImGuiWindowFlags_NoScrollWithMouse);
  drawLanes(session, time);
  ImGui::EndChild();
  for (const auto& [text, color] : remarks) {
    drawText({pane.Min.x + 12, bottom + 3}, {}, elided(text, pane.GetWidth() - 20), color);
    bottom += kRemarkHeight;
  }
  ImGui::SetCursorScreenPos({pane.Min.x + 8, bottom + 5});
  drawPlotButtons(session);
  ImGui::PopFont();
}

}  // namespace workcell
