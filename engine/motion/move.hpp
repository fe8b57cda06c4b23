#pragma once

#include <functional>
#include <optional>
#include <variant>

#include "core/pose.hpp"
#include "kinematics/pose_freedom.hpp"
#include "model/active_limit.hpp"

namespace workcell {

enum class MoveKind {
  Free,   ///< any way around the obstacles
  Joint,  ///< straight in joint space
  Line,
  Arc,
};

/// Poses are those of the tip in the world; a joint vector holds all of the robot's coordinates.
struct Move {
  MoveKind kind = MoveKind::Free;
  std::variant<Pose, VecX> goal;
  Vec3 via = Vec3::Zero();      ///< a point of an arc; the tool turns evenly from its start to its goal
  std::optional<double> speed;  ///< of the tip, m/s
  std::optional<double> share;  ///< the fraction of the speed that the limits allow; what the move states is still met
  std::optional<double> duration;  ///< s
  double blend = 0;                ///< the tip may leave the path this far from the goal, to join the next move
  double clearance = 0.01;         ///< kept from obstacles by a free move
  double tilt = kInfinity;  ///< a free move tips the tool by no more than this past its ends, if there is such a way
  double preferredTilt = kInfinity;    ///< the same, if a short search finds such a way
  PoseFreedom freedom;                 ///< of a goal that is a pose, and of the way there on a line or an arc
  double approachSpeed = kInfinity;    ///< a second cap on the tip's speed, for going into or out of a part's place
  std::optional<double> acceleration;  ///< of the tip, m/s²
  VecX jointSpeed, jointAcceleration;  ///< empty, or a cap for each coordinate

  /// Then the gentle default does not hold for it.
  bool statesAcceleration() const { return acceleration || jointAcceleration.size() > 0; }
};

/// A smooth curve for the tip. Give each stretch between corners as a curve of its own.
struct PoseCurve {
  std::function<Pose(double)> pose;  ///< in the world, from 0 (where the tip is) to 1, at any pace
  bool freeRoll = false;             ///< the tool may turn about its own z
};

/// Limits besides those of the robot's joints.
struct MotionLimits {
  double torqueMargin = 0.1;  ///< the fraction of each effort limit that is left for feedback
  double speedMargin = 0;     ///< the same of the joints' and the tool's speed limits, for a controller that overshoots
  double toolSpeed = kInfinity;         ///< m/s
  double toolAcceleration = 4;          ///< m/s²
  double toolAngularAcceleration = 15;  ///< rad/s²
  double smoothing = 0.1;               ///< the time over which acceleration builds up, s; 0 for none
  /// Where the tool's two accelerations come from. A move that states its own is held only to a ToolAcceleration.
  LimitKind linearSource = LimitKind::GentleDefault;
  LimitKind angularSource = LimitKind::GentleDefault;
};

}  // namespace workcell
