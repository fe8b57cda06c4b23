#pragma once

#include "actions/planning_scene.hpp"
#include "actions/tracker.hpp"
#include "motion/planner.hpp"

namespace workcell {

/// How hard the tool may accelerate, where the scene sets no limit of its own.
enum class AccelerationCap {
  Grip,    ///< gently, and well under what would tear a held part loose
  Gentle,  ///< gently, whatever it holds
  None,    ///< as hard as the joints allow
};

/// Plans a robot's moves among the bodies of its cell. Each call is told the world to plan in, and throws MotionError.
class CellPlanner {
 public:
  /// Goals are for the TCP of this one of the robot's tools.
  CellPlanner(const Cell& cell, const CellRobot& robot, const Tracker& tracker, size_t tool = 0);

  /// Where everything is now, and what the robot holds and carries.
  SupposedWorld snapshot();

  std::vector<VecX> goalsAt(const SupposedWorld& world, const Pose& X_WT, const VecX& near,
                            const PoseFreedom& freedom = {});
  TravelCost travelFrom(const VecX& start) const { return planner_.travelFrom(start); }
  bool hasFewJoints() const { return planner_.hasFewJoints(); }
  std::vector<Pose> posesWithin(const Pose& X_WT, const PoseFreedom& freedom) const {
    return planner_.posesWithin(X_WT, robot_.servo.setpoint(), freedom);
  }
  JointPath planPath(const SupposedWorld& world, const VecX& start, const Move& move);
  JointPath planCurve(const SupposedWorld& world, const VecX& start, const PoseCurve& curve);
  std::optional<Collision> collision(const SupposedWorld& world, const VecX& q);

  /// At any of these poses. What the robot touches now it may go on touching.
  std::optional<Collision> collision(const SupposedWorld& world, std::span<const VecX> poses);

  /// The first of these shifts of the load from where it is at `q` that leaves it `distance` from everything.
  std::optional<Vec3> firstClearShift(const SupposedWorld& world, const VecX& q, std::span<const Vec3> shifts,
                                      double distance);

  /// A body that one side of the robot comes near, and where the TCP is then.
  struct NearBody {
    BodyId body = 0;
    Vec3 tcp;
  };

  /// Those within `distance` of that side anywhere on the path, in the order in which it meets them.
  std::vector<NearBody> bodiesAlong(const SupposedWorld& world, const JointPath& path, Permit::Side side,
                                    double distance);

  /// A share of the limits, on a move or on the robot, lifts the cap.
  Trajectory timePaths(const SupposedWorld& world, std::span<const JointPath> paths, std::span<const Move> moves,
                       AccelerationCap cap = AccelerationCap::Grip);

  /// A step's pose in the world. The robot's own links are read from its reference, so that errors do not add up,
  /// and its `tcp` is that of the planner's tool.
  Pose resolve(const PoseSpec& pose) const { return resolve(pose, robot_.servo.setpoint()); }

  /// The same for a step that will start with the robot at `q`.
  Pose resolve(const PoseSpec& pose, const VecX& q) const;
  Pose tcpAt(const VecX& q) const;

 private:
  void suppose(const SupposedWorld& world, Allowance forLoad, std::span<const BodyId> avoided = {});
  JointPath planFree(const SupposedWorld& world, const VecX& start, Move move);
  void addHeldParts(SupposedWorld& world) const;
  double safeAcceleration(std::span<const JointPath> paths) const;
  MotionLimits limitsAt(AccelerationCap cap, std::span<const JointPath> paths) const;

  const Cell& cell_;
  const CellRobot& robot_;
  const Tracker& tracker_;
  const Tool& tool_;
  const Payload::Hold& hold_;
  MotionPlanner planner_;
  PlanningScene scene_;
  MotionLimits limits_;
};

}  // namespace workcell
