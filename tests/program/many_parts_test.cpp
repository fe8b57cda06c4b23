#include "support/errors.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

/// Three cubes in a row on the floor, and their poses as a pattern. The expectation is on line 5.
SceneRun expectingOfRow(const std::string& expectation, std::vector<std::string> settings = {}) {
  return runScene(R"(duration: 0.2
objects: {cube: {box: [0.1, 0.1, 0.1], mass: 1, xyz: [0, 0, 0.05], copies: {count: 3, pitch: [0.2, 0, 0]}},
          bin: {box: [0.25, 0.25, 0.25], xyz: [0, 5, 0.05], copies: {count: 2, pitch: [1, 0, 0]}}}
patterns: {row: {xyz: [0.4, 0, 0.05], rpy: [0, 0, 0], count: 3, pitch: [-0.2, 0, 0]}}
expect: [)" + expectation +
                      "]",
                  std::move(settings));
}

TEST(Fills, NeedsAPartOfItsOwnAtEachPose) {
  const std::string fills = "{object: cube*, fills: row}";
  EXPECT_THAT(expectingOfRow(fills), Passes());
  EXPECT_THAT(expectingOfRow(fills, {"patterns.row.count=2"}), Passes());
  EXPECT_THAT(expectingOfRow(fills, {"patterns.row.count=4"}), FailsWith("expectation", 5, "3 for its 4 poses"));
  EXPECT_THAT(expectingOfRow(fills, {"patterns.row.pitch.0=-0.199"}), FailsWith("expectation", 5, "pose 2"));
  EXPECT_THAT(expectingOfRow(fills, {"patterns.row.rpy.2=5 deg"}), FailsWith("expectation", 5, "turned"));
  EXPECT_THAT(expectingOfRow(fills, {"patterns.row.pitch.0=0.1 mm"}), FailsWith("expectation", 5, "fills row"));
}

TEST(Stars, HoldEachMatchToTheExpectation) {
  EXPECT_THAT(expectingOfRow("{object: cube*, resting_on: floor}"), Passes());
  EXPECT_THAT(expectingOfRow("{object: cube*, at: {xyz: [0, 0, 0.05]}, within: 0.3}"),
              FailsWith("expectation", 5, "worst: cube_2"));
  EXPECT_THAT(expectingOfRow("{object: cube*, inside: bin*}"), FailsWith("expectation", 5, "inside"));
  EXPECT_THAT(expectingOfRow("{signal: cube*/z, between: [49 mm, 51 mm]}"), Passes());
  EXPECT_THAT(expectingOfRow("{signal: cube*/x, between: [-0.1, 0.3]}"), FailsWith("expectation", 5, "cube_2/x"));
  EXPECT_THAT(inputErrorOf([] { expectingOfRow("{object: cueb*, resting_on: floor}"); }), HasSubstr("named like"));
}

TEST(MixedFeeds, MakeEachKindAndTheSensorTellsWhich) {
  const SceneRun run = runScene(R"(
devices:
  feed: {type: source, xyz: [0, 0, 2], count: 12, interval: 0.7,
         parts: [{box: [0.1, 0.1, 0.1], mass: 1}, {sphere: 0.05, mass: 1}]}
  eye: {type: part_sensor, xyz: [0, 0, 1.5]}
  out: {type: sink, xyz: [0, 0, 0.5]}
programs:
  eye:
    - for:
        in: 12
        steps: [wait_for: eye/present, set: {signal: balls, value: signal(balls) + signal(eye/kind)},
                wait_for: {signal: eye/present, value: false}]
expect: [{signal: balls, between: [2, 10], at_end: true}, {object: feed-12, at: {xyz: [0, 0, 1.35]}, within: 1 cm}])");
  EXPECT_THAT(run, Passes());
}

TEST(PickAny, TakesAStackApartFromTheTopAndLeavesWhatItHasPlaced) {
  const std::string text = R"(robots: {arm: {model: irb1600, tool: vacuum}}
objects:
  bench: {box: [0.6, 1.4, 0.4], xyz: [0.9, 0, 0.2]}
  step: {box: [0.5, 0.3, 0.2], xyz: [0.9, 0.4, 0.5]}
  tile: {box: [0.1, 0.1, 0.03], mass: 0.2, xyz: [0.9, -0.3, 0.415], copies: {count: [1, 1, 3], pitch: [0, 0, 0.03]}}
patterns: {row: {xyz: [0.75, 0.4, 0.615], rpy: [0, 0, 30 deg], count: 3, pitch: [0.15, 0, 0]}}
programs: {arm: [for: {each: slot, in: row, steps: [pick: {any: tile*}, place: {at: {frame: slot}}]}]}
expect: [{object: tile*, fills: row}, {object: tile_2, at: {frame: row/0}}, {object: tile_0, at: {frame: row/2}}])";
  EXPECT_THAT(runScene(text), Passes());
  EXPECT_THAT(runScene(text, {"objects.tile.copies.count.2=1", "expect=[]"}), FailsWith("missing part", 7, "is left"));
}

}  // namespace
}  // namespace workcell
