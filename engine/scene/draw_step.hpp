#pragma once

#include "model/drawing.hpp"
#include "scene/pose_spec.hpp"

namespace workcell {

struct DrawStep {
  PoseSpec plane;
  Name path;
  std::vector<double> size;
  double force = 5;
  std::optional<double> speed;
  std::vector<double> duration;
  std::string roll = "hold";
  double hover = 0.005;
  bool stayDown = false;

  Drawing drawing;  ///< filled in on loading
};

Fields fieldsOf(DrawStep& draw);

}  // namespace workcell
