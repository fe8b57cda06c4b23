#include <nlohmann/json.hpp>

#include "core/data_folder.hpp"
#include "formats/robot_file.hpp"
#include "scene_file/declarations.hpp"
#include "scene_file/scene_file.hpp"
#include "support/errors.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

class EditCommands : public testing::Test {
 protected:
  ScratchFolder folder;
  std::string file = (folder / "cell.yaml").string();
};

TEST_F(EditCommands, SetChangesOnlyWhatItIsTold) {
  folder.write("cell.yaml", "objects:  # all\r\n  a: {sphere: 5 cm}\r\n  b: {sphere: 1, frame: a, mass: 1}\r\n");
  const ProcessResult result = runWorkcell({"set", file, "objects.c.sphere=6 cm", "objects.c.color=#ff0000", "--rename",
                                            "a=c", "--remove", "objects.b.mass"});
  EXPECT_EQ(result.status, 0) << result.err;
  EXPECT_EQ(readBytes(file),
            "objects:  # all\r\n  c: {sphere: 6 cm, color: \"#ff0000\"}\r\n  b: {sphere: 1, frame: c}\r\n");
}

TEST_F(EditCommands, ARenameFollowsMountsAndTracks) {
  const auto sceneWith = [](const std::string& table) {
    return "robots:\n  arm: scara\n  " + table +
           ": {model: turntable, xyz: [2, 0, 0]}\nobjects:\n  jig: {sphere: 0.1, mount: " + table +
           "/plate}\nprograms:\n  arm:\n    - follow: {points: [[0, 0, 0], [1, 0, 0]], track: " + table + "/plate}\n";
  };
  folder.write("cell.yaml", sceneWith("table"));
  const ProcessResult result = runWorkcell({"set", file, "--rename", "table=positioner"});
  EXPECT_EQ(result.status, 0) << result.err;
  EXPECT_EQ(readBytes(file), sceneWith("positioner"));
}

TEST_F(EditCommands, SetRefusesAnInvalidResultAndLeavesTheFile) {
  const std::string text = "objects:\n  a: {sphere: 1}\n  b: {sphere: 1, frame: a}\n";
  folder.write("cell.yaml", text);
  for (const auto& [argument, cause] : {std::pair("objects.a.mas=1", "did you mean 'mass'"),
                                        {"objects.a.mass=2 mm", "expected a mass"},
                                        {"--remove=objects.a", "still used by objects.b.frame"},
                                        {"objects", "PATH=VALUE"},
                                        {"expect.0={signal: none, between: [0, 1]}", "'none'"}}) {
    const ProcessResult result = runWorkcell({"set", file, "seed=3", argument});
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.err, AllOf(HasSubstr(cause), HasSubstr("is unchanged")));
    EXPECT_EQ(readBytes(file), text);
  }
}

TEST_F(EditCommands, SetLeavesTheOldFileWholeWhenNoByteCanBeWritten) {
  folder.write("cell.yaml", "seed: 1\n");
  const std::string script = R"(trap '' XFSZ; ulimit -f 0; exec "$0" set "$1" seed=2 >/dev/null 2>&1)";
  EXPECT_EQ(runProcess({"sh", "-c", script, workcellProgram(), file}).status, 2);
  EXPECT_EQ(readBytes(file), "seed: 1\n");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
}

TEST_F(EditCommands, NewWritesASceneThatPassesAndNeverOverwritesUnasked) {
  ASSERT_EQ(runWorkcell({"new", file}).status, 0);
  EXPECT_EQ(runWorkcell({"run", file}).status, 0);
  const std::string starter = readBytes(file);
  const std::string other = builtinNames(Builtin::Scene).at(0);
  EXPECT_THAT(runWorkcell({"new", file, "--from", other}).err, HasSubstr("--force"));
  EXPECT_EQ(readBytes(file), starter);
  ASSERT_EQ(runWorkcell({"new", file, "--from", other, "--force"}).status, 0);
  EXPECT_EQ(loadScene(file).name, loadScene(*findBuiltin(Builtin::Scene, other)).name);
}

