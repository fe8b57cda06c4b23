#include <fmt/format.h>

#include "report/html/sections.hpp"

namespace workcell {
namespace {

std::string torqueUnit(const JointStatistics& joint) { return effortUnit(joint.slides); }

/// Joints are shown in the units of a data sheet.
std::string positionUnit(const JointStatistics& joint) { return joint.slides ? "mm" : "°"; }
double positionScale(const JointStatistics& joint) { return joint.slides ? 1000 : 1 / kDegree; }

Html jointTable(const RobotSummary& robot) {
  std::vector<html::Row> rows = {{"Joint", "Min", "Max", "Mean", "RMS", "Limit", "", "Peak torque", "Peak speed", ""}};
  for (const JointStatistics& joint : robot.joints) {
    rows.push_back({joint.name, shortNumber(joint.minTorque), shortNumber(joint.maxTorque),
                    shortNumber(joint.meanTorque), shortNumber(joint.rmsTorque), shortNumber(joint.torqueLimit),
                    torqueUnit(joint), html::meter(torqueShare(joint)),
                    fmt::format("{} {}/s", formatFixed(positionScale(joint) * joint.peakSpeed, 1), positionUnit(joint)),
                    html::meter(speedShare(joint))});
  }
  return html::table(rows, "lrrrrrlrrr");
}

/// One channel against its limits, which count from the middle of their range.
Chart limitChart(const Recording& recording, size_t index, const std::string& title,
                 const ChannelStatistics& statistics, double scale) {
  const Channel& channel = recording.header().channels[index];
  Chart chart = reportChart(recording, title, {{channel.name}}, wholeRun(recording), scale);
  chart.note = statistics.text(scale);
  const double middle = (channel.lower + channel.upper) / 2;
  const double share = std::max(statistics.max - middle, middle - statistics.min) / (channel.upper - middle);
  if (std::isfinite(share)) chart.title += fmt::format(": {:.0f}% of {}", 100 * share, limitsText(channel, scale));
  return chart;
}

Html jointCharts(const Recording& recording, const std::string& robot, const JointStatistics& joint) {
  const std::string prefix = robot + '/' + joint.name;
  const std::string effort = joint.slides ? "Force" : "Torque";
  const Interval times = wholeRun(recording);
  std::vector<Chart> charts;
  if (const auto tau = recording.findChannel(prefix + "/tau")) {
    const ChannelStatistics statistics{joint.minTorque, joint.maxTorque, joint.meanTorque, joint.rmsTorque};
    charts.push_back(limitChart(recording, *tau, withUnit(effort, torqueUnit(joint)), statistics, 1));
  }
  const Chart parts = reportChart(recording, withUnit(effort + " by its source", torqueUnit(joint)),
                                  {{prefix + "/tau_gravity", "gravity", chartColor(6)},
                                   {prefix + "/tau_inertial", "inertial", chartColor(1)},
                                   {prefix + "/tau_coriolis", "Coriolis", chartColor(2)},
                                   {prefix + "/tau_contact", "contact", chartColor(4)},
                                   {prefix + "/tau_friction", "friction", chartColor(3)},
                                   {prefix + "/tau_rotor", "rotor", chartColor(5)},
                                   {prefix + "/tau_other", "other", chartColor(7)}},
                                  times);
  if (!parts.series.empty()) charts.push_back(parts);
  const auto addMotion = [&](const std::string& name, const std::string& title) {
    if (const auto index = recording.findChannel(name)) {
      charts.push_back(
          limitChart(recording, *index, title, channelStatistics(recording, *index, times), positionScale(joint)));
    }
  };
  addMotion(prefix + "/qd", withUnit("Speed", positionUnit(joint) + "/s"));
  addMotion(prefix + "/q", withUnit("Position", positionUnit(joint)));
  return html::element("div", html::element("h3", joint.name) + html::chartGrid(charts), "whole");
}

/// The names of a robot's grippers, from their channels; `tool` for one that has none.
std::vector<std::string> gripperNames(const Recording& recording, const std::string& robot) {
  constexpr std::string_view kEnding = "/slip";
  std::vector<std::string> names;
  for (const Channel& channel : recording.header().channels) {
    const std::string& name = channel.name;
    if (name.starts_with(robot + '/') && name.ends_with(kEnding) && name.size() > robot.size() + kEnding.size())
      names.push_back(name.substr(robot.size() + 1, name.size() - robot.size() - 1 - kEnding.size()));
  }
  if (names.size() > 1) std::erase(names, "tool");
  return names;
}

Html wholeRobotCharts(const Recording& recording, const std::string& robot) {
  std::vector<Chart> charts;
  const auto add = [&](const std::string& title, std::vector<ChartedChannel> channels, double scale = 1) {
    for (ChartedChannel& channel : channels) channel.name = robot + '/' + channel.name;
    Chart chart = reportChart(recording, title, channels, wholeRun(recording), scale);
    const auto isZero = [](const Series& series) {
      return std::ranges::all_of(series.points, [](const Vec2& point) { return point.y() == 0; });
    };
    if (std::ranges::all_of(chart.series, isZero)) return;
    if (channels.size() == 1) {
      chart.note =
          channelStatistics(recording, *recording.findChannel(channels[0].name), wholeRun(recording)).text(scale);
    }
    charts.push_back(std::move(chart));
  };
  add("Tracking error of the tool, mm", {{"tcp/error"}}, 1000);
  add("Tracking error of the tool, °", {{"tcp/angle_error"}}, 1 / kDegree);
  add("Mechanical energy, J", {{"energy/kinetic", "kinetic"}, {"energy/potential", "potential", chartColor(1)}});
  add("Contact force on the tool, N",
      {{"tcp/fx", "x"}, {"tcp/fy", "y", chartColor(1)}, {"tcp/fz", "z", chartColor(2)}});
  add("Distance of the ink from its shape, mm", {{"pen/error"}}, 1000);
  for (const std::string& tool : gripperNames(recording, robot)) {
    const std::string of = tool == "tool" ? "" : tool + ": ";
    const bool isArray = recording.findChannel(fmt::format("{}/{}/cups", robot, tool)).has_value();
    add(of + "Grip force, N", {{tool + "/force"}});
    add(of + (isArray ? "Load on the cup that bears most, N" : "Load on the cup, N"), {{tool + "/load"}});
    add(of + "Cups with a seal", {{tool + "/cups"}});
    add(of + "Gap between the pads, mm", {{tool + "/gap"}}, 1000);
    add(of + "Slip of the held part, mm", {{tool + "/slip"}}, 1000);
  }
  add("Speed of the base, m/s", {{"base/speed"}});
  add("Error of the base's estimate of its position, mm", {{"base/estimate_error"}}, 1000);
  if (charts.empty()) return {};
  return html::element("h3", "Tracking, energy and tool") + html::chartGrid(charts);
}

/// Such as a parked base, whose plots would show only noise.
bool standsIdle(const RobotSummary& robot) {
  return std::ranges::all_of(
      robot.joints, [](const JointStatistics& joint) { return speedShare(joint) < 0.01 && torqueShare(joint) < 0.01; });
}

}  // namespace

Html robotSection(const Recording& recording, const RobotSummary& robot) {
  Html content = jointTable(robot);
  if (content.empty()) return {};
  const std::string title = "Robot " + robot.name + (robot.estimated ? " (estimates)" : "");
  if (standsIdle(robot)) {
    return html::section(title,
                         content + html::element("p", "It stays under 1% of its limits, and is not plotted.", "quiet"));
  }
  content += html::element(
      "p", "Torques at the joints, over every physics step. Bars show peaks as a share of the limit.", "quiet");
  if (const RobotSizing* sizing = recording.summary.sizingOf(robot);
      sizing != nullptr && sizing->drivetrain == kIdealDrivetrain)
    content += html::element("p", fmt::format("These are {}.", kLinkSideNote), "warning");
  for (const JointStatistics& joint : robot.joints) content += jointCharts(recording, robot.name, joint);
  return html::section(title, content + wholeRobotCharts(recording, robot.name));
}

}  // namespace workcell
