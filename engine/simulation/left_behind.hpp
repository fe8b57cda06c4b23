#pragma once

#include "cell/cell.hpp"

namespace workcell {

/// Warns of fixed things that were placed in the frame of a robot's link, once that link has moved without them.
class LeftBehindMonitor {
 public:
  /// The cell must hold its robots and devices.
  explicit LeftBehindMonitor(Cell& cell);

  void observe();

 private:
  struct Watched {
    Name thing;  ///< the first that is placed in this frame
    Name frame;
    BodyFrame place;
    Pose X_WF;  ///< at the start
  };

  void watch(const Name& thing, const Name& frame);

  Cell& cell_;
  std::vector<Watched> watched_;
};

}  // namespace workcell
