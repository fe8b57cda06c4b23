#include <future>

#include "record/recording_file.hpp"
#include "support/corpus.hpp"
#include "support/made_meshes.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

class ConcaveParts : public testing::Test {
 protected:
  std::string meshFile(const Triangles& triangles) const {
    return folder.write("part.obj", objOfTriangles(triangles)).string();
  }

  SceneRun moveWith(const std::string& tool, const Triangles& part) const {
    return runScene(fmt::format(R"(robots:
  arm: {{model: ur20, xyz: [0, 0, 0.5], tool: {}}}
objects:
  table: {{box: [0.6, 1.2, 0.5], xyz: [1, 0, 0.25]}}
  part: {{mesh: '{}', xyz: [1, 0.3, 0.5], mass: 0.1}}
programs:
  arm:
    - pick: part
    - place: {{at: {{xyz: [1, -0.3, 0.5]}}}}
expect: [{{object: part, at: {{xyz: [1, -0.3, 0.5]}}, within: 2 mm}}]
)",
                                tool, meshFile(part)));
  }

  std::string ringOverPost() const {
    return fmt::format(R"(duration: 0.5
objects:
  post: {{cylinder: {{radius: 0.01, length: 0.05}}, xyz: [0, 0, 0.025]}}
  ring: {{mesh: '{}', xyz: [0.002, 0, 0.051], mass: 0.05}}
)",
                       meshFile(ringTriangles(0.015, 0.03, 0.01)));
  }

  ScratchFolder folder;
};

TEST_F(ConcaveParts, ACupTakesARingBesideItsHole) {
  EXPECT_THAT(moveWith("{model: vacuum, diameter: 25 mm}", ringTriangles(0.02, 0.055, 0.01)), Passes());
}

TEST_F(ConcaveParts, ACupHasNoGraspOfARimThatIsTooNarrow) {
  EXPECT_THAT(moveWith("{model: vacuum, diameter: 25 mm}", ringTriangles(0.04, 0.055, 0.01)),
              FailsWith("no grasp", 8, "no grasp that fits"));
}

TEST_F(ConcaveParts, FingersTakeAToteThatIsTooWideByItsWall) {
  EXPECT_THAT(moveWith("robotiq-2f85", boxTriangles(toteBoxes({0.14, 0.12, 0.05}, 0.005))), Passes());
}

TEST_F(ConcaveParts, FingersTakeAnAngleWhereItHasMaterial) {
  const Triangles angle =
      boxTriangles({{Vec3::Zero(), Vec3(0.12, 0.02, 0.03)}, {Vec3::Zero(), Vec3(0.02, 0.12, 0.03)}});
  EXPECT_THAT(moveWith("robotiq-2f85", angle), Passes());
}

TEST_F(ConcaveParts, AHullFillsTheHollowsOfAnObjectOrARobot) {
  EXPECT_NEAR(runScene(ringOverPost()).last("ring/z"), 0, 1e-4);
  EXPECT_NEAR(runScene(ringOverPost(), {"objects.ring.collision=hull"}).last("ring/z"), 0.05, 1e-4);

  const std::string tray = (dataFolder() / "tests/cases/contact/models/tray").string();
  const std::string cube = "duration: 0.5\nobjects:\n  cube: {box: [0.04, 0.04, 0.04], xyz: [0, 0, 0.15], mass: 0.1}\n";
  for (const auto& [entry, key] : {std::pair{fmt::format("  it: {{mesh: '{}.stl'}}", tray), "objects"},
                                   {fmt::format("robots: {{it: {{model: '{}.urdf'}}}}", tray), "robots"}}) {
    EXPECT_NEAR(runScene(cube + entry).last("cube/z"), 0.04, 1e-4);
    EXPECT_NEAR(runScene(cube + entry, {fmt::format("{}.it.collision=hull", key)}).last("cube/z"), 0.12, 1e-4);
  }
}

TEST_F(ConcaveParts, AMeshThatNeedsTooManyPiecesIsWarnedOf) {
  EXPECT_THAT(sceneFromText(ringOverPost()).warnings, testing::IsEmpty());
  std::vector<Vec2> bowl;
  for (int i = 0; i <= 16; ++i) bowl.emplace_back(0.1 * Vec2(std::sin(i * kPi / 32), -std::cos(i * kPi / 32)));
  for (int i = 16; i >= 0; --i) bowl.emplace_back(0.95 * bowl[i]);
  const std::string text =
      fmt::format("objects: {{bowl: {{mesh: '{}', mass: 1}}}}", meshFile(turnedTriangles(bowl, 64)));
  EXPECT_THAT(sceneFromText(text).warnings, testing::Contains(testing::ContainsRegex("part.obj by [0-9.]+ mm")));
  EXPECT_THAT(sceneFromText(text, {"objects.bowl.collision=hull"}).warnings, testing::IsEmpty());
}

TEST_F(ConcaveParts, RunsAreTheSameWhateverStateTheCacheIsIn) {
  const Path scene = folder.write("scene.yaml", ringOverPost());
  const auto logOfRun = [&](const Path& cache, const std::string& out) {
    const ProcessResult result = runProcess(
        {"/usr/bin/env", "XDG_CACHE_HOME=" + cache.string(), workcellProgram(), "run", scene, "--out", folder / out});
    EXPECT_EQ(result.status, 0) << result.err;
    return readBytes(folder / out / "log.csv");
  };
  const Path cache = folder / "cache";
  auto other = std::async(std::launch::async, logOfRun, cache, "other");
  const std::string first = logOfRun(cache, "first");
  EXPECT_EQ(other.get(), first);
  const std::vector<Path> entries{std::filesystem::directory_iterator(cache / "workcell/pieces"), {}};
  ASSERT_EQ(entries.size(), 1);
  const std::string entry = readBytes(entries[0]);

  const auto written = std::filesystem::last_write_time(entries[0]);
  EXPECT_EQ(logOfRun(cache, "warm"), first);
  EXPECT_EQ(std::filesystem::last_write_time(entries[0]), written) << "it was worked out again";

  std::string flipped = entry;
  flipped[60] ^= 1;
  for (const std::string& damage : {flipped, entry.substr(0, entry.size() / 2), std::string()}) {
    writeFile(entries[0], damage);
    EXPECT_EQ(logOfRun(cache, "damaged"), first);
    EXPECT_EQ(readBytes(entries[0]), entry);
  }
  EXPECT_EQ(logOfRun(scene, "unwritable"), first);  // a file, so no folder can be made in it

  const Recording recording = readRecording(folder / "warm");
  const auto& drawn = std::get<MeshShape>(recording.bodies().back().collisions.at(0).shape);
  EXPECT_GT(drawn.mesh->surfaces.size(), 16) << "the recording holds the pieces";
}

}  // namespace

TEST_F(Corpus, TheWristOfAUr5PassesWithinTheHullOfItsForearm) {
  const std::string text =
      fmt::format(R"(robots:
  arm: {{model: '{}', xyz: [0, 0, 1], start: [1.57, -1.57, 0, -1.57, -1.57, 3.14]}}
programs:
  arm:
    - move: {{joints: [-0.420, -1.770, -2.051, 0.655, 0.218, 0.030], clearance: 0}}
)",
                  (folder / "example-robot-data/robots/ur_description/urdf/ur5_robot.urdf").string());
  EXPECT_THAT(runScene(text), Passes());
  EXPECT_THAT(runScene(text, {"robots.arm.collision=hull"}), testing::Not(Passes()));
}

}  // namespace workcell
