#include <fmt/format.h>

#include "core/text.hpp"
#include "report/html/sections.hpp"

namespace workcell {
namespace {

constexpr double kLaneHeight = 28;
constexpr double kBarHeight = 20;
constexpr double kLanesRight = kPageWidth - 14;
constexpr std::string_view kSignalPrefix = "signals/";

/// A lane for each program, and one for each signal.
class Timeline {
 public:
  explicit Timeline(const Recording& recording)
      : recording_(recording), times_(wholeRun(recording)), signals_(matchingChannels(recording, "signals/*")) {
    for (const StepSpan& step : recording.summary.steps) {
      if (std::ranges::count(names_, step.robot) == 0) names_.push_back(step.robot);
    }
    for (const size_t signal : signals_) {
      names_.push_back(recording.header().channels[signal].name.substr(kSignalPrefix.size()));
    }
    for (const std::string& name : names_) left_ = std::clamp(svgTextWidth(name) + 14, left_, kPageWidth / 4);
  }

  Html draw() {
    if (names_.empty()) return {};
    const double bottom = kLaneHeight * static_cast<double>(names_.size());
    for (const auto& [time, text] : roundValues(times_, 16)) {
      svg_ += fmt::format("<path stroke='#e6e9ed' d='M{:.1f} 0v{}'/>", x(time), bottom);
      svg_ += svgText({x(time), bottom + 14}, text, "text-anchor='middle' fill='#5c6672'");
    }
    svg_ += svgText({(left_ + kLanesRight) / 2, bottom + 29}, "time, s", "text-anchor='middle' fill='#5c6672'");
    const size_t programs = names_.size() - signals_.size();
    for (size_t lane = 0; lane < names_.size(); ++lane) {
      const double top = kLaneHeight * static_cast<double>(lane) + 4;
      svg_ += svgText({0, top + 14}, fitSvgText(names_[lane], left_ - 8), lane < programs ? "font-weight='600'" : "");
      lane < programs ? drawSteps(names_[lane], top) : drawSignal(signals_[lane - programs], top);
    }
    if (const auto& failure = recording_.summary.failure) {
      svg_ +=
          fmt::format("<path stroke='{}' stroke-width='2' d='M{:.1f} 0v{}'/>", kFailureColor, x(failure->time), bottom);
    }
    return Html::trusted(svgDocument({{svg_, {kPageWidth, bottom + 36}}}, "Timeline"));
  }

 private:
  double x(double time) const { return left_ + (kLanesRight - left_) * std::clamp(time / times_.length(), 0.0, 1.0); }

  std::string_view colorOf(const StepSpan& step) {
    if (step.name.starts_with("wait")) return "#8a949f";
    return chartColor(colors_.try_emplace(step.name, colors_.size()).first->second);
  }

  void drawSteps(const std::string& owner, double top) {
    double drawnTo = left_;
    for (const StepSpan& step : recording_.summary.steps) {
      const double from = std::max(x(step.start), drawnTo);
      const double width = x(step.end) - from;
      if (step.robot != owner || width < 1) continue;
      drawnTo = x(step.end);
      const std::string timed = fmt::format("{} {:.2f} s", step.name, step.end - step.start);
      svg_ += fmt::format(
          "<rect x='{:.1f}' y='{}' width='{:.1f}' height='{}' rx='2' fill='{}' fill-opacity='.3'>"
          "<title>{}, line {}</title></rect>\n",
          from, top, std::max(width - 1, 1.0), kBarHeight, colorOf(step), escapeMarkup(timed), step.line);
      const std::string& label = svgTextWidth(timed) + 6 < width ? timed : step.name;
      if (svgTextWidth(label) + 6 < width) svg_ += svgText({from + 4, top + 14}, label);
    }
  }

