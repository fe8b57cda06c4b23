#include "actions/actions.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

constexpr const char* kCellWithoutProgram = R"(robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
objects:
  table: {box: [0.6, 1.2, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.08], xyz: [1, 0.3, 0.54], mass: 0.5}
)";

TEST(Actor, PicksWithoutAProgram) {
  Simulation simulation(sceneFromText(kCellWithoutProgram));
  Actor& arm = simulation.actor("arm");
  const PickStep step{.object = {"block"}, .lift = 0.1};
  arm.start({"pick"}, actions::pick(arm, step));
  const Summary summary = simulation.run();
  ASSERT_TRUE(summary.passed) << summary.failure->message;
  EXPECT_NEAR(simulation.cell().frames.pose({"block"}).p.z(), 0.64, 0.001);
  ASSERT_EQ(summary.steps.size(), 1);
  EXPECT_EQ(summary.steps[0].name, "pick");
  EXPECT_EQ(summary.steps[0].end, summary.cycleTime);
}

TEST(Actor, AMoveThatCannotBeMadeFailsTheRun) {
  Simulation simulation(sceneFromText(kCellWithoutProgram));
  Actor& arm = simulation.actor("arm");
  const std::array moves{MoveStep{.to = PoseSpec{{9, 0, 1}}}};
  arm.start({"move"}, actions::move(arm, moves));
  const Summary summary = simulation.run();
  ASSERT_TRUE(summary.failure);
  EXPECT_EQ(summary.failure->cause, Cause::OutOfReach);
  EXPECT_THROW(simulation.actor("other"), InputError);
}

}  // namespace
}  // namespace workcell
