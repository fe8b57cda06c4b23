#include "motion/planner.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

/// WORKCELL_PLANNING_PROBLEMS names a folder of scenes, each with one free move to joint values that has a way.
TEST(PlanningProblems, AllAreSolvedAndClearAtEverySample) {
  const char* folder = std::getenv("WORKCELL_PLANNING_PROBLEMS");
  if (folder == nullptr) GTEST_SKIP() << "WORKCELL_PLANNING_PROBLEMS is not set";
  int count = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (entry.path().extension() != ".yaml") continue;
    SCOPED_TRACE(entry.path());
    const Scene scene = loadScene(entry.path());
    const RobotSpec& robot = scene.robots.at(0);
    MotionPlanner planner(*robot.robot, robot.tcp, scene.seed);
    planner.collisions().setRootPose(robot.X_WR);
    for (const ObjectSpec& object : scene.objects)
      planner.collisions().addObstacle(object.name.text, object.body.collisions, object.X_WO);
    const VecX goal =
        withJointValues(robot, robot.q, std::get<MoveStep>(scene.programs.at(0).steps.at(0).action).joints);
    const JointPath path = planner.planPath(robot.q, {.goal = goal, .clearance = 0});
    EXPECT_LT((path.end() - goal).norm(), 1e-9);
    for (const Spline& leg : path.legs) {
      constexpr double kSpacing = 0.005;  // rad
      for (int i = 0; i * kSpacing < leg.length(); ++i)
        ASSERT_FALSE(planner.collisions().collision(leg.at(i * kSpacing).q));
    }
    ++count;
  }
  EXPECT_GT(count, 0);
}

}  // namespace
}  // namespace workcell
