#pragma once

#include "scene/pose_spec.hpp"

namespace workcell {

struct TimeLimit {
  double max = 0;
};

/// About one of an object, a signal and the cycle time.
struct Expectation {
  Name object;
  std::optional<PoseSpec> at;
  double within = 0.001;
  double withinAngle = 2 * kDegree;
  Name restingOn;
  Name inside;
  std::optional<double> staysWithin;
  Name fills;

  Name signal;
  std::vector<Name> between;  ///< as text, since the unit depends on the signal
  double from = 0;
  std::optional<double> to;
  bool atEnd = false;

  std::optional<TimeLimit> cycleTime;
  Location where;

  std::array<Quantity, 2> bounds;  ///< of `between`, filled in on loading
};

Fields fieldsOf(TimeLimit& limit);
Fields fieldsOf(Expectation& expectation);

}  // namespace workcell
