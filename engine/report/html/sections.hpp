#pragma once

// The larger parts of a run's report. Each is empty for a run that has nothing of its kind.

#include "report/html/page.hpp"
#include "report/svg_plot.hpp"

namespace workcell {

Html timelineSection(const Recording& recording);
Html robotSection(const Recording& recording, const RobotSummary& robot);
Html sizingSection(const Recording& recording, const RobotSummary& robot);
Html drawingSections(const Recording& recording);
Html pathSections(const Summary& summary);
Html cameraSection(const Recording& recording);

/// A channel to draw in a chart of the report.
struct ChartedChannel {
  std::string name;
  std::string label;
  std::string_view color = chartColor(0);
};

/// A half-page chart of those of the channels that the run has, with their values multiplied by `scale`.
Chart reportChart(const Recording& recording, std::string title, const std::vector<ChartedChannel>& channels,
                  Interval times, double scale = 1);

/// The extremes cover every physics step of a peak channel; mean and RMS are over the samples.
struct ChannelStatistics {
  double min = kInfinity;
  double max = -kInfinity;
  double mean = 0;
  double rms = 0;

  std::string text(double scale = 1) const;
};

ChannelStatistics channelStatistics(const Recording& recording, size_t channel, Interval times);

/// A peak over its limit; not finite where there is no limit.
double torqueShare(const JointStatistics& joint);
double speedShare(const JointStatistics& joint);

}  // namespace workcell
