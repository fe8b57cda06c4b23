#pragma once

#include "robot/cell_robot.hpp"

namespace workcell {

/// Works out an arm's energy and the load on its foot in the step that was last solved. It does not allocate.
class ArmMechanics {
 public:
  ArmMechanics(const Cell& cell, const CellRobot& robot);

  /// `model` is the robot with some load. Its root is taken to stand still.
  double kineticEnergy(const Robot& model);
  double potentialEnergy(const Robot& model) const;

  /// False for a wheeled base, which has none, and for a robot that carries another, whose motion its model lacks.
  bool hasFoot() const { return hasFoot_; }

  /// The force, then the moment, that the robot puts on its mounting, at the origin and in the axes of its root.
  Vec6 footWrench();

 private:
  const Cell& cell_;
  const CellRobot& robot_;
  bool hasFoot_;
  NewtonEulerScratch scratch_;
  VecX rest_, acceleration_, torque_;
};

}  // namespace workcell
