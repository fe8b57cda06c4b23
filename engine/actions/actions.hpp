#pragma once

// What a robot can do. Each is a task that throws RunError or MotionError, and whose arguments must outlive it.

#include "actions/actor.hpp"

namespace workcell::actions {

/// Moves that are planned together, each but the last blended into the next. `onMove` is told as each later one
/// begins, and a MotionError says which of them is at fault. All are of the first one's tool. `ahead` are the lines and
/// arcs that will follow them, if that is known, so that the arm arrives in a configuration which can make those.
Task move(Actor& actor, std::span<const MoveStep> moves, std::function<void(size_t)> onMove = {},
          std::span<const MoveStep> ahead = {});

/// The motion that `move` would make from here, without making it.
Trajectory planTrajectory(Actor& actor, std::span<const MoveStep> moves);

/// Brings an arm to rest that a program, or its user's own torques, have left moving.
Task brake(Actor& actor);

Task grip(Actor& actor, const GripStep& step);
Task release(Actor& actor, const ReleaseStep& step);

/// `next` is where the part will go, if that is known, so that the grasp suits both ends.
Task pick(Actor& actor, const PickStep& step, const PlaceStep* next = nullptr);
/// For a step with `any`: it chooses the part, and tries another if it cannot plan the pick.
Task pickAny(Actor& actor, const PickStep& step, const PlaceStep* next = nullptr);
Task place(Actor& actor, const PlaceStep& step);

Task draw(Actor& actor, const DrawStep& step);
Task followPath(Actor& actor, const FollowStep& step);
Task play(Actor& actor, const PlayStep& step);
Task drive(Actor& actor, const DriveStep& step);

/// Waits until the gripper has done what it was told.
Task settleGripper(Actor& actor);

}  // namespace workcell::actions
