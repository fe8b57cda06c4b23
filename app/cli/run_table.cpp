#include "cli/run_table.hpp"

#include <fmt/format.h>

#include "cli/robot_numbers.hpp"
#include "core/units.hpp"

namespace workcell {
namespace {

std::string shareText(double share) { return std::isfinite(share) ? fmt::format("{:.0f}%", 100 * share) : "-"; }

/// Adds a column for the joints' curves and one for their ratings, if any of them has one.
void addSizingColumns(const RobotSummary& robot, const RobotSizing& sizing, Table& table) {
  const auto addColumn = [&](const char* title, auto has, auto shareOf) {
    if (std::ranges::none_of(sizing.joints, has)) return;
    table[0].emplace_back(title);
    for (size_t i = 0; i < robot.joints.size(); ++i) {
      const auto joint = std::ranges::find(sizing.joints, robot.joints[i].name, &JointSizing::name);
      table[i + 1].push_back(joint != sizing.joints.end() && has(*joint) ? shareText(shareOf(*joint, robot.joints[i]))
                                                                         : "-");
    }
  };
  addColumn(
      "of curve",
      [](const JointSizing& it) {
        return !it.torqueCurve.empty() && it.torqueCurve.back().y() < it.torqueCurve[0].y();
      },
      [](const JointSizing& it, const JointStatistics&) { return it.curveUse; });
  addColumn(
      "RMS of rated", [](const JointSizing& it) { return std::isfinite(it.ratedTorque); },
      [](const JointSizing& it, const JointStatistics& joint) { return joint.rmsTorque / it.ratedTorque; });
}

void printBottlenecks(const Summary& summary) {
  constexpr size_t kMostListed = 3;
  Table table;
  for (const auto& [robot, limit, joint, time, line] : bottlenecksOf(summary.steps, summary.stepLimits)) {
    if (table.size() == kMostListed) break;
    table.push_back({fmt::format("  {:6.2f} s", time),
                     (summary.robots.size() > 1 ? robot + ": " : "") + limitText(limit, joint),
                     line > 0 ? fmt::format("most on line {}", line) : "", std::string(limitAdvice(limit))});
  }
  if (!table.empty()) fmt::print("\n  held back by\n");
  printTable(table, 4);
}

void printJointTorques(const RobotSummary& robot, const Summary& summary) {
  if (robot.joints.empty()) return;
  const std::string estimates = summary.estimatesOf(robot);
  const RobotSizing* sizing = summary.sizingOf(robot);
  Table table = {{robot.name + (robot.estimated ? " (estimates)" : ""), "peak", "RMS", "limit", "", "of limit"}};
  for (const JointStatistics& joint : robot.joints) {
    const bool limited = std::isfinite(joint.torqueLimit);
    table.push_back({"  " + joint.name, decimalText(joint.peakTorque(), 2), decimalText(joint.rmsTorque, 2),
                     decimalText(joint.torqueLimit, 1), fmt::format("{:3}", effortUnit(joint.slides)),
                     shareText(limited ? joint.peakTorque() / joint.torqueLimit : NAN)});
  }
  if (sizing != nullptr) addSizingColumns(robot, *sizing, table);
  fmt::print("\n");
  printTable(table);
  if (sizing != nullptr && sizing->drivetrain == kIdealDrivetrain) fmt::print("    {}\n", kLinkSideNote);
  if (!estimates.empty()) fmt::print("    estimated: {}\n", estimates);
  if (robot.trackingError < 1e-9) return;
  fmt::print("    the tool tracks within {}{}\n", readableQuantity(robot.trackingError, "m"),
             robot.slip > 0 ? "; a held part slips " + readableQuantity(robot.slip, "m") : "");
}

}  // namespace

void printRunTable(const std::string& sceneName, const Summary& summary) {
  fmt::print("{}  {}\n", summary.passed ? "PASSED" : "FAILED", sceneName);
  if (const auto& failure = summary.failure) {
    fmt::print("  at {:.3f} s{}: {}\n", failure->time, failure->line > 0 ? fmt::format(", line {}", failure->line) : "",
               failure->message);
    fmt::print("  cause: {}\n", causeName(failure->cause));
  }
  fmt::print("  {} {:.2f} s, simulated in {:.2f} s\n", summary.hasCycleTime() ? "cycle time" : "ran for",
             summary.hasCycleTime() ? summary.cycleTime : summary.simTime, summary.wallTime);

  Table checks;
  for (const CheckResult& check : summary.checks) {
    checks.push_back({check.passed ? "ok" : "FAILED", check.name, readableQuantity(check.measured, check.unit),
                      "limit " + readableQuantity(check.limit, check.unit)});
  }
  if (!checks.empty()) fmt::print("\n");
  printTable(checks, 4);
  Table figures;
  for (const Figure& figure : summary.figures)
    figures.push_back({figure.name, readableQuantity(figure.value, figure.unit)});
  for (const DrawingRecord& drawing : summary.drawings)
    figures.push_back({"ink off the drawing", readableQuantity(drawing.deviation, "m")});
  for (const PathRecord& path : summary.paths) {
    if (std::isnan(path.leastSpeed)) continue;
    figures.push_back({fmt::format("path of {}", readableQuantity(path.length, "m")),
                       fmt::format("{:.2f} to {:.2f} mm/s, within {}", 1000 * path.leastSpeed, 1000 * path.mostSpeed,
                                   readableQuantity(path.deviation, "m"))});
  }
  if (!figures.empty()) fmt::print("\n");
  printTable(figures, 2);
  for (const RobotSummary& robot : summary.robots) printJointTorques(robot, summary);
  printBottlenecks(summary);
}

}  // namespace workcell
