// What format 1 gained after the files in format-1/ were frozen: more keys, and more records in a recording.
// Every later release must pass these tests with the files in format-1b/ as they are. Add to them; never edit them.

#include <nlohmann/json.hpp>

#include "core/text.hpp"
#include "record/recording_file.hpp"
#include "scene_file/declarations.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"
#include "vision/image_file.hpp"

namespace workcell {
namespace {

Path frozenLater(const Path& name) { return dataFolder() / "tests/frozen/format-1b" / name; }

/// Each line of keys.txt is a record's title, then its keys.
TEST(Format1b, EveryKeyIsStillKnown) {
  for (const std::string& line : split(trim(readText(frozenLater("keys.txt"))), '\n')) {
    const std::vector<std::string> names = words(line);
    const auto record = std::ranges::find(declaredRecords(), names[0], &DeclaredRecord::title);
    ASSERT_NE(record, declaredRecords().end()) << names[0];
    for (size_t i = 1; i < names.size(); ++i)
      EXPECT_NE((*record)->find(names[i]), nullptr) << names[0] << '.' << names[i];
  }
}

TEST(Format1b, ItsScenesStillPass) {
  for (const std::string name : {"bin-picking", "camera-pick", "dual-gripper-tending", "palletizing", "welding"})
    EXPECT_THAT(SceneRun(loadScene(frozenLater("scenes") / (name + ".yaml")), 1), Passes()) << name;
}

TEST(Format1b, ARecordingOpensWhole) {
  const Recording saved = readRecording(frozenLater("run"));
  const Summary& summary = saved.summary;
  EXPECT_TRUE(summary.passed);
  EXPECT_EQ(saved.header().sceneText, readText(frozenLater("cell.yaml")));
  EXPECT_EQ(saved.cameras().at(0).name, "eye");
  const CameraShot& shot = saved.shots().at(0);
  EXPECT_EQ(shot.part, "block");
  const Image picture = vision::decodeJpeg(shot.jpeg).value();
  EXPECT_EQ(3 * picture.width, 4 * picture.height);
  EXPECT_FALSE(saved.marks(saved.times().size() - 1).empty());
  EXPECT_NEAR(summary.paths.at(0).length, 0.06, 1e-6);
  EXPECT_EQ(summary.sizing.at(0).drivetrain, "typical");
  EXPECT_EQ(summary.sizing[0].joints.size(), 6);
  EXPECT_FALSE(summary.stepLimits.empty());
  EXPECT_THAT(summary.estimates.at(0).figures, testing::HasSubstr("typical drive train"));
}

TEST(Format1b, AFailedRunKeepsWhereItFailedAndItsRounds) {
  const Summary summary = readRecording(frozenLater("failed-run")).summary;
  EXPECT_EQ(causeName(summary.failure.value().cause), "out of reach");
  EXPECT_LT((summary.site.point.value() - Vec3(3, 0, 0.5)).norm(), 1e-9);
  ASSERT_EQ(summary.rounds.size(), 2);
  EXPECT_EQ(summary.rounds[1].round, 1);
}

TEST(Format1b, ANewRunHasEveryFieldAndColumnOfTheOldOne) {
  const ScratchFolder folder;
  ASSERT_EQ(runWorkcell({"run", frozenLater("cell.yaml"), "--rate", "10", "--out", folder.path()}).status, 0);
  const auto columnsIn = [](const Path& run) { return split(split(readText(run / "log.csv"), '\n')[0], ','); };
  EXPECT_THAT(columnsIn(folder.path()), testing::IsSupersetOf(columnsIn(frozenLater("run"))));
  const auto fieldsIn = [](const Path& run) { return nlohmann::json::parse(readText(run / "summary.json")).flatten(); };
  const nlohmann::json now = fieldsIn(folder.path());
  const nlohmann::json old = fieldsIn(frozenLater("run"));
  for (const auto& [field, value] : old.items()) {
    // A list may have another length, so only its first item counts.
    if (field.starts_with("/warnings") || field.find_first_of("123456789") != std::string::npos) continue;
    ASSERT_TRUE(now.contains(field)) << field;
    EXPECT_STREQ(now[field].type_name(), value.type_name()) << field;
  }
}

}  // namespace
}  // namespace workcell
