#include "support/errors.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

/// A device's program needs no robot. Its steps are on line 5, and its routines on line 3.
std::string logicScene(const std::string& steps, const std::string& routines = "") {
  return fmt::format(R"(params: {{n: 3, tick: 10 ms, zero: n - 3}}
devices: {{plc: {{type: beam}}, left: {{type: sink}}}}
routines: {{{}}}
programs:
  plc: [{}]
patterns: {{grid: {{count: [2, n], pitch: [1, 1, 0]}}}}
objects: {{box: {{box: [1, 1, 1], xyz: [9, 0, 0], copies: {{count: 4, pitch: [2, 0, 0]}}}}}}
)",
                     routines, steps);
}

double sumAfter(const std::string& steps, const std::string& routines = "") {
  const SceneRun run = runScene(logicScene(steps, routines));
  EXPECT_THAT(run, Passes());
  return run.last("signals/sum");
}

std::string adding(const std::string& term) { return "set: {signal: sum, value: signal(sum) + " + term + "}"; }

std::string logicError(const std::string& steps, const std::string& routines = "") {
  return inputErrorOf([&] { checkCellBuilds(sceneFromText(logicScene(steps, routines))); });
}

TEST(Language, ForGoesThroughCountsListsPatternsAndObjects) {
  EXPECT_EQ(sumAfter("for: {each: k, in: n + 2, steps: [" + adding("k") + "]}"), 10);
  EXPECT_EQ(sumAfter("for: {each: k, index: i, in: [5, 2 * n, 7], steps: [" + adding("k * i") + "]}"), 20);
  EXPECT_EQ(sumAfter("for: {each: k, in: [4], steps: [" + adding("k") + "]}"), 4);
  EXPECT_EQ(sumAfter("for: {in: grid, steps: [" + adding("1") + "]}"), 6);
  EXPECT_EQ(sumAfter("for: {in: box*, steps: [" + adding("1") + "]}"), 4);
  EXPECT_EQ(sumAfter("for: {each: i, in: 4, steps: [for: {in: i, steps: [" + adding("mod(i, 2)") + "]}]}"), 4);
  EXPECT_EQ(sumAfter("set: {signal: sum, value: 2}, for: {in: signal(sum), steps: [" + adding("10") + "]}"), 22);
}

TEST(Language, BranchesAndLoopsReadSignalsAsTheyStand) {
  const std::string either = ", then: [" + adding("1") + "], else: [" + adding("10") + "]}";
  EXPECT_EQ(sumAfter("if: {signal: sum" + either + ", if: {signal: sum" + either), 11);
  EXPECT_EQ(sumAfter("if: {signal: sum, value: false" + either + ", if: {signal: sum, value: n" + either), 11);
  EXPECT_EQ(sumAfter("if: {test: zero != 0, then: [wait: 1 / zero], else: [" + adding("5") + "]}"), 5);
  EXPECT_EQ(sumAfter("repeat: {until: signal(sum) >= 7, steps: [" + adding("n") + "]}"), 9);
  EXPECT_EQ(sumAfter("repeat: {until: signal(sum) == 0, steps: [" + adding("1") + "]}"), 0);
  EXPECT_EQ(sumAfter("repeat: {times: n, until: signal(sum) > 9, steps: [" + adding("1") + "]}"), 3);
}

TEST(Language, RoutinesTakeNumbersAndNamesAndMayRecurse) {
  const std::string routines =
      "down: {args: [k, total], steps: [if: {test: k > 0, then: [wait: k * tick, set: {signal: "
      "total, value: signal(total) + k}, call: {routine: down, with: {k: k - 1, total: total}}]}]}";
  const SceneRun run = runScene(logicScene("call: {routine: down, with: {k: n + 1, total: sum}}", routines));
  EXPECT_EQ(run.last("signals/sum"), 10);
  EXPECT_NEAR(run.summary.cycleTime, 0.1, 1e-9);
  EXPECT_EQ(sumAfter("call: {routine: look, with: {it: left}}",
                     "look: {args: it, steps: [" + adding("signal(it/count) + 1") + "]}"),
            1);
}

