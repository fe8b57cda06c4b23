#pragma once

#include "gui/panels/time_axis.hpp"
#include "gui/plot_lanes.hpp"

namespace workcell {

inline ImU32 curveColor(const LaneSignal& signal) { return kCurveColors[signal.row % kCurveColors.size()]; }

/// A signal over the time that is shown, in SI units: in this run, and in the earlier one if that has it.
struct Curve {
  std::vector<Vec2> points, earlier;
  Interval range, earlierRange;
};

/// Behind the curves: every other step of one robot, and the one at the playhead.
struct StepBand {
  float from = 0;
  float to = 0;
  bool current = false;
};
std::vector<StepBand> stepBands(const Document& document, const std::string& robot, const Axis& time);

/// Draws a lane's signals, of which `curves` has one for each, and lets the pointer steer. True if it is over the lane.
bool drawChart(Session& session, const PlotLane& lane, const std::vector<const Curve*>& curves,
               const std::vector<StepBand>& bands, const Axis& time, const ImRect& area);

}  // namespace workcell
