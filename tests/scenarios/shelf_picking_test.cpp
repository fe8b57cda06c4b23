#include <set>

#include "support/scenes.hpp"

namespace workcell {
namespace {

TEST(ShelfPickingScene, EmptiesEachOfTheNineCellsIntoTheBin) {
  for (const double y : {0.9, 0.0, -0.9}) {
    for (const double z : {0.911, 1.681, 2.445}) {
      const std::string cell = fmt::format("objects.target.xyz=[2.6, {}, {}]", y, z);
      const SceneRun run(builtinScene("shelf-picking", {{cell}}));
      EXPECT_THAT(run, Passes()) << cell;
      EXPECT_LT((run.vector("target/") - Vec3(0, 2.5, 0)).cwiseAbs().maxCoeff(), 0.46) << cell;
    }
  }
}

TEST(ShelfPickingScene, TheSeedChoosesTheCell) {
  const auto cellOf = [](int seed) {
    const Vec3 p = builtinScene("shelf-picking", {.seed = seed}).findObject("target")->X_WO.p;
    return std::pair(p.y(), p.z());
  };
  std::set<std::pair<double, double>> cells;
  for (int seed = 0; seed < 50; ++seed) cells.insert(cellOf(seed));
  EXPECT_EQ(cells.size(), 9);
  EXPECT_EQ(cellOf(7), cellOf(7));
}

TEST(ShelfPickingScene, PlansTheSameWayEveryTime) {
  const Scene scene = builtinScene("shelf-picking", {.seed = 3});
  const SceneRun first(scene);
  const SceneRun second(scene);
  ASSERT_EQ(first.times, second.times);
  EXPECT_TRUE(first["target/x"] == second["target/x"]);
}

}  // namespace
}  // namespace workcell
