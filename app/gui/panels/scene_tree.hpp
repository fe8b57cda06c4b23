#pragma once

#include "gui/session.hpp"

namespace workcell {

/// The robots, devices and objects of the cell.
class SceneTree {
 public:
  void draw(Session& session);

 private:
  std::string filter_;
  std::string scrolledTo_;
};

}  // namespace workcell
