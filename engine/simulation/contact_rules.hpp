#pragma once

#include "record/failure_site.hpp"
#include "robot/cell_robot.hpp"

namespace workcell {

using CellRobots = std::vector<std::unique_ptr<CellRobot>>;

/// Tells the contacts that a job needs from those that fail the run.
class ContactRules {
 public:
  struct Fault {
    const CellRobot* robot = nullptr;
    std::string message;
    FailureSite site;
  };

  ContactRules(const Cell& cell, const CellRobots& robots) : cell_(cell), robots_(robots) {}

  /// Looks at the step that was last solved, once the robots have. Returns the first collision, if any.
  std::optional<Fault> check();

  /// For a robot that has just lost its part: what pushed the part out of the tool, if anything did.
  std::optional<Fault> explainLoss(const CellRobot& robot) const;

 private:
  /// A contact that began under a permit. It may go on after the permit has ended, until the two have parted.
  struct OngoingContact {
    const CellRobot* robot = nullptr;
    Permit::Side side = Permit::Side::Tool;
    BodyId other = 0;
    Permit::Surface surface;
    double time = 0;
  };

  /// The last time that something pressed on a held part by more than it takes to bear it.
  struct Push {
    Contact contact;
    BodyId part = 0;
    double time = 0;
  };

  void noteHeld(const CellRobot& robot);
  void notePush(const CellRobot& robot, const Contact& contact, BodyId part);
  void noteOngoing(const CellRobot& robot, Permit::Side side, BodyId other, const Permit::Surface& surface = {});
  bool isPermitted(const CellRobot& robot, Permit::Side side, const Contact& contact, BodyId own);
  bool isWorkedOn(const CellRobot& robot, const Contact& contact, BodyId own);
  bool linkMayTouch(const CellRobot& robot, const Contact& contact, BodyId own);
  bool loadMayTouch(const CellRobot& robot, const Contact& contact, BodyId part);
  Fault faultOf(const CellRobot& robot, const Contact& contact, BodyId own) const;

  const Cell& cell_;
  const CellRobots& robots_;
  std::vector<OngoingContact> ongoing_;
  std::map<const CellRobot*, std::vector<BodyId>> held_;  ///< at the last check
  std::map<const CellRobot*, Push> pushes_;
};

}  // namespace workcell
