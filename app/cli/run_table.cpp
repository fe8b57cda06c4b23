#include "cli/run_table.hpp"

#include <fmt/format.h>

#include "cli/robot_numbers.hpp"
#include "core/units.hpp"

namespace workcell {
namespace {

void printJointTorques(const RobotSummary& robot, const std::string& estimates) {
  if (robot.joints.empty()) return;
  Table table = {{robot.name + (robot.estimated ? " (estimates)" : ""), "peak", "RMS", "limit", "", "of limit"}};
  for (const JointStatistics& joint : robot.joints) {
    const bool limited = std::isfinite(joint.torqueLimit);
    table.push_back({"  " + joint.name, decimalText(joint.peakTorque(), 2), decimalText(joint.rmsTorque, 2),
                     decimalText(joint.torqueLimit, 1), fmt::format("{:3}", effortUnit(joint.slides)),
                     limited ? fmt::format("{:.0f}%", 100 * joint.peakTorque() / joint.torqueLimit) : "-"});
  }
  fmt::print("\n");
  printTable(table);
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
  for (const RobotSummary& robot : summary.robots) printJointTorques(robot, summary.estimatesOf(robot));
}

}  // namespace workcell
