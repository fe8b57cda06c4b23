#pragma once

#include <string>
#include "core/math.hpp"

namespace workcell {

/// A logged signal: a column of log.csv.
struct Channel {
  std::string name;  ///< as in "arm/elbow/tau"
  std::string unit;
  double lower = -kInfinity;  ///< its limits, to be drawn with it
  double upper = kInfinity;
};

}  // namespace workcell
