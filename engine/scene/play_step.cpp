#include "scene/play_step.hpp"

namespace workcell {

Fields fieldsOf(PlayStep& play) {
  using enum Dimension;
  return {"play",
          {Field{"log", &play.log, "A CSV file with `time` and each joint's position."}.means(Meaning::File).required(),
           {"from", &play.from, "The time at which to begin, counted from the log's first row.", Time, kNotNegative},
           {"to", &play.to, "The time at which to end, counted from the log's first row.", Time, kPositive},
           {"rate", &play.rate, "How fast the log is played; `50%` takes twice as long.", Share, {0.001, 100}},
           {"cutoff",
            &play.cutoff,
            "The frequency above which changes are filtered out as noise. Default: to suit the log, at most 20 Hz.",
            Frequency,
            {0.01, 1e4}},
           {"columns", &play.columns,
            "The robot to follow, in a log of several. Default: the one with this robot's name."}},
          true};
}

}  // namespace workcell
