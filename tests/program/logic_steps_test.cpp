#include "support/errors.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

/// Steps are on line 5 for `left`, and on line 6 for `right`.
SceneRun runPair(const std::string& left, const std::string& right, std::vector<std::string> settings = {}) {
  return runScene(fmt::format(R"(robots:
  left: {{model: ur3}}
  right: {{model: ur3, xyz: [2, 0, 0]}}
programs:
  left: [{}]
  right: [{}]
)",
                              left, right),
                  std::move(settings));
}

std::vector<StepSpan> spansOf(const SceneRun& run, const std::string& robot, const std::string& name) {
  std::vector<StepSpan> spans = run.summary.steps;
  std::erase_if(spans, [&](const StepSpan& span) { return span.robot != robot || span.name != name; });
  return spans;
}

TEST(Programs, RunAtOnceAndEndWithTheLongest) {
  const SceneRun run = runPair("wait: 0.2, wait: 100 ms", "wait: 0.25");
  EXPECT_THAT(run, Passes());
  EXPECT_NEAR(run.summary.cycleTime, 0.3, 1e-9);
  EXPECT_NEAR(spansOf(run, "left", "wait").at(1).start, 0.2, 1e-9);
  EXPECT_EQ(spansOf(run, "right", "wait").at(0).line, 6);
}

TEST(Programs, OneRobotMovesOnlyOnceTheOtherHasSignalled) {
  const std::string turn = "move_j: {joints: [1, -90 deg, -90 deg, -90 deg, 90 deg, -90 deg], duration: 1}";
  const SceneRun run =
      runPair("wait_for: {signal: turn, value: 2}, " + turn, "set: turn, " + turn + ", set: {signal: turn, value: 2}");
  EXPECT_THAT(run, Passes());
  EXPECT_NEAR(spansOf(run, "left", "move_j").at(0).start, spansOf(run, "right", "move_j").at(0).end, 0.0011);
  EXPECT_EQ(run["signals/turn"][50], 1);
  EXPECT_LT((run.vector("left/tcp/", 100) - run.vector("left/tcp/", 0)).norm(), 1e-9);
  EXPECT_LT((run.vector("right/tcp/") - run.vector("left/tcp/") - Vec3(2, 0, 0)).norm(), 1e-6);
}

TEST(Programs, RepeatsNest) {
  const SceneRun run = runPair("repeat: {times: 3, steps: [wait: 0.1, repeat: {times: 2, steps: [wait: 0.01]}]}",
                               "repeat: {times: 0, steps: [wait: 9]}");
  EXPECT_NEAR(run.summary.cycleTime, 0.36, 1e-9);
  EXPECT_EQ(spansOf(run, "left", "wait").size(), 9);
}

TEST(Programs, AnEndlessOneServesUntilTheOthersEnd) {
  const std::string endless = "repeat: {steps: [wait: 0.07]}";
  EXPECT_NEAR(runPair(endless, "wait: 0.5").summary.simTime, 0.5, 1e-9);
  EXPECT_NEAR(runPair(endless, endless, {"duration=0.2"}).summary.simTime, 0.2, 1e-9);
  EXPECT_THAT(inputErrorOf([&] { runPair(endless, endless); }), HasSubstr("repeats for ever"));
}

TEST(Programs, ThatCanNeverEndFail) {
  const SceneRun stuck = runPair("wait_for: a, set: b", "wait: 0.1, wait_for: b, set: a");
  EXPECT_THAT(stuck, FailsWith("never ends", 5, "'left' waits for 'a', 'right' waits for 'b'"));
  EXPECT_NEAR(stuck.summary.simTime, 0.1, 0.0011);
  EXPECT_THAT(runPair("wait: 1, set: a", "wait_for: {signal: a, timeout: 0.2}"), FailsWith("never ends", 6, "0.2 s"));
  EXPECT_THAT(runPair("wait: 1", "repeat: {steps: [set: a]}"), FailsWith("never ends", 6, "without taking any time"));
}

}  // namespace
}  // namespace workcell
