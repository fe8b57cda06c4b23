#include "support/corpus.hpp"
#include "support/errors.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

/// The steps, given one a line, start on line 6.
std::string roverScene(const std::string& rover, const std::string& objects, const std::vector<std::string>& steps) {
  return fmt::format("robots:\n  rover: {{{}}}\nobjects: {{{}}}\nprograms:\n  rover:\n    - {}\n", rover, objects,
                     fmt::join(steps, "\n    - "));
}

Vec2 baseAt(const SceneRun& run, Eigen::Index row) { return {run["rover/base/x"][row], run["rover/base/y"][row]}; }
Vec2 baseAtEnd(const SceneRun& run) { return {run.last("rover/base/x"), run.last("rover/base/y")}; }

void expectToDriveASquare(const std::string& rover, double within) {
  const SceneRun run =
      runScene(roverScene(rover, "",
                          {"drive: {to: [5, 0], heading: 90 deg}", "drive: {to: [5, 5], heading: 180 deg}",
                           "drive: {to: [0, 5], heading: -90 deg}", "drive: {to: [0, 0], heading: 0}"}));
  ASSERT_THAT(run, Passes());
  double farthest = 0;
  for (Eigen::Index row = 0; row < std::ssize(run.times); ++row) {
    farthest = std::max(farthest, std::abs((baseAt(run, row) - Vec2(2.5, 2.5)).cwiseAbs().maxCoeff() - 2.5));
  }
  EXPECT_LT(farthest, within);
  EXPECT_GT(std::min(run.peak("rover/base/x"), run.peak("rover/base/y")), 4.98);
  EXPECT_LT(baseAtEnd(run).norm(), 0.01);
  EXPECT_LT(std::abs(run.last("rover/base/yaw")), kDegree);
}

TEST(Driving, TheHuskyDrivesASquare) { expectToDriveASquare("model: husky", 0.00015); }

TEST_F(Corpus, TheHuskyA200DrivesASquare) {
  const auto entry = std::ranges::find(entries, "husky_a200", &CorpusEntry::robot);
  ASSERT_NE(entry, entries.end());
  expectToDriveASquare(fmt::format("model: \"{}\", drive: {{wheels: \"*_wheel_joint\"}}", entry->file.string()), 0.005);
}

TEST(Driving, KeepsToItsLimits) {
  const SceneRun run =
      runScene(roverScene("model: husky, drive: {speed: 0.7, acceleration: 0.4}", "", {"drive: [3, 0]"}));
  ASSERT_THAT(run, Passes());
  const VecX x = run["rover/base/x"];
  const VecX speed = (x.tail(x.size() - 10) - x.head(x.size() - 10)) / 0.1;
  EXPECT_NEAR(speed.maxCoeff(), 0.68, 0.02);
  EXPECT_LT((speed.tail(speed.size() - 10) - speed.head(speed.size() - 10)).cwiseAbs().maxCoeff() / 0.1, 0.401);
  EXPECT_NEAR(run.last("rover/front_left_wheel_joint/q") * 0.1651, 3, 0.005) << "it rolls there";
}

TEST(Driving, WeakWheelsCannotFollow) {
  const SceneRun run = runScene(roverScene("model: husky, drive: {torque: 0.03}", "", {"drive: [3, 0]"}));
  EXPECT_THAT(run, FailsWith("torque limit", 6, "at its limit of 0.03 N·m"));
  EXPECT_NEAR(run.peak("rover/front_left_wheel_joint/tau"), 0.03, 1e-9);
}

const std::string kWall = "wall: {box: [0.2, 1.2, 1], xyz: [2, 0, 0.5]}";

TEST(Driving, GoesRoundAWallAndParks) {
  const SceneRun run = runScene(roverScene("model: husky", kWall, {"drive: {to: [4, 0], heading: 30 deg}"}));
  ASSERT_THAT(run, Passes());
  EXPECT_GT(run.peak("rover/base/y"), 0.6 + 0.34);
  EXPECT_LT((baseAtEnd(run) - Vec2(4, 0)).norm(), 0.01);
  EXPECT_NEAR(run.last("rover/base/yaw"), 30 * kDegree, kDegree);
}

TEST(Driving, ShuntsToAGoalJustBesideIt) {
  const SceneRun run = runScene(roverScene("model: husky", "", {"drive: {to: [0, 25 mm], heading: 0}"}));
  ASSERT_THAT(run, Passes());
  EXPECT_LT((baseAtEnd(run) - Vec2(0, 0.025)).norm(), 0.0051);
  EXPECT_LT(run.peak("rover/base/yaw"), 20 * kDegree);
}

