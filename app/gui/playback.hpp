#pragma once

#include <array>

#include "core/math.hpp"

namespace workcell {

inline constexpr std::array kPlaybackSpeeds{0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0, kInfinity};

/// The playhead, which moves over what has been simulated so far.
struct Playback {
  double time = 0;
  double speed = 1;
  bool playing = false;

  /// The margin is for times that differ only by rounding.
  bool hasReached(double moment) const { return moment <= time + 1e-9; }

  /// It waits at `end` for more, unless the run is `complete`.
  void advance(double seconds, double end, bool complete) {
    if (!playing) return;
    time = speed == kInfinity ? end : std::min(time + speed * seconds, end);
    playing = !complete || time < end;
  }
};

}  // namespace workcell
