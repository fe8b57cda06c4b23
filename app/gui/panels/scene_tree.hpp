#pragma once

#include "gui/document.hpp"

namespace workcell {

/// The robots, devices and objects of the cell.
class SceneTree {
 public:
  void draw(Document& document);

 private:
  std::string filter_;
  std::string scrolledTo_;
};

}  // namespace workcell
