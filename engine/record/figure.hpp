#pragma once

#include <string>

namespace workcell {

/// A measure of production, such as parts per hour.
struct Figure {
  std::string name;
  double value = 0;
  std::string unit;
};

}  // namespace workcell
