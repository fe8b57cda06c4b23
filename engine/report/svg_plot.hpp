#pragma once

#include "report/chart.hpp"
#include "report/decimation.hpp"

namespace workcell {

/// A run to plot, and which of its channels.
struct PlottedRun {
  std::string label;  ///< tells it from the others
  const Recording* recording = nullptr;
  std::vector<size_t> channels;
};

/// An SVG file of these channels over `times`: a chart for each unit, with a legend, and limits dashed.
/// `withLimits` widens the charts so that every limit shows.
std::string signalsSvg(const Recording& recording, const std::vector<size_t>& channels, Interval times,
                       bool withLimits);

/// The same with a chart for each signal, and in it a line for each run that has it.
std::string overlaidSvg(const std::vector<PlottedRun>& runs, Interval times, bool withLimits);

/// The runs' channels against the signal named `across`, which each run must have: a chart for each unit. A length
/// against a length is a path, and has equal scales.
std::string againstSignalSvg(const std::vector<PlottedRun>& runs, const std::string& across, Interval times,
                             bool withLimits);

/// The text of torques.svg: a chart for each joint.
std::string torquesSvg(const Recording& recording);

/// Those whose names match the pattern, in the order of the log.
std::vector<size_t> matchingChannels(const Recording& recording, std::string_view pattern);

inline constexpr std::string_view kTorquePattern = "*/*/tau";

Interval wholeRun(const Recording& recording);

/// An empty chart over `times`, with the time of a failure marked.
Chart timeChart(const Recording& recording, std::string title, Interval times);

/// "Torque, N·m", or the name alone where there is no unit.
std::string withUnit(std::string_view name, std::string_view unit);

/// "limit ±150", "limits −1 to 2", or nothing where there are none; the limits are multiplied by `scale`.
std::string limitsText(const Channel& channel, double scale = 1);

}  // namespace workcell