TEST_F(EditCommands, NewLaysOutAPickForEveryBuiltInArmAndForAFile) {
  std::vector<std::string> arms{(dataFolder() / "tests" / "formats" / "tables" / "ur20.dh.yaml").string()};
  for (const std::string& name : builtinNames(Builtin::Robot)) {
    const Robot robot(loadRobot(*findBuiltin(Builtin::Robot, name)));
    if (robot.description().kind == "arm" && robot.dof() >= 6) arms.push_back(name);
  }
  for (const std::string& arm : arms) {
    const ProcessResult made = runWorkcell({"new", file, "--robot", arm, "--force"});
    ASSERT_EQ(made.status, 0) << made.err;
    EXPECT_THAT(readText(file), AllOf(HasSubstr("model: " + arm), HasSubstr("pick: block"))) << made.err;
    EXPECT_EQ(runWorkcell({"run", file}).status, 0) << arm;
  }
}

TEST_F(EditCommands, NewGivesJointMovesToAnArmThatCannotPick) {
  const Path arm = folder.write("one.dh.yaml", "dh: standard\nlinks:\n  - {d: 0.3, a: 0.4, mass: 1, limits: [0, 2]}\n");
  EXPECT_THAT(runWorkcell({"new", file, "--robot", arm.string()}).err, HasSubstr("only moves its joints"));
  EXPECT_EQ(runWorkcell({"run", file}).status, 0);
}

class NewForAStranger : public EditCommands {
 protected:
  /// The robot in the scene that `new` writes, which must pass.
  RobotSpec starterFor(const std::string& model, const std::string& step) {
    const Path source = dataFolder() / "tests" / "cases" / "robots" / "models" / model;
    const ProcessResult made = runWorkcell({"new", file, "--robot", source.string(), "--force"});
    EXPECT_THAT(readText(file), HasSubstr(step)) << made.err;
    EXPECT_EQ(runWorkcell({"run", file}).status, 0) << model;
    return loadScene(file).robots.at(0);
  }
};

TEST_F(NewForAStranger, MountsTheGripperAlongTheLastAxis) {
  const RobotSpec arm = starterFor("flange_x.urdf", "pick: block");
  ASSERT_TRUE(arm.tool);
  // A body's z is its joint's axis.
  const Pose& X_BT = arm.robot->placement(arm.tcp).X_BL;
  EXPECT_NEAR(X_BT.R(2, 2), 1, 1e-6);
  EXPECT_LT(X_BT.p.head<2>().norm(), 1e-6);
}

TEST_F(NewForAStranger, KeepsItsOwnHand) { EXPECT_FALSE(starterFor("three_fingers.urdf", "pick: block").tool); }

TEST_F(NewForAStranger, DrivesABase) {
  for (const char* model : {"four_wheels.urdf", "steered_car.urdf", "ball_caster.urdf"}) {
    EXPECT_TRUE(starterFor(model, "- drive:").isWheeled());
  }
}

TEST(Schema, HasEveryFieldWithItsRange) {
  const nlohmann::json schema = nlohmann::json::parse(runWorkcell({"schema"}).out);
  for (const DeclaredRecord* record : declaredRecords()) {
    const std::string text = (record == declaredScene().record ? schema : schema["definitions"][record->title]).dump();
    for (const Declared& field : record->fields) EXPECT_THAT(text, HasSubstr('"' + field.key + '"'));
  }
  EXPECT_TRUE(schema["definitions"]["random-value"]["properties"].contains("choose"));
  const nlohmann::json& step = schema["definitions"]["physics"]["properties"]["step"];
  EXPECT_EQ(step["default"], 0.001);
  EXPECT_EQ(step["anyOf"][0]["maximum"], 0.01);
}

TEST(ReferencePage, HasEveryField) {
  const std::string page = readText(dataFolder() / "docs" / "scene-reference.md");
  for (const DeclaredRecord* record : declaredRecords()) {
    const size_t start = std::min(page.find("\n### " + record->title + '\n'), page.size());
    const std::string section = page.substr(start, page.find("\n### ", start + 1) - start);
    for (const Declared& field : record->fields) {
      EXPECT_TRUE(section.find("\n| `" + field.key + "` |") != std::string::npos)
          << record->title << '.' << field.key
          << " is missing; run: workcell schema --reference docs/scene-reference.md";
    }
  }
}

TEST(ReferencePage, StartsWithASceneThatPasses) {
  const std::string page = readText(dataFolder() / "docs" / "scene-reference.md");
  const size_t start = page.find("format: 1");
  const ScratchFolder folder;
  const Path file = folder.write("cell.yaml", page.substr(start, page.find("```", start) - start));
  EXPECT_EQ(runWorkcell({"run", file.string()}).status, 0);
}

}  // namespace
}  // namespace workcell
