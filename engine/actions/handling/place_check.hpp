#pragma once

#include "actions/actor.hpp"

namespace workcell {

/// Whether the held part truly ends where a `place` was to put it. Both checks throw RunError.
class PlaceCheck {
 public:
  /// `X_WO` is the goal, and `X_TO` where the robot takes the part to be in its tool.
  PlaceCheck(Actor& actor, const PlaceStep& step, const Pose& X_WO, const Pose& X_TO);

  /// With the part at the end of its way, and still held.
  void beforeRelease();

  /// Waits for a part that still moves to come to rest, then holds it to its place on what it was set on.
  Task afterRetreat();

 private:
  bool isGone() const;
  bool isMoving() const;
  void compare(const Pose& X_WO, const char* when) const;

  const Cell& cell_;
  const std::string& robot_;
  const PlaceStep& step_;
  BodyId part_;
  Pose goal_;  ///< in the world, and from the release on in the support's frame
  BodyId support_ = kFloorBody;
  const BeltState* belt_ = nullptr;
};

}  // namespace workcell
