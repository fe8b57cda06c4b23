#pragma once

#include "record/recording.hpp"

namespace workcell {

/// A run that the open one is laid over.
struct EarlierRun {
  Recording recording;
  std::string label;  ///< as in "Before the edit"
  bool kept = false;  ///< the next edit does not replace it
};

/// With its sign, as in "+0.42" or "−3.1"; "±0" for none.
std::string changeText(double change);

/// The same joint of the same robot, or null.
const JointStatistics* findJoint(const Summary& summary, const std::string& robot, const std::string& joint);

/// "cycle time 4.20 s → 3.78 s (−0.42 s)", or how either failed.
std::string outcomeChange(const Summary& before, const Summary& now);

/// The same for the joint that now has the highest peak. Empty if the runs share no joint.
std::string peakTorqueChange(const Summary& before, const Summary& now);

}  // namespace workcell
