#pragma once

#include "model/drawing.hpp"
#include "scene/pose_spec.hpp"

namespace workcell {

struct DrawStep {
  enum class Roll { Hold, Free };

  PoseSpec plane;
  Name path;
  std::vector<double> size;
  double force = 5;
  std::optional<double> speed;
  std::vector<double> duration;
  Roll roll = Roll::Hold;
  double hover = 0.005;
  bool stayDown = false;
  Name tool;

  Drawing drawing;  ///< filled in on loading
};

Fields fieldsOf(DrawStep& draw);

}  // namespace workcell
