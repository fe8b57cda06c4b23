#pragma once

#include "actions/frame_tracker.hpp"

namespace workcell {

/// Carries a robot's tool along with what a step tracks: a conveyor by the belt's encoder, and any other frame by its
/// FrameTracker. Moves that are planned meanwhile happen in that frame.
class Tracker {
 public:
  Tracker(const Cell& cell, CellRobot& robot) : cell_(cell), robot_(robot), frame_(cell, robot) {}

  /// For a move with this `track`, which may be empty: ends any other tracking, and begins or goes on with that.
  Task moveWith(const Name& tracked);

  /// The same by the FrameTracker alone, which is then in step.
  Task lockOnto(const Name& tracked);
  FrameTracker& frame() { return frame_; }

  /// Starts to follow once the belt has gone on by `lead`, reaching its speed smoothly around that point.
  void begin(const BeltState& belt, double lead);

  /// The least `lead`, for catching up at once.
  static double rampLead(const BeltState& belt);

  const BeltState* belt() const { return belt_; }
  bool isInStep() const;

  /// How far the belt's frame has moved: what is planned now is carried out this much farther on.
  Vec3 frameShift() const;

  /// Call it once a step, after the program has moved the reference.
  void update();

  /// Slows down to rest, if it is following.
  Task end();

  /// Stops following at once, and leaves the braking to whoever takes the robot over.
  void abandon();

 private:
  const Cell& cell_;
  CellRobot& robot_;
  FrameTracker frame_;
  const BeltState* belt_ = nullptr;
  double origin_ = 0;  ///< the belt's travel at which its frame meets the world's
  double ramp_ = 0;    ///< half the travel over which the tool speeds up; it has the sign of the belt's speed
  double shift_ = 0;
  double speed_ = 0;
};

}  // namespace workcell