TEST(Driving, SaysWhyThereIsNoRoute) {
  EXPECT_THAT(runScene(roverScene("model: husky", kWall, {"drive: [2, 0]"})), FailsWith("no path", 6, "touch 'wall'"));
  EXPECT_THAT(runScene(roverScene("model: husky", kWall, {"drive: {to: [4, 0], via: [[1, 0]]}"})),
              FailsWith("no path", 6, "'wall' is in the way"));
}

TEST(Driving, TheLidarFindsWhatTheMapLacks) {
  const std::string rover = "model: husky, drive: {unmapped: wall, lidar: {link: deck, xyz: [0.3, 0, 0.1]}}";
  const SceneRun run = runScene(roverScene(rover, kWall, {"drive: [4, 0]"}));
  ASSERT_THAT(run, Passes());
  EXPECT_LT(baseAt(run, 100).y(), 1e-3) << "it sets off straight";
  EXPECT_LT((baseAtEnd(run) - Vec2(4, 0)).norm(), 0.01);
  EXPECT_THAT(runScene(roverScene(rover, kWall, {"drive: [4, 0]"}), {"robots.rover.drive.lidar.xyz.2=0.8"}),
              FailsWith("collision", 6, "hit 'wall'"));
}

TEST(Driving, ADetourStillPassesTheWaypointsAhead) {
  const std::string rover = "model: husky, drive: {unmapped: wall, lidar: {link: deck, xyz: [0.3, 0, 0.1]}}";
  const SceneRun run = runScene(roverScene(rover, kWall, {"drive: {to: [0, 3], via: [[4, 0], [4, 3]]}"}));
  ASSERT_THAT(run, Passes());
  for (const Vec2& waypoint : {Vec2(4, 0), Vec2(4, 3)}) {
    double nearest = kInfinity;
    for (Eigen::Index row = 0; row < std::ssize(run.times); ++row)
      nearest = std::min(nearest, (baseAt(run, row) - waypoint).norm());
    EXPECT_LT(nearest, 0.05) << waypoint.transpose();
  }
  EXPECT_LT((baseAtEnd(run) - Vec2(0, 3)).norm(), 0.01);
}

TEST(Driving, OdometryDriftsAndDockingPutsThatRight) {
  const std::string rover = "model: librarian, drive: {localization: odometry, wheel_error: 2%, lidar: {}}";
  const std::string shelf =
      "shelf: {asset: bookcase, xyz: [5, 1, 0], rpy: [0, 0, 90 deg]}, wall: {box: [0.1, 2, 1], xyz: [6.5, 0, 0.5]}";
  const SceneRun driven = runScene(roverScene(rover, shelf, {"drive: {to: [5, 0], heading: 0}"}), {"physics.step=2ms"});
  const SceneRun docked = runScene(roverScene(rover, shelf, {"dock: {to: [5, 0], heading: 0}"}), {"physics.step=2ms"});
  ASSERT_THAT(driven, Passes());
  ASSERT_THAT(docked, Passes());
  EXPECT_GT((baseAtEnd(driven) - Vec2(5, 0)).norm(), 0.03);
  EXPECT_LT((baseAtEnd(docked) - Vec2(5, 0)).norm(), 0.01);
  EXPECT_LT(std::abs(docked.last("rover/base/yaw")), kDegree);
  EXPECT_THAT(runScene(roverScene(rover, "", {"dock: [1, 0]"})), FailsWith("lost", 6, "sees too little"));
}

TEST(Driving, RejectsWhatCannotDrive) {
  const auto errorIn = [](const std::string& rover, const std::string& step) {
    return inputErrorOf([&] { runScene(roverScene(rover, "", {step})); });
  };
  EXPECT_THAT(errorIn("model: ur3", "drive: [1, 0]"), HasSubstr("needs a robot with wheels"));
  EXPECT_THAT(errorIn("model: husky", "dock: [1, 0]"), HasSubstr("a 'lidar'"));
  EXPECT_THAT(errorIn("model: husky, drive: {wheels: left}", "wait: 0"), HasSubstr("no movable joint 'left'"));
  EXPECT_THAT(errorIn("model: husky, drive: {casters: \"*left*\"}", "wait: 0"), HasSubstr("on each side"));
  EXPECT_THAT(errorIn("model: husky, drive: {lidar: deck, unmapped: box}", "wait: 0"), HasSubstr("named 'box'"));
}

TEST(Delivery, TheBlockRidesToTheBay) {
  const SceneRun run(builtinScene("delivery"));
  EXPECT_THAT(run, Passes());
  EXPECT_NEAR(run.last("block/x"), 8.2, 0.01);
}

}  // namespace
}  // namespace workcell
