#pragma once

#include "actions/ink_line.hpp"
#include "model/drawing.hpp"
#include "robot/cell_robot.hpp"

namespace workcell {

/// Points along a stroke, so close that their chords are within a few microns of it.
std::vector<Vec2> flatten(const PenStroke& stroke);

/// Lays ink where the pen really touches, and measures how far that is from the stroke that was wanted.
class Ink {
 public:
  /// For one stroke of the trace's drawing number `drawing`.
  Ink(const Cell& cell, CellRobot& robot, Trace& trace, size_t drawing, size_t stroke);

  /// Call it once a step.
  void observe();

  /// Draws the last bit.
  void finish();

 private:
  const Contact* firmestContact() const;
  double distanceFromStroke(const Vec2& point);

  const Cell& cell_;
  CellRobot& robot_;
  Trace& trace_;
  size_t drawing_;
  size_t stroke_;
  size_t cursor_ = 0;
  InkLine line_;
};

}  // namespace workcell
