#include "sweep/pass_map.hpp"

#include <fmt/format.h>
#include "core/text.hpp"

namespace workcell {
namespace {

using MappedRuns = std::vector<const RunResult*>;

/// Each once. Numbers rise, and anything else keeps the order in which it was given.
std::vector<std::string> valuesOfField(const MappedRuns& runs, size_t field, size_t most) {
  std::vector<std::string> values;
  for (size_t i = 0; i < runs.size() && values.size() <= most; ++i) {
    if (std::ranges::count(values, runs[i]->values[field]) == 0) values.push_back(runs[i]->values[field]);
  }
  if (std::ranges::all_of(values, [](const std::string& text) { return parseNumber(text).has_value(); }))
    std::ranges::sort(values, {}, [](const std::string& text) { return *parseNumber(text); });
  return values;
}

std::string valueLabel(const std::string& text) {
  const std::optional<double> number = parseNumber(text);
  return number ? fmt::format("{:.4g}", *number) : text;
}

Html mapCell(const MappedRuns& runs) {
  if (runs.empty()) return html::element("td", "");
  const auto passed = std::ranges::count_if(runs, &RunResult::passed);
  const char* style = passed == std::ssize(runs) ? "good" : passed == 0 ? "bad" : "mixed";
  if (runs.size() > 1) return html::element("td", fmt::format("{} of {}", passed, runs.size()), style);
  const std::optional<double> cycle = runs[0]->measure("cycle_time");
  return html::element("td", passed == 0 ? runs[0]->cause : cycle ? fmt::format("{:.2f} s", *cycle) : "passed", style);
}

Html mapChart(const MappedRuns& runs, const std::vector<std::string>& labels, size_t across, size_t down) {
  Chart chart{.title = labels[down], .xLabel = labels[across]};
  chart.series = {{"passed", {}, chartColor(2), Series::Style::Dots},
                  {"failed", {}, kFailureColor, Series::Style::Crosses}};
  for (const RunResult* run : runs) {
    const std::optional<double> x = parseNumber(run->values[across]);
    const std::optional<double> y = parseNumber(run->values[down]);
    if (!x || !y) return {};
    chart.series[run->passed ? 0 : 1].points.emplace_back(*x, *y);
  }
  return Html::trusted(svgDocument({drawChart(chart, kPageWidth, 400)}, chart.title));
}

}  // namespace

Html passMap(const SweepResults& results, const std::vector<std::string>& labels, size_t across, size_t down) {
  constexpr size_t kMostColumns = 16;
  constexpr size_t kMostRows = 50;
  MappedRuns runs;
  std::map<std::pair<std::string, std::string>, MappedRuns> cells;
  for (const auto& [number, run] : results.runs) {
    if (run.values.size() <= std::max(across, down)) continue;
    runs.push_back(&run);
    cells[{run.values[across], run.values[down]}].push_back(&run);
  }
  if (runs.empty()) return {};
  const std::vector<std::string> columns = valuesOfField(runs, across, kMostColumns);
  const std::vector<std::string> rows = valuesOfField(runs, down, kMostRows);
  const bool sparse = columns.size() * rows.size() > 2 * cells.size();
  if (columns.size() > kMostColumns || rows.size() > kMostRows || sparse) return mapChart(runs, labels, across, down);

  Html head = html::element("th", "");
  for (const std::string& column : columns) head += html::element("th", valueLabel(column));
  Html body = html::element("tr", head);
  for (const std::string& row : rows) {
    Html line = html::element("th", valueLabel(row));
    for (const std::string& column : columns) line += mapCell(cells[{column, row}]);
    body += html::element("tr", line) + "\n";
  }
  const Html key = "Across: " + html::element("code", labels[across]) +
                   ". Down: " + html::element("code", labels[down]) +
                   ". A cell gives its cycle time or why it failed; with several runs, how many passed.";
  return html::element("p", key, "quiet") + html::element("table", body, "map");
}

}  // namespace workcell
