#pragma once

#include "gui/panels/chart.hpp"

namespace workcell {

/// The chosen signals in lanes under the timeline, with their names, values and peaks.
class Plots {
 public:
  void draw(Session& session);

 private:
  const Curve& curveOf(const Session& session, size_t channel, const Axis& time);
  void drawLanes(Session& session, const Axis& time);

  // The curves are kept while the two runs and the time that is shown stay the same.
  std::map<size_t, Curve> curves_;
  std::weak_ptr<Document> document_;
  std::weak_ptr<EarlierRun> earlier_;
  std::tuple<size_t, size_t, double, double, float, bool> keptFor_;
  std::optional<double> pointed_;  ///< the time under the pointer
};

/// The row of buttons that choose the signals, the layout, the cursors and the run to compare with.
void drawPlotButtons(Session& session);

}  // namespace workcell
