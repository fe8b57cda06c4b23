#pragma once

#include <string>
#include <vector>

namespace workcell {

/// The keys that an operator holds down. Each direction is -1, 0 or 1.
struct PendantKeys {
  int ahead = 0;
  int turn = 0;             ///< to the left
  std::vector<int> joints;  ///< by coordinate, or empty; a finger closes for 1
  double speed = 1;         ///< a share of the jogging speed

  int joint(int coordinate) const { return joints.empty() ? 0 : joints[coordinate]; }
};

enum class PendantButton {
  Halt,  ///< brakes, and ignores the keys until they have all been let go
  Grip,
  Release,
  Mark,      ///< the next motion starts a step of its own
  NextTool,  ///< Grip, Release and the fingers' keys go to the robot's next tool
};

/// A step of a program, as a scene writes it.
struct TaughtStep {
  std::string text;
  std::string doubt;  ///< why it may not replay; empty if it should
};

/// What the operator sees.
struct PendantDisplay {
  std::vector<TaughtStep> steps;   ///< what was done, in order
  std::vector<std::string> state;  ///< steps that lead to the present base pose, joint positions and gripper
  std::string notice;              ///< why the robot stopped, if it was not for a key let go
  size_t tool = 0;                 ///< the one of the robot's end effectors that the keys work
  bool begun = false;  ///< something has been done, though its step may not be written until it comes to rest
};

}  // namespace workcell
