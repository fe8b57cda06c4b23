#pragma once

#include "scene/draw_step.hpp"

namespace workcell {

struct FollowStep {
  enum class Orient { Fixed, Path };

  std::vector<Vec3> points;  ///< filled in on loading, if they are in a file
  Name file;
  Name frame;
  std::optional<Vec3> rpy;
  double speed = 0.02;
  std::optional<double> force;
  Name track;
  Name tool;
  std::optional<double> blend;
  Orient orient = Orient::Fixed;
  DrawStep::Roll roll = DrawStep::Roll::Hold;
};

Fields fieldsOf(FollowStep& follow);

}  // namespace workcell
