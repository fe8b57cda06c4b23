#pragma once

#include "robot/cell_robot.hpp"

namespace workcell {

using CellRobots = std::vector<std::unique_ptr<CellRobot>>;

/// Tells the contacts that a job needs from those that fail the run.
class ContactRules {
 public:
  ContactRules(Cell& cell, const CellRobots& robots) : cell_(cell), robots_(robots) {}

  /// Looks at the step that was last solved. Returns the robot at fault and what it hit, if any.
  std::optional<std::pair<const CellRobot*, std::string>> check();

  /// Warns about bodies that begin the run inside each other.
  void warnAboutOverlaps() const;

 private:
  /// A body that a held part or a tool has lately touched with good reason, and so may go on touching.
  struct Support {
    BodyId part = 0;
    BodyId body = 0;
    double time = 0;
  };

  const CellRobot* robotOf(BodyId body) const;
  bool robotMayTouch(const CellRobot& robot, BodyId own, const Contact& contact);
  bool loadMayTouch(const CellRobot& robot, const Contact& contact);
  bool isSupport(BodyId part, BodyId body) const;
  void noteSupport(BodyId part, BodyId body);

  Cell& cell_;
  const CellRobots& robots_;
  std::vector<Support> supports_;
};

}  // namespace workcell
