#include <fmt/format.h>

#include "report/html/sections.hpp"

namespace workcell {
namespace {

constexpr double kRpm = 30 / kPi;

const JointStatistics* statisticsOf(const RobotSummary& robot, const JointSizing& joint) {
  const auto found = std::ranges::find(robot.joints, joint.name, &JointStatistics::name);
  return found == robot.joints.end() ? nullptr : &*found;
}

/// Its columns for ratings and motors are there only if some joint has them.
Html sizingTable(const RobotSummary& robot, const RobotSizing& sizing) {
  const bool rated = std::ranges::any_of(sizing.joints, [](const auto& it) { return std::isfinite(it.ratedTorque); });
  const bool geared = std::ranges::any_of(sizing.joints, [](const auto& it) { return it.motor.has_value(); });
  std::vector<html::Row> rows = {{"Joint", "Of its curve", "Peak power, W", "Energy, J"}};
  if (rated) rows[0].insert(rows[0].end(), {"Rated", "RMS of that"});
  if (geared) rows[0].insert(rows[0].end(), {"Gear", "Motor, rpm", "Peak, N·m", "RMS, N·m"});
  for (const JointSizing& joint : sizing.joints) {
    const JointStatistics* statistics = statisticsOf(robot, joint);
    if (statistics == nullptr) continue;
    html::Row& row = rows.emplace_back(
        html::Row{joint.name, html::meter(joint.curveUse), shortNumber(joint.peakPower), shortNumber(joint.energy)});
    const double heat = std::isfinite(joint.ratedTorque) ? statistics->rmsTorque / joint.ratedTorque : NAN;
    if (rated) row.insert(row.end(), {shortNumber(joint.ratedTorque), html::meter(heat)});
    const MotorLoad motor = joint.motor.value_or(MotorLoad{NAN, NAN, NAN, NAN});
    if (geared) {
      row.insert(row.end(), {shortNumber(motor.gearRatio), shortNumber(kRpm * motor.peakSpeed),
                             shortNumber(motor.peakTorque), shortNumber(motor.rmsTorque)});
    }
  }
  return html::table(rows, "l" + std::string(rows[0].size() - 1, 'r'));
}

/// Each row of the log is a dot, whichever way the joint turns or pulls.
std::optional<Chart> loadChart(const Recording& recording, const RobotSummary& robot, const JointSizing& joint) {
  const JointStatistics* statistics = statisticsOf(robot, joint);
  const auto speed = recording.findChannel(robot.name + '/' + joint.name + "/qd");
  const auto torque = recording.findChannel(robot.name + '/' + joint.name + "/tau");
  if (statistics == nullptr || !speed || !torque) return std::nullopt;
  const double scale = statistics->slides ? 1000 : 1 / kDegree;
  Chart chart{.title = withUnit(joint.name + (statistics->slides ? ": force" : ": torque") + " against speed",
                                effortUnit(statistics->slides)),
              .xLabel = statistics->slides ? "speed, mm/s" : "speed, °/s",
              .series = {{"load", {}, chartColor(0), Series::Style::Dots}},
              .limits = {{0, "#aab2bc"}},
              .limitZoom = kInfinity};
  for (size_t i = 0; i < recording.times().size(); ++i)
    chart.series[0].points.emplace_back(scale * std::abs(recording.value(*speed, i)),
                                        std::abs(recording.value(*torque, i)));
  double end = scale * statistics->peakSpeed;
  if (!joint.torqueCurve.empty()) {
    Series& curve = chart.series.emplace_back(Series{"limit", joint.torqueCurve, kFailureColor});
    curve.points.emplace_back(joint.torqueCurve.back().x(), 0);
    for (Vec2& point : curve.points) point.x() *= scale;
    end = curve.points.back().x();
  }
  const auto addLevel = [&](const char* label, double value, std::string_view color) {
    if (std::isfinite(value)) chart.series.push_back({label, {{0, value}, {end, value}}, color, Series::Style::Dashed});
  };
  addLevel("RMS", statistics->rmsTorque, chartColor(2));
  addLevel("rated", joint.ratedTorque, chartColor(1));
  return chart;
}

Html energyTable(const EnergyBalance& energy) {
  return html::table(
      {{"Energy from the motors, J", "Friction", "Gears", "Braking", "Stored", "Work of the tool", "Other"},
       {shortNumber(energy.drawn), shortNumber(energy.friction), shortNumber(energy.gearLoss),
        shortNumber(energy.braking), shortNumber(energy.stored), shortNumber(energy.contact),
        shortNumber(energy.other())}},
      "lrrrrrr");
}

Html footPart(const Recording& recording, const RobotSizing& sizing) {
  if (!sizing.foot) return {};
  const FootLoad& foot = *sizing.foot;
  const auto chart = [&](const char* title, char kind) {
    const std::string prefix = sizing.robot + "/foot/" + kind;
    return reportChart(recording, title,
                       {{prefix + 'x', "x"}, {prefix + 'y', "y", chartColor(1)}, {prefix + 'z', "z", chartColor(2)}},
                       wholeRun(recording));
  };
  const Html table =
      html::table({{"Vertical force, N", "Horizontal force, N", "Tilting moment, N·m", "Turning moment, N·m"},
                   {shortNumber(foot.verticalForce), shortNumber(foot.horizontalForce), shortNumber(foot.tiltingMoment),
                    shortNumber(foot.turningMoment)}},
                  "lrrr");
  const Html note = html::element(
      "p", "The peaks of what the robot puts on its mounting in this job, in the axes of its root link.", "quiet");
  return html::element("div",
                       html::element("h3", "Load on the foot") + table + note +
                           html::chartGrid({chart("Force on the mounting, N", 'f'), chart("Moment on it, N·m", 't')}),
                       "whole");
}

}  // namespace

Html sizingSection(const Recording& recording, const RobotSummary& robot) {
  const RobotSizing* sizing = recording.summary.sizingOf(robot);
  if (sizing == nullptr) return {};
  std::vector<Chart> charts;
  for (const JointSizing& joint : sizing->joints) {
    if (auto chart = loadChart(recording, robot, joint)) charts.push_back(std::move(*chart));
  }
  const Html note = html::element(
      "p",
      fmt::format("Drive train: {}. Power and energy are mechanical, over the whole run; they leave out what the "
                  "windings and the electronics lose.",
                  sizing->drivetrain),
      "quiet");
  return html::section("Sizing of " + robot.name + (robot.estimated ? " (estimates)" : ""),
                       sizingTable(robot, *sizing) + note + html::chartGrid(charts) + html::element("h3", "Energy") +
                           energyTable(sizing->energy) + footPart(recording, *sizing));
}

}  // namespace workcell
