#include "sweep/sweep_report.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "report/html/page.hpp"
#include "report/svg_plot.hpp"
#include "sweep/pass_map.hpp"
#include "sweep/variation.hpp"

namespace workcell {
namespace {

constexpr size_t kMostRowsShown = 300;

Html sweepHeading(const SweepResults& results) {
  const SweepIdentity& identity = results.identity;
  const int passed = results.passedCount();
  const Html title = html::element("div", "Workcell sweep report", "quiet") + html::element("h1", identity.sceneName);
  const Html verdict =
      html::badge(fmt::format("{} of {} passed", passed, results.runs.size()), passed == std::ssize(results.runs));
  Html heading = html::element("header", html::element("div", title) + verdict);
  for (const std::string& text : identity.variations)
    heading += html::element("p", "Varied " + html::element("code", text), "quiet");
  for (const std::string& text : identity.settings)
    heading += html::element("p", "With " + html::element("code", text), "quiet");
  if (identity.shard.count > 1) {
    heading += html::element("p",
                             fmt::format("This is shard {}/{} of a sweep of {} runs.", identity.shard.index,
                                         identity.shard.count, identity.runs),
                             "warning");
  }
  if (std::ssize(results.runs) < identity.runsInShard()) {
    heading += html::element(
        "p", fmt::format("The sweep was interrupted after {} of {} runs.", results.runs.size(), identity.runsInShard()),
        "warning");
  }
  return heading;
}

Html spreadTile(const SweepResults& results, const std::string& label, std::string_view measure,
                const std::string& unit, double scale = 1) {
  std::vector<double> values;
  for (const auto& [run, result] : results.runs) {
    if (const auto value = result.measure(measure); value && result.passed) values.push_back(scale * *value);
  }
  if (values.empty()) return {};
  std::ranges::sort(values);
  const double median = (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
  return html::tile(label, shortNumber(median) + unit,
                    fmt::format("median of passes; {} to {}", shortNumber(values.front()), shortNumber(values.back())));
}

Html sweepTiles(const SweepResults& results) {
  if (results.runs.empty()) return {};
  const Interval likely = passRateInterval(results.passedCount(), static_cast<int>(results.runs.size()));
  return html::element(
      "div",
      html::tile("Success rate", fmt::format("{:.1f}%", 100 * results.passRate()),
                 fmt::format("95% interval: {:.1f}% to {:.1f}%", 100 * likely.low, 100 * likely.high)) +
          spreadTile(results, "Cycle time", "cycle_time", " s") +
          spreadTile(results, "Peak torque", "peak_torque", " N·m") +
          spreadTile(results, "Highest share of a torque limit", "peak_torque_share", "%", 100),
      "tiles");
}

Html failureTable(const SweepResults& results) {
  std::vector<html::Row> rows = {{"Cause", "Runs", "Share", "The first of them"}};
  for (const auto& group : results.failureGroups()) {
    const RunResult& first = *group[0];
    const double share = static_cast<double>(group.size()) / static_cast<double>(results.runs.size());
    rows.push_back(
        {html::badge(first.cause, false), std::to_string(group.size()), fmt::format("{:.1f}%", 100 * share),
         fmt::format("Run {}: {}", first.run, first.message) + html::element("pre", results.replayCommandOf(first))});
  }
  return html::table(rows, "lrrl");
}

/// `field` counts the variations; one past them stands for the number of the run.
Chart scatterChart(const SweepResults& results, size_t field, Chart chart, std::string_view measure) {
  const auto textOf = [&](const RunResult& result) {
    return field < result.values.size() ? result.values[field] : std::to_string(result.run);
  };
  const bool numeric = std::ranges::all_of(results.runs, [&](const auto& entry) {
    return !entry.second.wasCarriedOut() || parseNumber(textOf(entry.second));
  });
  chart.series = {{"passed", {}, chartColor(0), Series::Style::Dots},
                  {"failed", {}, kFailureColor, Series::Style::Crosses}};
  for (const auto& [run, result] : results.runs) {
    const std::optional<double> value = result.measure(measure);
    if (!result.wasCarriedOut()) continue;
    const std::string text = textOf(result);
    const auto category = std::ranges::find(chart.categories, text) - chart.categories.begin();
    if (!numeric && category == std::ssize(chart.categories)) chart.categories.push_back(text);
    // A run that stopped early has no cycle time, and is drawn at the time it reached.
    const double shown = value.value_or(measure == "cycle_time" ? result.measure("sim_time").value_or(NAN) : NAN);
    chart.series[result.passed ? 0 : 1].points.emplace_back(
        numeric ? *parseNumber(text) : static_cast<double>(category), shown);
  }
  return chart;
}

std::vector<std::string> fieldLabels(const SweepResults& results) {
  std::vector<std::string> labels;
  for (const std::string& text : results.identity.variations) {
    const Variation variation = parseVariation(text);
    const bool relative = variation.hasWildcard() && variation.change != Variation::Change::Set;
    const char* meaning = variation.change == Variation::Change::Add ? "added to " : "factor on ";
    labels.push_back((relative ? meaning : "") + variation.path);
  }
  return labels;
}

/// One for each pair of fields, while those are few.
Html passMaps(const SweepResults& results) {
  constexpr size_t kMostFieldsMapped = 3;
  const std::vector<std::string> labels = fieldLabels(results);
  Html maps;
  for (size_t down = 1; labels.size() <= kMostFieldsMapped && down < labels.size(); ++down) {
    for (size_t across = 0; across < down; ++across) maps += passMap(results, labels, across, down);
  }
  return maps;
}

Html scatterCharts(const SweepResults& results) {
  std::vector<std::string> labels = fieldLabels(results);
  if (labels.empty()) labels.emplace_back("run");
  std::vector<Chart> charts;
  for (size_t i = 0; i < labels.size(); ++i) {
    charts.push_back(
        scatterChart(results, i, {.title = "Cycle time, or time of failure, s", .xLabel = labels[i]}, "cycle_time"));
    charts.push_back(
        scatterChart(results, i, {.title = "Peak torque of any joint, N·m", .xLabel = labels[i]}, "peak_torque"));
  }
  return html::element("p", "Values are in SI units and radians.", "quiet") + html::chartGrid(charts, 190);
}

Html runList(const SweepResults& results) {
  std::vector<const RunResult*> shown;
  for (const auto& [run, result] : results.runs) shown.push_back(&result);
  Html remark;
  if (shown.size() > kMostRowsShown) {
    std::ranges::stable_sort(shown, {}, &RunResult::passed);
    shown.resize(kMostRowsShown);
    remark =
        html::element("p",
                      fmt::format("These are {} runs, failures first. results.csv has them all, each with its command.",
                                  kMostRowsShown),
                      "quiet");
  }
  std::vector<html::Row> rows = {{"Run", "Result", "Cycle time, s", "Peak torque, N·m", "To replay it"}};
  for (const RunResult* result : shown) {
    rows.push_back({std::to_string(result->run), html::badge(result->passed ? "passed" : result->cause, result->passed),
                    shortNumber(result->measure("cycle_time").value_or(NAN)),
                    shortNumber(result->measure("peak_torque").value_or(NAN)),
                    html::element("code", results.replayCommandOf(*result))});
  }
  return remark + html::table(rows, "rlrrl");
}

}  // namespace

std::string sweepReportHtml(const SweepResults& results) {
  return html::page(results.identity.sceneName + ": sweep",
                    sweepHeading(results) + sweepTiles(results) + html::section("Where it passes", passMaps(results)) +
                        html::section("Failures by cause", failureTable(results)) +
                        html::section("Results against each varied field", scatterCharts(results)) +
                        html::section("Runs", runList(results)));
}

}  // namespace workcell
