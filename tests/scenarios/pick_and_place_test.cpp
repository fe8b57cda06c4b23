#include "support/process.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

TEST(PickAndPlaceScene, SetsTheBlockOnTheDeckWithoutSlipOrLag) {
  const SceneRun run(builtinScene("pick-and-place"));
  ASSERT_THAT(run, Passes());
  EXPECT_THAT(run.summary.warnings, testing::IsEmpty());
  EXPECT_LT((run.vector("block/") - Vec3(0, 1.25, 0.366 + 0.0375)).norm(), 0.001);
  EXPECT_LT(run.summary.robots[0].slip, 2e-4);
  EXPECT_LT(run.summary.robots[0].trackingError, 1e-4);
  EXPECT_LT((run.vector("arm/tcp/") - run.vector("arm/tcp/", 0)).norm(), 1e-4);
  EXPECT_NEAR(run.last("husky/base/y"), 1.25, 1e-5);
}

TEST(PickAndPlaceScene, DropsASlipperyBlock) {
  EXPECT_THAT(SceneRun(builtinScene("pick-and-place", {{"objects.block.friction=0.03"}})),
              FailsWith("part lost", testing::Gt(0), "'block'"));
}

TEST(PickAndPlaceScene, GivesTheSameLogByteForByte) {
  const ScratchFolder folder;
  for (const char* out : {"a", "b"}) ASSERT_EQ(runWorkcell({"run", "pick-and-place", "--out", folder / out}).status, 0);
  const std::string log = readBytes(folder / "a/log.csv");
  EXPECT_GT(std::ranges::count(log, '\n'), 300);
  EXPECT_TRUE(log == readBytes(folder / "b/log.csv"));
}

}  // namespace
}  // namespace workcell
