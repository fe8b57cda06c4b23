#include "physics/collision/free_poses.hpp"

#include "kinematics/forward.hpp"
#include "physics/collision/collision_checker.hpp"

namespace workcell {

PoseTest freePoses(const Robot& robot, int tip, std::optional<double> floor, bool ofItself) {
  constexpr double kUpright = 0.9999;
  const auto checker = std::make_shared<CollisionChecker>(robot, tip);
  checker->setRootPose(translation({0, 0, -floor.value_or(0)}));
  const int palm = robot.placement(tip).body;
  for (int i = 1; i < robot.bodyCount(); ++i) {
    // A link that only turns on the base stays as high as it was built, so it rules out no pose.
    const Body& body = robot.bodies()[i];
    const bool keepsHeight = body.parent == 0 && !body.slides && std::abs(body.X_PB.R(2, 2)) > kUpright;
    checker->allow(i, CollisionChecker::kFloor, floor && !keepsHeight ? Allowance::Touch : Allowance::Any);
    for (int other = 0; other < i; ++other) {
      const bool inOneHand = palm > 0 && robot.carries(palm, other) && robot.carries(palm, i);
      if (!ofItself || inOneHand) checker->allowOwn(other, i, Allowance::Any);
    }
  }
  return [&robot, tip, floor, checker](const VecX& q) {
    constexpr double kRounding = 1e-9;
    return (!floor || linkPose(robot, q, tip).p.z() >= *floor - kRounding) && !checker->collision(q);
  };
}

}  // namespace workcell
