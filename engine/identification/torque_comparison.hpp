#pragma once

#include "identification/log_span.hpp"
#include "model/driven_robot.hpp"

namespace workcell {

/// RMS(model − measured) / RMS(measured), built up row by row. Not a number while nothing is measured.
struct RelativeError {
  double missed = 0;
  double measured = 0;

  void add(double modelled, double torque) {
    missed += square(modelled - torque);
    measured += square(torque);
  }
  double value() const { return measured > 0 ? std::sqrt(missed / measured) : NAN; }
};

struct JointComparison {
  int coordinate = 0;
  RelativeError before, after;
  double measuredPeak = 0;
  double modelledPeak = 0;

  /// For a plot: (time, torque) with the rows laid end to end, thinned so that no peak is lost.
  std::vector<Vec2> measuredLine, beforeLine, afterLine;
};

/// Measured and modelled torques go through the same filter as the positions, except for `unfiltered`.
struct TorqueComparison {
  RelativeError before, after, unfiltered;
  std::vector<JointComparison> joints;  ///< those that have torques
};

/// How near the robot comes to the torques in these rows, as its file has it and as fitted.
TorqueComparison compareTorques(const Robot& before, const DrivenRobot& after, const LogSpans& spans);

}  // namespace workcell
