#pragma once

#include "devices/device.hpp"
#include "program/program.hpp"

namespace workcell {

/// Notices when every program that is left waits for a signal which nothing will set.
class DeadlockDetector {
 public:
  /// Call it once a step while programs run. Throws RunError.
  void check(const Cell& cell, const std::vector<std::unique_ptr<Program>>& programs,
             const std::vector<std::unique_ptr<Device>>& devices);

 private:
  double lastActivity_ = 0;
};

}  // namespace workcell
