#include "core/encoding.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/edit/scene_document.hpp"
#include "scene_file/number_text.hpp"
#include "support/errors.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

constexpr const char* kUsedEverywhere = R"(robots:
  arm: {model: ur3, tool: robotiq-2f85}  # the arm
objects:
  crate1: {box: [0.1, 0.1, 0.1], frame: arm/base_link, xyz: [0.5, 0, 0.05], mass: 1}
programs:
  arm:
    - pick: crate1
    - repeat: {times: 2, steps: [{move: {to: {frame: {choose: [crate1, world]}}}}, {set: crate1}]}
allow: [[arm/tool0, "crate*"]]
expect:
  - {signal: crate1/z, between: [0, 1]}
)";

SceneDocument::Edit setting(const std::string& text) {
  return [text](YamlText& scene) { setField(scene, parseSetting(text, {text})); };
}

std::string withSetting(const std::string& text, const std::string& given) {
  YamlText scene(text, "f");
  setting(given)(scene);
  return scene.text();
}

TEST(SceneEdits, CreateWhatIsMissingAndSpellOutBareValues) {
  EXPECT_EQ(withSetting("format: 1\n", "objects.ball.sphere=1"), "format: 1\nobjects:\n  ball: {sphere: 1}\n");
  EXPECT_EQ(withSetting("objects: {a: {sphere: 1}}", "objects.a.rpy.2=9°"),
            "objects: {a: {sphere: 1, rpy: [0, 0, 9°]}}");
  EXPECT_EQ(withSetting("robots:\n  a: ur3  # it\n", "robots.a.tool=pen"),
            "robots:\n  a: {model: ur3, tool: pen}  # it\n");
  EXPECT_EQ(withSetting("programs:\n  a:\n  - release\n", "programs.a.0.release.width=1"),
            "programs:\n  a:\n  - release: {width: 1}\n");
  EXPECT_EQ(withSetting("", "programs.a.0=wait: 1"), "programs:\n  a:\n    - wait: 1\n");
}

TEST(SceneEdits, WriteNumbersInTheUnitsThatWereTyped) {
  EXPECT_EQ(numberText(0.0625, Dimension::Length, "55mm"), "62.5mm");
  EXPECT_EQ(numberText(kPi / 4, Dimension::Angle, "90°"), "45°");
  EXPECT_EQ(numberText(kPi / 4, Dimension::Angle, "0"), "45 deg");
  EXPECT_EQ(numberText(kPi / 4, Dimension::Angle, "1.5"), "0.785398");
  EXPECT_EQ(numberText(kPi / 2, Dimension::Angle, "pi/2"), "pi/2");
  EXPECT_EQ(numberText(0.25, Dimension::Share, "50%"), "25%");
  EXPECT_EQ(numberText(0.02, Dimension::Length, "1e1 mm"), "20 mm");
  EXPECT_EQ(numberText(-1e-9, Dimension::Length, "2 cm"), "0 cm");

  YamlText scene("objects: {a: {xyz: [1.50, {choose: [0, 10 cm]}, {normal: [1, 0.1]}]}}", "f");
  setNumbers(scene, {"objects", "a", "xyz"}, std::array{1.5, 0.6, 2.05}, std::array{1.5, 0.1, 1.05});
  EXPECT_EQ(scene.text(), "objects: {a: {xyz: [1.50, {choose: [0.5, 60 cm]}, {normal: [2, 0.1]}]}}");
}

TEST(SceneEdits, RenameFollowsFramesSignalsProgramsAndPatterns) {
  YamlText scene(kUsedEverywhere, "f");
  renameEverywhere(scene, "arm", "left");
  renameEverywhere(scene, "crate1", "tote");
  EXPECT_EQ(scene.text(), R"(robots:
  left: {model: ur3, tool: robotiq-2f85}  # the arm
objects:
  tote: {box: [0.1, 0.1, 0.1], frame: left/base_link, xyz: [0.5, 0, 0.05], mass: 1}
programs:
  left:
    - pick: tote
    - repeat: {times: 2, steps: [{move: {to: {frame: {choose: [tote, world]}}}}, {set: crate1}]}
allow: [[left/tool0, "crate*"], [left/tool0, "tote"]]
expect:
  - {signal: tote/z, between: [0, 1]}
)");
  EXPECT_THAT(inputErrorOf([&] { renameEverywhere(scene, "tote", "left"); }), HasSubstr("'left' is taken"));
  EXPECT_THAT(inputErrorOf([&] { renameEverywhere(scene, "tote", "a/b"); }), HasSubstr("cannot be a name"));
}

TEST(SceneEdits, RenameFollowsNumberedCopiesButNotOtherEntries) {
  YamlText scene("objects: {a: {}, a_1: {frame: a_0}}\nallow: [[a_*, a_1]]\n", "f");
  renameEverywhere(scene, "a", "b");
  EXPECT_EQ(scene.text(), "objects: {b: {}, a_1: {frame: b_0}}\nallow: [[b_*, a_1]]\n");
}