  void drawSignal(size_t channel, double top) {
    const ChannelStatistics range = channelStatistics(recording_, channel, times_);
    const double low = std::min(range.min, 0.0);
    const double high = std::max(range.max, 1.0);
    const auto y = [&](double value) { return top + kBarHeight * (high - value) / (high - low); };
    std::vector<Vec2> points;
    for (const Vec2& point : decimate(recording_, channel, times_, static_cast<size_t>(kPageWidth))) {
      points.emplace_back(x(point.x()), y(point.y()));
    }
    const std::string line = svgPathData(points);
    svg_ += fmt::format(
        "<path fill='#1d9a5b' fill-opacity='.18' d='{0}V{1:.1f}H{2:.1f}z'/><path fill='none' stroke='#1d9a5b' "
        "d='{0}'/>\n",
        line, y(0), left_);
    if (low < 0 || high > 1)
      svg_ += svgText({left_ + 4, top + 9}, fmt::format("{:g} to {:g}", low, high), "fill='#5c6672'");
  }

  const Recording& recording_;
  Interval times_;
  std::vector<size_t> signals_;
  std::vector<std::string> names_;
  std::map<std::string, size_t> colors_;
  double left_ = 48;
  std::string svg_;
};

/// The longest few, with their time in each run of the step.
std::string mainLimits(const std::map<std::string, double>& totals, int runs) {
  constexpr size_t kMostNamed = 3;
  std::vector<std::pair<std::string, double>> limits(totals.begin(), totals.end());
  std::ranges::stable_sort(limits, std::greater(), [](const auto& limit) { return limit.second; });
  std::vector<std::string> texts;
  for (const auto& [name, time] : std::span(limits).first(std::min(limits.size(), kMostNamed)))
    texts.push_back(fmt::format("{} {:.2f}", name, time / runs));
  return join(texts);
}

Html bottleneckTable(const Recording& recording) {
  constexpr double kLeastShare = 0.005;
  std::vector<html::Row> rows = {{"Robot", "Limit", "Time, s", "Share of the run", "Most on line", ""}};
  const Summary& summary = recording.summary;
  for (const auto& [robot, limit, joint, time, line] : bottlenecksOf(summary.steps, summary.stepLimits)) {
    const double share = time / wholeRun(recording).length();
    if (share < kLeastShare) break;
    rows.push_back({robot, limitText(limit, joint), formatFixed(time, 2), fmt::format("{:.1f}%", 100 * share),
                    line > 0 ? std::to_string(line) : "",
                    html::element("span", std::string(limitAdvice(limit)), "quiet")});
  }
  return html::table(rows, "llrrrl");
}

/// A row for each step of the scene that takes time, however often it ran.
Html stepTable(const Recording& recording) {
  struct Runs {
    double firstStart = 0;
    int count = 0;
    double total = 0;
    std::map<std::string, double> limits;
  };
  std::map<std::tuple<int, std::string, std::string>, Runs> steps;
  for (const StepSpan& step : recording.summary.steps) {
    Runs& runs = steps.try_emplace({step.line, step.robot, step.name}, Runs{step.start}).first->second;
    ++runs.count;
    runs.total += step.end - step.start;
  }
  for (const auto& [index, limit, joint, time] : recording.summary.stepLimits) {
    if (index >= recording.summary.steps.size()) continue;
    const StepSpan& step = recording.summary.steps[index];
    steps.at({step.line, step.robot, step.name}).limits[limitText(limit, joint)] += time;
  }
  std::vector<html::Row> rows = {{"Program", "Step", "Line", "First start, s", "Times run", "Mean duration, s",
                                  "Share of the run", "Held back by, s"}};
  for (const auto& [key, runs] : steps) {
    const auto& [line, owner, name] = key;
    if (runs.total == 0) continue;
    rows.push_back(
        {owner, html::element("code", name), line > 0 ? std::to_string(line) : "", formatFixed(runs.firstStart, 3),
         std::to_string(runs.count), formatFixed(runs.total / runs.count, 3),
         fmt::format("{:.1f}%", 100 * runs.total / wholeRun(recording).length()), mainLimits(runs.limits, runs.count)});
  }
  return html::table(rows, "llrrrrrl");
}

}  // namespace

Html timelineSection(const Recording& recording) {
  return html::section("Timeline", Timeline(recording).draw() + stepTable(recording)) +
         html::section("What holds the cycle back", bottleneckTable(recording));
}

}  // namespace workcell
