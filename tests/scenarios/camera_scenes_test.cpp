#include "support/scenes.hpp"

namespace workcell {
namespace {

TEST(CameraPick, TheWristCameraFindsTheRedBlockAmongOthers) {
  for (const int seed : {0, 1, 2}) {
    const SceneRun run(builtinScene("camera-pick", {.seed = seed}));
    EXPECT_THAT(run, Passes()) << seed;
    EXPECT_THAT(run.last("eye/error"), testing::AllOf(testing::Gt(0), testing::Lt(0.001))) << seed;
  }
}

TEST(BinPicking, TheBinIsEmptiedWithALookBeforeEachPick) {
  const SceneRun run(builtinScene("bin-picking"));
  EXPECT_THAT(run, Passes());
  EXPECT_EQ(std::ranges::count(run.summary.steps, "locate", &StepSpan::name), 15);
}

}  // namespace
}  // namespace workcell