TEST(SceneEdits, FindAndRemoveUses) {
  YamlText scene(kUsedEverywhere, "f");
  std::vector<int> lines;
  for (const Use& use : usesOf(scene.root(), "crate1")) lines.push_back(use.line);
  EXPECT_THAT(lines, testing::ElementsAre(7, 8, 11));
  EXPECT_EQ(duplicateNamed(scene, "crate1"), "crate2");
  removeWithUses(scene, "crate1");
  EXPECT_EQ(flowText(scene.at({"programs", "arm"})), "[{repeat: {times: 2, steps: [{set: crate1}]}}]");
  EXPECT_EQ(flowText(scene.at({"expect"})), "[]");
  EXPECT_EQ(scene.at({"objects"}).items.size(), 1);
}

TEST(SceneDocument, KeepsTheEncodingTheMarkAndEachLineEnd) {
  const std::string before = "# Maß\r\nname: a\nseed: 1\r\n\r\nobjects:\r\n  b: {sphere: 1}";
  const std::string edited = "# Maß\r\nname: é\nseed: 1\r\n\r\nobjects:\r\n  b: {sphere: 1}\r\n  c: {sphere: 2}";
  const ScratchFolder folder;
  for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32BE", "WINDOWS-1252"}) {
    const std::string mark = encoding[0] == 'U' ? "\xef\xbb\xbf" : "";
    const Path file = folder.write("cell.yaml", convertEncoding(mark + before, "UTF-8", encoding).value());
    SceneDocument document = SceneDocument::open(file);
    document.apply("Name", setting("name=é"));
    document.apply("Add", setting("objects.c.sphere=2"));
    document.save();
    EXPECT_EQ(convertEncoding(readBytes(file), encoding), mark + edited) << encoding;
    document.apply("Name", setting("name=机"));
    EXPECT_THAT(decodeText(document.bytes()), AllOf(HasSubstr("name: 机"), HasSubstr("Maß")));
  }
}

TEST(SceneDocument, RefusesAnEditThatMakesTheSceneInvalid) {
  SceneDocument document = SceneDocument::unsaved(kUsedEverywhere, "cell.yaml");
  EXPECT_THAT(inputErrorOf([&] { document.apply("Set", setting("objects.crate1.mass=-1")); }), HasSubstr("at least"));
  EXPECT_FALSE(document.modified());
  EXPECT_EQ(document.undoLabel(), "");
}

TEST(SceneDocument, TakesHalfTypedTextAndKeepsTheLastValidScene) {
  SceneDocument document = SceneDocument::unsaved("name: a\n", "cell.yaml");
  document.replaceText("Typing", "name: b\n");
  document.replaceText("Typing", "name: b\nsed: 1\n", true);
  EXPECT_EQ(document.problem().value().where().line, 2);
  EXPECT_EQ(document.scene()->name, "b");
  document.undo();
  EXPECT_EQ(document.text(), "name: a\n");
  EXPECT_FALSE(document.problem());
}

TEST(SceneDocument, SaveAsKeepsRelativePathsWorkingThroughUndo) {
  const ScratchFolder folder;
  createFolder(folder / "far" / "away");
  folder.write("wedge.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
  const std::string text = "objects:\n  a: {mesh: wedge.obj}  # mine\n  b: {asset: crate}\n";
  SceneDocument document = SceneDocument::open(folder.write("cell.yaml", text));
  document.apply("Seed", setting("seed=2"));
  document.saveAs(folder / "far" / "away" / "copy.yaml");
  const std::string moved = "objects:\n  a: {mesh: ../../wedge.obj}  # mine\n  b: {asset: crate}\n";
  EXPECT_EQ(readBytes(document.file()), moved + "seed: 2\n");
  EXPECT_EQ(readBytes(folder / "cell.yaml"), text);
  document.undo();
  EXPECT_EQ(document.text(), moved);
  EXPECT_FALSE(document.problem());
}

TEST(SceneDocument, SeesAChangeOnDiskAndStaysWholeWhenASaveFails) {
  const ScratchFolder folder;
  SceneDocument document = SceneDocument::open(folder.write("cell.yaml", "seed: 1\n"));
  EXPECT_FALSE(document.changedOnDisk());
  folder.write("cell.yaml", "seed: 2\n");
  EXPECT_TRUE(document.changedOnDisk());
  document.reload();
  EXPECT_EQ(document.scene()->seed, 2);
  EXPECT_FALSE(document.modified());
  document.undo();
  EXPECT_THAT(inputErrorOf([&] { document.saveAs(folder / "missing" / "cell.yaml"); }), HasSubstr("cannot write"));
  EXPECT_TRUE(document.modified());
  EXPECT_EQ(document.file(), folder / "cell.yaml");
}

}  // namespace
}  // namespace workcell
