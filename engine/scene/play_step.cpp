#include "scene/play_step.hpp"

namespace workcell {

Fields fieldsOf(PlayStep& play) {
  using enum Dimension;
  return {"play",
          {Field{"log", &play.log, "A CSV file with `time` and each joint's position."}.means(Meaning::File).required(),
           {"from", &play.from, "Where to begin, counted from the log's first row.", Time, kNotNegative},
           {"to", &play.to, "Where to end, counted likewise.", Time, kPositive},
           {"rate", &play.rate, "How fast it is played; `50%` takes twice as long.", Share, {0.001, 100}},
           {"cutoff",
            &play.cutoff,
            "Faster changes are filtered out as noise. Default: by the log, at most 20 Hz.",
            Frequency,
            {0.01, 1e4}},
           {"columns", &play.columns, "In a log of several robots, the one to follow. Default: the one of this name."}},
          true};
}

}  // namespace workcell