TEST(Language, MistakesAreFoundOnLoadingAtTheirLine) {
  const auto at = [](int line, const char* words) {
    return testing::AllOf(HasSubstr(fmt::format("scene.yaml:{}:", line)), HasSubstr(words));
  };
  EXPECT_THAT(logicError("wait: tik"), at(5, "did you mean 'tick'"));
  EXPECT_THAT(logicError("if: {test: zero, then: [wait: tik]}"), at(5, "unknown name 'tik'"));
  EXPECT_THAT(logicError("wait: 1", "unused: {args: [t], steps: [wait: t + u]}"), at(3, "unknown name 'u'"));
  EXPECT_THAT(logicError("for: {each: i, in: 2, steps: [call: r]}", "r: {steps: [wait: i]}"),
              at(3, "unknown name 'i'"));
  EXPECT_THAT(logicError("wait: signal(x) * 1 mm"), at(5, "expected a time"));
  EXPECT_THAT(logicError("for: {each: i, in: 5, steps: [wait: 1 / (4 - i)]}"), at(5, "division by zero"));
  EXPECT_THAT(logicError("for: {each: i, in: 5, steps: [wait: 2 - i]}"), at(5, "which is -1"));
  EXPECT_THAT(logicError("for: {in: gird, steps: [wait: 1]}"), at(5, "did you mean 'grid'"));
  EXPECT_THAT(logicError("for: {in: crate*, steps: [wait: 1]}"), at(5, "nothing is named like"));
  EXPECT_THAT(logicError("for: {in: n / 2, steps: [wait: 1]}"), at(5, "whole number"));
  EXPECT_THAT(logicError("for: {each: p, in: grid, steps: [wait: p]}"), at(5, "not for a number"));
  EXPECT_THAT(logicError("for: {each: min, in: 2, steps: [wait: 1]}"), at(5, "another name"));
  EXPECT_THAT(logicError("call: a", "a: {steps: [call: b]}, b: {steps: [wait: 1, call: a]}"), at(3, "without end"));
  EXPECT_THAT(logicError("call: r", "r: {args: [t], steps: [wait: t]}"), at(5, "needs 't'"));
  EXPECT_THAT(logicError("call: {routine: r, with: {t: tik}}", "r: {args: [t], steps: [wait: t]}"), at(5, "'tik'"));
  EXPECT_THAT(logicError("repeat: {until: n > 5, steps: [wait: 1]}"), at(5, "never become true"));
  EXPECT_THAT(logicError("wait: signal(left/cuont)"), at(5, "did you mean 'left/count'"));
}

TEST(Language, WhatOnlyARunCanKnowFailsItAtTheLine) {
  EXPECT_THAT(runScene(logicScene("wait: 0.1, wait: 1 / signal(x)")), FailsWith("bad value", 5, "division by zero"));
  EXPECT_THAT(runScene(logicScene("set: go, call: r", "r: {steps: [if: {signal: go, then: [call: r]}]}")),
              FailsWith("never ends", 3, "calls itself"));
  const SceneRun polling = runScene(logicScene("repeat: {until: signal(dnoe), steps: [wait: 0.5]}"));
  EXPECT_THAT(polling, FailsWith("never ends", 5, "waits for 'signal(dnoe)'"));
  EXPECT_LT(polling.summary.simTime, 3);
  EXPECT_THAT(polling.summary.warnings, testing::Contains(HasSubstr("sets the signal 'dnoe'")));
}

TEST(Language, ALoopMayPollForWhatAnotherProgramDoesLater) {
  const SceneRun run =
      runScene(logicScene("repeat: {until: signal(go), steps: [wait: 0.7]}"), {"programs.left=[{wait: 5}, {set: go}]"});
  EXPECT_THAT(run, Passes());
  EXPECT_NEAR(run.summary.cycleTime, 5.6, 1e-6);
}

