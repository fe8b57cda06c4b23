#pragma once

#include "cell/cell.hpp"
#include "record/trace.hpp"

namespace workcell {

/// Lays a line of ink or a bead in the trace. On a body that can move, the line rides along with it.
class InkLine {
 public:
  InkLine(const Cell& cell, Trace& trace, bool isBead) : cell_(cell), trace_(trace), isBead_(isBead) {}

  /// Goes on to this point of the world, which lies on `body`.
  void extend(BodyId body, const Vec3& point);

  /// Lays the last bit. The next point begins a new line.
  void finish();

 private:
  void lay();

  const Cell& cell_;
  Trace& trace_;
  bool isBead_;
  BodyId body_ = kFloorBody;  ///< the floor for all that stands still
  std::optional<Vec3> laid_;  ///< in its frame
  Vec3 latest_;
};

}  // namespace workcell
