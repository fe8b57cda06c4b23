#include "scene/follow_step.hpp"

#include "scene/robot_spec.hpp"

namespace workcell {

Fields fieldsOf(FollowStep& follow) {
  using enum Dimension;
  const Collection points{false, [&follow](const Name&) { return Target(&follow.points.emplace_back()); }, nullptr,
                          &follow.file};
  return {"follow",
          {Field{"points",
                 points,
                 "The points that the TCP passes through, or a CSV file with x, y and z in each row.",
                 Length,
                 {-1000, 1000}}
               .means(Meaning::File)
               .required(),
           Field{"frame", &follow.frame, "The frame that the points and `rpy` are given in. Default: the world."}.means(
               Meaning::Frame),
           {"rpy", &follow.rpy,
            "The tool's rotation. Default: as it is, if the TCP is within 25 mm of the first point, else along the "
            "frame's -z.",
            Angle},
           {"speed", &follow.speed, "The TCP's constant speed along the work.", Speed, {1e-5, 10}},
           {"force",
            &follow.force,
            "Presses the tool onto the surface this hard, and holds it square to it.",
            Force,
            {0.01, 1e4}},
           Field{"track", &follow.track, "A `ROBOT/LINK` or a conveyor that carries the work: the path moves with it."}
               .means(Meaning::Frame),
           {"blend",
            &follow.blend,
            "How far from a sharp corner its rounding begins. Default: what the speed needs, and at least 1 mm.",
            Length,
            {1e-4, 10}},
           Field{"orient", choice(follow.orient),
                 "Whether the tool keeps its rotation in the frame, or turns as the path does, as round a pipe."}
               .oneOf({"fixed", "path"}),
           Field{"roll", choice(follow.roll), "Whether the tool may turn about its own axis."}.oneOf({"hold", "free"}),
           toolField(follow.tool)}};
}

}  // namespace workcell
