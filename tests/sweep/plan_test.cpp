#include "sweep/plan.hpp"

#include "core/text.hpp"
#include "support/errors.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

using testing::ElementsAre;

class SweepPlans : public testing::Test {
 protected:
  SweepPlan plan(std::vector<std::string> variations, std::optional<int> repeats = {}) const {
    return SweepPlan({"cell.yaml", file, {}, std::move(variations), repeats});
  }

  std::vector<std::string> settingsOf(const std::string& variation) const {
    return plan({variation}).prepare(0).settings;
  }

  std::string errorOf(const std::string& variation) const {
    return inputErrorOf([&] { plan({variation}); });
  }

  ScratchFolder folder;
  Path file = folder.write("cell.yaml", R"(format: 1
seed: 7
robots:
  arm: {model: ur3, xyz: [0, 0, 1]}
objects:
  table: {box: [1, 1, 0.1], xyz: [3, 0, 0]}
  cube1: {box: [50 mm, 50 mm, 50 mm], xyz: [1, 0, 25 mm], mass: 2, friction: 0.5}
  cube2: {sphere: 0.1, xyz: [2, 0, 0.1], mass: {choose: [4]}}
programs:
  arm:
    - wait: 0.5
    - move_j: {joints: [0, -1, 1, 0, 0, 0], speed: 50%}
)");
};

TEST_F(SweepPlans, AGridRunsLikeNestedLoopsWithTheSameSeedsAtEachPoint) {
  const SweepPlan grid = plan({"objects.cube1.mass=1,500 g", "objects.cube1.xyz.1=-10mm:20mm:4"}, 2);
  ASSERT_EQ(grid.identity().runs, 16);
  EXPECT_THAT(grid.prepare(0).values, ElementsAre("1", "-0.01"));
  EXPECT_THAT(grid.prepare(3).values, ElementsAre("1", "0"));
  EXPECT_THAT(grid.prepare(14).values, ElementsAre("0.5", "0.02"));
  EXPECT_EQ(grid.prepare(14).seed, 7);
  EXPECT_EQ(grid.prepare(15).seed, 8);
  EXPECT_EQ(plan({"seed=3,4"}).prepare(1).seed, 4);
  EXPECT_THAT(plan({"objects.cube1.xyz=[1,0,1],[1,1,1]"}).prepare(1).values, ElementsAre("[1,1,1]"));
}

TEST_F(SweepPlans, DrawsFollowTheirLawsAndAreIndependent) {
  constexpr int kDraws = 2000;
  const SweepPlan draws = plan({"objects.cube1.mass=uniform(1,3)", "objects.cube2.mass=normal(10,2)"}, kDraws);
  Vec2 mean = Vec2::Zero();
  Vec2 variance = Vec2::Zero();
  double covariance = 0;
  for (int run = 0; run < kDraws; ++run) {
    const std::vector<std::string> values = draws.prepare(run).values;
    const Vec2 offset(parseNumber(values[0]).value() - 2, parseNumber(values[1]).value() - 10);
    ASSERT_LE(std::abs(offset.x()), 1);
    mean += offset / kDraws;
    variance += offset.cwiseAbs2() / kDraws;
    covariance += offset.prod() / kDraws;
  }
  // Each bound is four standard errors.
  EXPECT_NEAR(mean.x(), 0, 0.052);
  EXPECT_NEAR(mean.y(), 0, 0.18);
  EXPECT_NEAR(variance.x(), 1.0 / 3, 0.027);
  EXPECT_NEAR(variance.y(), 4, 0.51);
  EXPECT_NEAR(covariance, 0, 0.104);
}

TEST_F(SweepPlans, RelativeChangesStartFromWrittenDrawnAndDefaultValues) {
  EXPECT_THAT(settingsOf("objects.cube1.xyz.2+=5mm"), ElementsAre("objects.cube1.xyz.2=0.03 m"));
  EXPECT_THAT(settingsOf("objects.cube1.rpy.2+=0.5"), ElementsAre("objects.cube1.rpy.2=0.5 rad"));
  EXPECT_THAT(settingsOf("objects.*.mass*=1.5"), ElementsAre("objects.cube1.mass=3", "objects.cube2.mass=6"));
  EXPECT_THAT(settingsOf("objects.cube*.friction*=50%"),
              ElementsAre("objects.cube1.friction=0.25", "objects.cube2.friction=0.4"));
  EXPECT_THAT(settingsOf("physics.step*=2"), ElementsAre("physics.step=0.002"));
  EXPECT_THAT(settingsOf("programs.arm.*.move_j.speed*=0.5"), ElementsAre("programs.arm.1.move_j.speed=25%"));
  EXPECT_THAT(settingsOf("programs.arm.0.wait.seconds*=2"), ElementsAre("programs.arm.0.wait.seconds=1"));
  EXPECT_THAT(settingsOf("objects.*.mass=1"), ElementsAre("objects.cube1.mass=1", "objects.cube2.mass=1"));
  EXPECT_EQ(settingsOf("objects.cube1.box.*=0.1").size(), 3);
  EXPECT_THAT(plan({"objects.cube1.mass*=1.5"}).prepare(0).values, ElementsAre("3"));
}

TEST_F(SweepPlans, MistakesAreRefusedBeforeAnyRun) {
  EXPECT_THAT(errorOf("objects.cube1.mas=1,2"), HasSubstr("did you mean 'mass'"));
  EXPECT_THAT(errorOf("objects.cube1.mass"), HasSubstr("write PATH=SPEC"));
  EXPECT_THAT(errorOf("objects.cube1.mass=1,,2"), HasSubstr("a value is missing"));
  EXPECT_THAT(errorOf("objects.cube1.mass=1:2"), HasSubstr("low:high:count"));
  EXPECT_THAT(errorOf("objects.cube1.mass=unifrom(1,2)"), HasSubstr("did you mean 'uniform'"));
  EXPECT_THAT(errorOf("objects.cube1.xyz.0+=uniform(-5,5mm)"), HasSubstr("a unit, or neither"));
  EXPECT_THAT(errorOf("objects.cube1.xyz.0+=5 deg"), HasSubstr("--vary objects.cube1.xyz.0"));
  EXPECT_THAT(errorOf("objects.table.mass*=2"), HasSubstr("no number at"));
  EXPECT_THAT(errorOf("objects.book*.mass=2"), HasSubstr("matches no value"));
  EXPECT_THAT(inputErrorOf([&] { plan({"objects.cube1.mass=1:2:2000"}, 2000); }), HasSubstr("the limit is"));
}

TEST(PassRate, ItsIntervalIsWilsons) {
  // With no failure in n runs, the lower end is n / (n + z²).
  EXPECT_NEAR(passRateInterval(100, 100).low, 100 / (100 + 3.841459), 1e-6);
  // At each end p, the observed rate lies z standard errors from p.
  const Interval likely = passRateInterval(81, 263);
  for (const double p : {likely.low, likely.high}) {
    EXPECT_NEAR(std::abs(81.0 / 263 - p) / std::sqrt(p * (1 - p) / 263), 1.959964, 1e-6);
  }
}

}  // namespace
}  // namespace workcell
