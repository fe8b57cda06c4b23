#pragma once

#include "gui/plot_choice.hpp"
#include "gui/settings.hpp"

namespace workcell {

/// One signal in a lane, with the factor that takes it to the lane's unit.
struct LaneSignal {
  size_t channel = 0;
  std::string label;  ///< its name, without what all the signals share
  size_t row = 0;     ///< among all that are chosen, which gives its colour
  bool hidden = false;
  double scale = 1;
};

/// Signals that share one scale of values.
struct PlotLane {
  std::string key;  ///< stays the same from run to run
  std::string unit;
  std::vector<LaneSignal> signals;
};

/// The larger of its two limits; infinite if it has none.
double limitOf(const Channel& channel);

/// Angles are in degrees. In percent, a signal that has no limit keeps its own unit.
std::vector<PlotLane> plotLanes(const Recording& recording, const PlotChoice& choice, PlotLayout layout);

}  // namespace workcell
