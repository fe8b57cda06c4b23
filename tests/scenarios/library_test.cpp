#include "support/errors.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

TEST(Library, ShelvesThreeBooksAndFetchesOne) {
  const Scene scene = builtinScene("library-shelving");
  EXPECT_GE(std::ranges::count_if(scene.objects, [](const ObjectSpec& it) { return it.body.mass.has_value(); }), 300);
  EXPECT_THAT(SceneRun(scene, 1), Passes());
}

/// The librarian takes a paperback from a stand, to put it in the middle of a row of five.
const std::string kRowOfBooks = R"(physics: {step: 2 ms}
robots:
  robot: {model: librarian, rpy: [0, 0, 90 deg], limits: {tool_acceleration: 2}}
objects:
  case: {asset: bookcase, xyz: [1.16, 0, 0]}
  row: {asset: book, mass: 1, frame: case, xyz: [-0.075, 0.2, 0.8], copies: {count: [1, 5], pitch: [0, 0.045, 0], skip: 2}}
  book: {asset: book, size: [0.108, 0.025, 0.175], mass: 0.47, frame: case, xyz: [-0.096, -0.2, 0.8]}
programs:
  robot:
    - pick: {object: book, from: side}
    - place: {at: &home {frame: case, xyz: [-0.096, 0.29, 0.8], rpy: [0, 0, 0]}, from: side, gap: 46 mm, width: 32 mm}
expect:
  - {object: book, at: *home}
  - {object: "row*", stays_within: 0.1 mm}
)";

TEST(Library, TheRangeSensorMeasuresTheGap) {
  EXPECT_THAT(runScene(kRowOfBooks), Passes());
  // Two pitches less one book
  EXPECT_THAT(runScene(kRowOfBooks, {"programs.robot.1.place.gap=60mm"}), FailsWith("no room", 11, "a gap of 54 mm"));
  EXPECT_THAT(runScene(kRowOfBooks, {"objects.row.copies.skip=[]"}), FailsWith("no room", 11, "'row_2' is in the way"));
}

/// The arm reaches out between a driven wheel and a caster, where the base stands least firmly.
TEST(Library, AnOverloadedRobotTipsOverAtFullReach) {
  const std::string scene = R"(physics: {step: 2 ms}
robots:
  robot: {model: librarian, rpy: [0, 0, 45 deg], limits: {tool_acceleration: 0.5}}
objects:
  stand: {box: [0.1, 0.3, 0.7], xyz: [1, 0, 0.35]}
  load: {box: [0.1, 0.05, 0.1], xyz: [1, 0, 0.75], mass: 1}
programs:
  robot:
    - pick: {object: load, from: side, force: 150, grasp: {xyz: [0, 0, 0], rpy: [0, 90 deg, 0]}}
    - move_l: {to: {xyz: [1.85, 0, 0.9], rpy: [0, 90 deg, 0]}, speed: 0.4}
)";
  EXPECT_THAT(runScene(scene), Passes());
  EXPECT_THAT(runScene(scene, {"objects.load.mass=6"}), FailsWith("tipped over", 10, "on 2 of its 4 wheels"));
}

TEST(Copies, AreNumberedAlongXThenYAndColouredByTheSeed) {
  const std::string text = R"(objects:
  tile: {box: [0.1, 0.1, 0.1], xyz: [1, 0, 0], copies: {count: [3, 20], pitch: [0.2, 0.5, 0], skip: 1, colors: ["#ff0000", "#0000ff"]}}
)";
  const Scene scene = sceneFromText(text);
  EXPECT_EQ(scene.objects.size(), 59);
  EXPECT_EQ(scene.findObject("tile_1"), nullptr);
  EXPECT_LT((scene.findObject("tile_5")->X_WO.p - Vec3(1.4, 0.5, 0)).norm(), 1e-12);
  const auto reds = [](const Scene& it) {
    std::vector<float> all;
    for (const ObjectSpec& object : it.objects) all.push_back(object.body.visuals[0].material->color.r);
    return all;
  };
  EXPECT_EQ(reds(scene), reds(sceneFromText(text)));
  EXPECT_NE(reds(scene), reds(sceneFromText(text, {"seed=1"})));
  EXPECT_THAT(inputErrorOf([&] { sceneFromText(text, {"objects.tile.copies.count=[10000, 10000]"}); }),
              HasSubstr("the limit is 10000 objects"));
}

TEST(Copies, StaysWithinSeesOneFall) {
  EXPECT_THAT(runScene(R"(duration: 0.3
objects:
  tile: {box: [0.1, 0.1, 0.1], xyz: [0, 0, 0.05], mass: 1, copies: {count: [1, 1, 2], pitch: [0, 0, 0.11]}}
expect:
  - {object: "tile*", stays_within: 5 mm}
)"),
              FailsWith("expectation", 5, "10.0 mm"));
}

}  // namespace
}  // namespace workcell
