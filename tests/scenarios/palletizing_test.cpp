#include "support/scenes.hpp"

namespace workcell {
namespace {

TEST(Palletizing, StacksThreeInterlockedLayersWithSheetsBetween) {
  const Scene scene = builtinScene("palletizing");
  EXPECT_LT(std::ranges::count(scene.text, '\n'), 60);
  const SceneRun run(scene, 1);
  ASSERT_THAT(run, Passes());
  std::map<long, int> cartonsAt;
  int sheetsOnPallet = 0;
  for (const auto& [name, pose] : run.summary.objects) {
    if (name.starts_with("cartons-")) ++cartonsAt[std::lround(1000 * pose.p.z())];
    if (name.starts_with("sheet") && pose.p.y() > 0.9) ++sheetsOnPallet;
  }
  EXPECT_EQ(cartonsAt, (std::map<long, int>{{254, 8}, {477, 8}, {700, 8}}));
  EXPECT_EQ(sheetsOnPallet, 2);
}

}  // namespace
}  // namespace workcell