TEST(Language, CheckRefusesALoopThatTakesNoTime) {
  const ScratchFolder folder;
  folder.write("cell.yaml", "duration: 1\n" + logicScene("repeat: {steps: [set: a, wait: zero]}"));
  const ProcessResult result = runWorkcell({"check", folder / "cell.yaml"});
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.err, testing::AllOf(HasSubstr("cell.yaml:6:"), HasSubstr("without taking any time")));
  const auto isTimeless = [](const std::string& signal) {
    return sceneFromText(logicScene("repeat: {until: signal(a), steps: [set: " + signal + "]}"))
        .programs[0]
        .timelessLoop.has_value();
  };
  EXPECT_TRUE(isTimeless("b"));
  EXPECT_FALSE(isTimeless("a"));
}

TEST(Params, DependOnEachOtherInAnyOrderAndCanBeSetOrDrawn) {
  const std::string text = R"(params: {top: 2 * side, side: 50 mm, off: {uniform: [side, top]}}
objects: {a: {box: [side, side, max(top, 0.15)], xyz: [off, -off, {choose: [top]}]}})";
  const Scene scene = sceneFromText(text, {"params.side=10 cm"});
  EXPECT_EQ(*scene.objects[0].body.shape.box, Vec3(0.1, 0.1, 0.2));
  const Vec3& xyz = scene.objects[0].X_WO.p;
  EXPECT_TRUE(xyz.x() > 0.1 && xyz.x() < 0.2 && xyz.y() == -xyz.x() && xyz.z() == 0.2) << xyz.transpose();
  EXPECT_THAT(inputErrorOf([&] { sceneFromText(text, {"params.sied=1"}); }), HasSubstr("did you mean 'side'"));
  EXPECT_THAT(inputErrorOf([&] { sceneFromText(text, {"params.side=top"}); }), HasSubstr("depends on itself"));
}

TEST(Patterns, CountAlongXFirstAndRepeatTheirList) {
  const Scene scene = sceneFromText(R"(
objects:
  base: {box: [1, 1, 1], xyz: [10, 0, 0], rpy: [0, 0, 90 deg]}
  marker: {sphere: 0.1, frame: pairs/7}
patterns:
  pairs: {frame: base, xyz: [1, 0, 0], rpy: [180 deg, 0, 0], count: [2, 2], pitch: [2, 3, 0],
          poses: [{}, {xyz: [0, 0.5, 0]}]})");
  // The second of the list, at the fourth point: (1 + 2, 3 - 0.5) in a frame that is turned a quarter.
  EXPECT_TRUE(scene.objects[1].X_WO.p.isApprox(Vec3(7.5, 3, 0))) << scene.objects[1].X_WO.p.transpose();
  EXPECT_NEAR(scene.objects[1].X_WO.R(2, 2), -1, 1e-12);
  EXPECT_THAT(inputErrorOf([&] { sceneFromText(scene.text, {"objects.marker.frame=pairs/8"}); }), HasSubstr("0 to 7"));
}

TEST(Blends, GoOnThroughTheRoundsOfAForAndItsSets) {
  const SceneRun run = runScene(R"(
robots: {arm: irb1600}
patterns: {way: {xyz: [0.9, -0.4, 0.6], rpy: [180 deg, 0, 180 deg], count: [1, 5], pitch: [0, 0.2, 0]}}
programs:
  arm:
    - move_j: {to: {frame: way/0}, duration: 2}
    - for:
        each: i
        in: 4
        steps:
          - move_l: {to: {frame: way/i + 1}, speed: 0.2, blend: 20 mm}
          - set: {signal: passed, value: signal(passed) + 1}
expect:
  - {signal: arm/tcp/speed, between: [0.19, 0.21], from: 2.5, to: 5.7}
  - {signal: passed, between: [2, 2], from: 4.3, to: 4.9}
  - {signal: passed, between: [4, 4], at_end: true})");
  EXPECT_THAT(run, Passes());
}

}  // namespace
}  // namespace workcell
