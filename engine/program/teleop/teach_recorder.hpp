#pragma once

#include "actions/cell_planner.hpp"
#include "program/teleop/pendant.hpp"

namespace workcell {

/// Writes down what an operator does with a robot, as steps that do the same. Motions of one part of the robot that
/// follow each other make one step.
class TeachRecorder {
 public:
  enum class Part { Base, Arm, Tool };

  TeachRecorder(const Cell& cell, CellRobot& robot);

  /// Call it for each part in every physics step.
  void observe(Part part, bool moving);
  void mark() { marked_ = true; }

  /// From now on the tool is told to hold, or not.
  void setGripping(bool gripping);
  bool isGripping() const { return gripping_; }

  bool hasBegun() const { return !entries_.empty(); }
  std::vector<TaughtStep> steps() const;
  std::vector<std::string> state() const;

 private:
  struct Entry {
    Part part;
    VecX startQ;
    FloorPose startPose;
    TaughtStep step;
  };

  TaughtStep baseStep(const FloorPose& start) const;
  TaughtStep armStep(const VecX& start);
  std::string baseText() const;
  std::string armText(const char* kind) const;
  std::string toolText() const;
  std::string openingText() const;

  const Cell& cell_;
  const CellRobot& robot_;
  Tracker tracker_;
  std::optional<CellPlanner> planner_;
  std::vector<Entry> entries_;
  std::array<bool, 3> moving_{};
  bool marked_ = false;
  bool gripping_;
};

}  // namespace workcell
