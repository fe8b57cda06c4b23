#include "actions/handling/grasp_ranking.hpp"

#include "actions/handling/grasp_fitting.hpp"
#include "actions/handling/handling.hpp"

namespace workcell {
namespace {

// A grasp's cost is 0 from above and 1 from the side, and these weigh against that.
constexpr double kFacingBonus = 0.1;     // for coming from the robot's side of the part, which needs less reach
constexpr double kCostPerRadian = 0.03;  // of joint travel: a half turn of the wrist weighs as much as kAboutAsGood
constexpr double kAboutAsGood = 0.1;

constexpr double kLyingCosine = 0.5;     // a part whose z is over 60° off the vertical lies on its side
constexpr double kSteepestUpward = 0.3;  // sin 17°: a tool that points up more steeply would meet the support

bool comesFrom(ApproachFrom side, const Vec3& approach) {
  if (approach.z() > kSteepestUpward) return false;
  return side == ApproachFrom::Any || isFromAbove(approach) == (side == ApproachFrom::Top);
}

}  // namespace

std::span<Grasp> takeBestGrasps(Actor& actor, const SupposedWorld& world, const PickStep& pick, BodyId part,
                                std::span<Grasp>& grasps) {
  constexpr double kUnreachable = 100;  // rad: more than any real travel
  const std::span best(grasps.begin(),
                       std::ranges::upper_bound(grasps, grasps[0].cost + kAboutAsGood, {}, &Grasp::cost));
  grasps = grasps.subspan(best.size());
  for (Grasp& grasp : best) {
    VecX start = actor.robot().servo.setpoint();
    actor.gripper().poseAt(pick.handling.width.value_or(actor.gripper().openings(grasp.width).back()), start);
    double travel = kUnreachable;
    const Pose X_WT = world.poses[part] * grasp.X_OT * translation(actor.gripper().sidestep());
    Attempts().succeeds(Stage::Reach, [&] { travel = rankedGoals(actor.planner(), world, X_WT, start)[0].cost; });
    grasp.cost += kCostPerRadian * travel;
  }
  std::ranges::stable_sort(best, {}, &Grasp::cost);
  return best;
}

std::vector<Grasp> rankedGrasps(Actor& actor, const SupposedWorld& world, const PickStep& pick, BodyId part) {
  const Gripper& gripper = actor.gripper();
  const Pose& X_WO = world.poses[part];
  const auto fitted = [&](const std::vector<Grasp>& grasps) {
    return actor.planner().hasFewJoints() ? fittedGrasps(actor, pick, part, X_WO, grasps) : grasps;
  };
  if (pick.grasp)
    return fitted(
        {{actor.cell().sightings.frameTakenBy(part) * pick.grasp->local(), gripper.outward(), kApproachMargin}});
  const auto approachOf = [&](const Grasp& grasp) -> Vec3 { return X_WO.R * grasp.X_OT.R * grasp.approach; };
  Vec3 facing = X_WO.p - actor.robot().plant.rootPose().p;
  facing.z() = 0;
  const bool lying = std::abs(X_WO.R(2, 2)) < kLyingCosine;
  std::vector<Grasp> grasps =
      gripper.grasps(actor.cell().bodies[part], X_WO.R.transpose() * (lying ? -Vec3::UnitZ() : facing));
  const auto isBarred = [&](const Grasp& grasp) { return !comesFrom(pick.from, approachOf(grasp)); };
  std::erase_if(grasps, isBarred);
  grasps = fitted(grasps);
  std::erase_if(grasps, isBarred);
  for (Grasp& grasp : grasps) {
    const Vec3 approach = approachOf(grasp);
    grasp.cost += 1 + approach.z() - kFacingBonus * approach.dot(facing.normalized());
  }
  std::ranges::stable_sort(grasps, {}, &Grasp::cost);
  return grasps;
}

}  // namespace workcell
