#include "core/random.hpp"
#include "kinematics/inverse.hpp"
#include "motion/paths/travel_cost.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

/// A pose has eight solutions, and one other shares the shoulder and elbow of each: the one with the wrist flipped.
TEST(TravelCost, TwoOfEightSolutionsKeepTheArmAsItIs) {
  Random random(1, "travel");
  for (const std::string model : {"ur20", "irb1600", "kr210"}) {
    const Scene scene = sceneFromText("robots:\n  arm: {model: " + model + "}\n");
    const RobotSpec& spec = scene.robots[0];
    RobotDescription endless = spec.robot->description();
    for (Link& link : endless.links) std::tie(link.joint.lower, link.joint.upper) = std::pair(-2 * kPi, 2 * kPi);
    const Robot robot(endless);
    InverseKinematics ik(robot, spec.tcp);
    int tried = 0;
    for (int i = 0; i < 40; ++i) {
      VecX q = spec.q;
      for (double& position : q) position += random.uniform(-0.4, 0.4);
      const std::vector<VecX> solutions = ik.solveAll(linkPose(robot, q, spec.tcp), q);
      if (solutions.size() < 8) continue;
      ++tried;
      const TravelCost travel({robot, spec.tcp}, q);
      EXPECT_EQ(std::ranges::count_if(solutions, [&](const VecX& goal) { return !travel.flipsArm(goal); }), 2)
          << model << q.transpose();
    }
    EXPECT_GT(tried, 3) << model;
  }
}

}  // namespace
}  // namespace workcell
