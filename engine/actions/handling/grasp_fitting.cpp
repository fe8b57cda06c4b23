#include "actions/handling/grasp_fitting.hpp"

#include <algorithm>

namespace workcell {
namespace {

constexpr double kPadSlack = 2 * kDegree;  // pads square up so small an error as they close
constexpr double kCupSlack = 1 * kDegree;  // and the lip of a cup this

/// A way in which a grasp may turn and still hold.
struct Leeway {
  PoseFreedom freedom;
  double widest = kInfinity;  ///< rad
  double cost = 0;            ///< added to the grasp's
};

/// The best first.
std::vector<Leeway> leewaysOf(const Gripper& gripper, const PickStep& pick, const CellBody& part, const Grasp& grasp) {
  using enum PoseFreedom::Kind;
  constexpr double kWidestPitch = 50 * kDegree;  // beyond it, the grasp from the next face is nearer
  constexpr double kPitchCost = 0.35;            // a shallow grasp that is square is better
  constexpr double kWidestTwist = 20 * kDegree;  // pads that close askew turn the part, or hold it by its edges
  constexpr double kTwistCost = 1.5;             // the last resort
  const std::optional<Vec3> closing = gripper.closingAxis();
  const double slack = closing ? kPadSlack : kCupSlack;
  std::vector<Leeway> all{{{None, slack, Vec3::UnitZ(), grasp.centre}}};
  if (pick.grasp) return all;
  if (!closing) {
    all.push_back({{Spin, slack, grasp.approach, grasp.centre}});
    return all;
  }
  if (part.collisions.size() == 1) {
    const Geometry& only = part.collisions[0];
    const Pose X_TS = grasp.X_OT.inverse() * only.pose;
    const Vec3 axis = X_TS.R.col(2);
    if (std::holds_alternative<Cylinder>(only.shape))
      all.push_back({{Spin, slack, axis, X_TS.p + axis.dot(grasp.centre - X_TS.p) * axis}});
    if (std::holds_alternative<Sphere>(only.shape)) all.push_back({{Rotation, slack, axis, X_TS.p}, kPi / 2});
  }
  all.push_back({{Spin, slack, *closing, grasp.centre}, kWidestPitch, kPitchCost});
  all.push_back({{Spin, slack, grasp.approach, grasp.centre}, kWidestTwist, kTwistCost});
  return all;
}

}  // namespace

std::vector<Grasp> fittedGrasps(Actor& actor, const PickStep& pick, BodyId part, const Pose& X_WO,
                                const std::vector<Grasp>& grasps) {
  constexpr double kSameGrasp = 1e-4;  // m and rad
  constexpr size_t kMostOfEach = 2;    // a wrist that spins gives any number, and the nearest are the best
  const Gripper& gripper = actor.gripper();
  // The arm goes to where a fixed pad is clear of the part, so that is the pose which it must be able to take.
  const Pose aside = translation(gripper.sidestep());
  std::vector<Grasp> fitted;
  for (const Grasp& grasp : grasps) {
    const Pose X_WT = X_WO * grasp.X_OT * aside;
    for (Leeway leeway : leewaysOf(gripper, pick, actor.cell().bodies[part], grasp)) {
      leeway.freedom.pivot -= aside.p;
      std::vector<Pose> poses = actor.planner().posesWithin(X_WT, leeway.freedom);
      std::erase_if(poses, [&](const Pose& pose) { return angleBetween(pose.R, X_WT.R) > leeway.widest; });
      poses.resize(std::min(poses.size(), kMostOfEach));
      for (const Pose& pose : poses) {
        Grasp turned = grasp;
        turned.X_OT = X_WO.inverse() * pose * aside.inverse();
        turned.cost += leeway.cost;
        const auto same = [&](const Grasp& other) { return poseError(other.X_OT, turned.X_OT).norm() < kSameGrasp; };
        if (std::ranges::none_of(fitted, same)) fitted.push_back(turned);
      }
      if (!poses.empty()) break;
    }
  }
  return fitted.empty() ? grasps : fitted;
}

}  // namespace workcell
