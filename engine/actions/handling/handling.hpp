#pragma once

// What `pick` and `place` share.

#include "actions/motion_plan.hpp"
#include "motion/motion_error.hpp"

namespace workcell {

inline constexpr double kApproachMargin = 0.05;  ///< beyond the length of the fingers around the part

/// How far the tool of any arm may lean from its goal, as it must where a joint is right on its limit there.
inline constexpr double kLeanSlack = 0.2 * kDegree;

Move straightTo(const CellPlanner& planner, const Pose& X_WT, const Handling& handling, double blend = 0);

/// The same on the way out.
Move retreatTo(const CellPlanner& planner, const Pose& X_WT, const Handling& handling, double blend = 0);

inline std::string toolNameOf(const Actor& actor) {
  return quotedToolName(actor.robot().spec(), actor.robot().tools.inUse().spec);
}

inline Pose shifted(const Pose& X, const Vec3& by) { return {X.R, X.p + by}; }

/// The collision-free joint positions at a pose, the cheapest first. Throws MotionError if there are none.
std::vector<RankedGoal> rankedGoals(CellPlanner& planner, const SupposedWorld& world, const Pose& X_WT,
                                    const VecX& start);

/// Throws MotionError if the fingers would meet anything but the part as they go from one opening to another, with the
/// arm at `q`. Many swing forward as they close, so the two ends do not tell.
void requireFingersClear(Actor& actor, SupposedWorld world, BodyId part, const VecX& q, double from, double to);

/// The joint positions at the first of `waypoints`, going straight back from `goal` at the last. Throws MotionError.
VecX planWayOut(CellPlanner& planner, const SupposedWorld& world, const std::vector<Pose>& waypoints, const VecX& goal,
                const Handling& handling);

/// A free move from `start`, then straight through `waypoints` so as to end at or near the joint positions `goal`.
/// Throws MotionError.
MotionPlan planApproach(CellPlanner& planner, const SupposedWorld& world, const VecX& start,
                        const std::vector<Pose>& waypoints, const VecX& goal, const Handling& handling);

/// A way to set a part down.
struct PlacePose {
  Pose X_WO;  ///< where the part is to end
  Pose X_WT;  ///< the TCP as it lets go; an arm with few joints may hold the part a little askew
};

/// The ways up that a part may end, the best first, if it is now turned as `R_WO`.
std::vector<Mat3> placeAttitudes(Actor& actor, const PlaceStep& place, BodyId part, const Mat3& R_WO);

/// For a part that is held at `X_TO`: the attitude itself, then the turns of it that the step allows.
std::vector<PlacePose> placePoses(Actor& actor, const PlaceStep& place, BodyId part, const Mat3& attitude,
                                  const Pose& X_TO);

/// How far an attempt has come. A pick tries its way in first, and a place its way out.
enum class Stage { Reach, FirstStraightWay, SecondStraightWay, Approach };

/// Tries one way after another, and remembers why the one that got farthest failed.
class Attempts {
 public:
  bool maySearch() { return ++searches_ <= kMostSearches; }

  template <class Attempt>
  bool succeeds(Stage stage, Attempt attempt) {
    try {
      attempt();
      return true;
    } catch (const MotionError& error) {
      if (stage > stage_) std::tie(stage_, reason_) = std::pair(stage, error);
      return false;
    }
  }

  [[noreturn]] void fail(const std::string& what) const {
    throw MotionError(what + "; at best, " + reason_.what(), reason_.kind()).at(reason_.fault());
  }

 private:
  static constexpr int kMostSearches = 6;  ///< few, as a search for a path is slow to fail

  std::optional<Stage> stage_;
  int searches_ = 0;
  MotionError reason_{""};
};

}  // namespace workcell
