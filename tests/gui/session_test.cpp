#include <gmock/gmock.h>
#include <atomic>
#include <thread>
#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/clipboard.hpp"
#include "gui/editor/placing.hpp"
#include "gui/editor/starters.hpp"
#include "gui/editor/tool_snap.hpp"
#include "gui/editor/typed_angles.hpp"
#include "gui/editor/yaml_lines.hpp"
#include "gui/panels/program_rows.hpp"
#include "gui/phrases.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

using testing::HasSubstr;

/// The editor's actions, without a window.
class Editing : public testing::Test {
 protected:
  Editing() { setenv("XDG_CONFIG_HOME", folder.path().c_str(), 1); }
  ~Editing() override { session.stopEditing(); }

  void open(const std::string& text) {
    session.open(folder.write("cell.yaml", text));
    settle();
    while (!session.editor && session.error.empty()) {
      std::this_thread::yield();
      session.collect();
    }
    ASSERT_EQ(session.error, "");
    ASSERT_FALSE(session.editor->text.problem()) << session.editor->text.problem()->what();
  }

  void settle() {
    while (session.finishFrame()) {
    }
  }

  std::string text() {
    settle();
    EXPECT_EQ(session.editor->refusal + session.error, "");
    return session.editor->text.text();
  }

  ScratchFolder folder;
  Session session{{}, [] {}};
};

TEST_F(Editing, EveryKindOfStepAndDeviceCanBeAdded) {
  open(R"(robots:
  arm: {model: ur3, tool: vacuum}
  rover: {model: librarian, xyz: [0, 2, 0], drive: {lidar: {}}}
  writer: {model: ur3, tool: pen, xyz: [0, -2, 0]}
objects:
  block: {box: [0.05, 0.05, 0.05], xyz: [0.3, 0, 0.025], mass: 0.1}
devices:
  eye: {type: camera, xyz: [0.3, 0, 1], rpy: [180 deg, 0, 0]}
routines:
  rest: {steps: [wait: 1]}
duration: 0.01
)");
  const auto expectAdded = [&](const std::string& kind, const std::string& written) {
    EXPECT_THAT(text(), HasSubstr(written)) << kind;
    session.editor->refusal.clear();
    session.editor->text.undo();
    settle();
  };
  for (const Declared& kind : declaredAt({}, {"programs", "arm", "0"})->record->fields) {
    if (kind.key == "play") continue;  // it asks for a file
    session.choose({});
    session.document->selection.choose(kind.key == "drive" || kind.key == "dock" ? "rover"
                                       : kind.key == "draw"                      ? "writer"
                                                                                 : "arm");
    addStep(session, kind);
    settle();
    for (const StepEntry& step : session.editor->steps())
      EXPECT_TRUE(std::isupper(stepPhrase(*session.editor->text.root().at(step.path)).text.at(0))) << kind.key;
    expectAdded(kind.key, "- " + kind.key);
  }
  const DeclaredRecord& devices = *declaredScene().record->find("devices")->item->record;
  for (const Declared& kind : devices.fields) {
    addEntry(session, "devices", "new", starterOfKind(devices, kind, {}, false));
    expectAdded(kind.key, "new: {type: " + kind.key);
  }
}

TEST_F(Editing, BareAnglesAreDegreesInFieldsButLengthsStayMetres) {
  open(
      "robots:\n  arm: {model: scara, rpy: [0, 0, 1.5708]}\nprograms:\n  arm:\n    - move_j: {joints: [0, 0, 0, 0]}\n");
  const YamlPath yaw{"robots", "arm", "rpy", "2"};
  const YamlNode& root = session.editor->text.root();
  EXPECT_EQ(anglesInDegrees(*session.document, root, yaw, *root.at(yaw)).text, "90°");
  changeField(session, yaw, "45");
  changeField(session, {"programs", "arm", "0", "move_j", "joints"}, "10, 0.5 rad, 0.05, -30°");
  EXPECT_THAT(text(), HasSubstr("rpy: [0, 0, 45 deg]"));
  EXPECT_THAT(text(), HasSubstr("joints: [10 deg, 0.5 rad, 0.05, -30 deg]"));
}

TEST_F(Editing, NewThingsLandOnTheSurfaceThatIsLookedAt) {
  open("objects:\n  bench: {box: [1, 1, 0.8], xyz: [6, -4, 0.4]}\n");
  session.document->camera = Camera{.target = {6.2, -4.1, 0.8}, .distance = 6};
  addEntry(session, "objects", "block", parseYamlValue("{box: [0.1, 0.1, 0.1], mass: 1}"));
  EXPECT_THAT(text(), HasSubstr("mass: 1, xyz: [6.2, -4.1, 0.85]}"));
  addEntry(session, "objects", "other", parseYamlValue("{box: [1, 1, 0.8]}"));
  settle();
  const Vec3 at = session.document->scene->findObject("other")->X_WO.p;
  EXPECT_NEAR(at.z(), 0.4, 1e-9) << "a bench does not belong on a bench";
  EXPECT_THAT((at - Vec3(6, -4, 0.4)).lpNorm<Eigen::Infinity>(), testing::AllOf(testing::Gt(1), testing::Lt(1.6)));
}

TEST_F(Editing, WhatIsPastedKeepsItsFramesItsFilesAndItsPlaceInTheProgram) {
  folder.write("wedge.obj", "v 0 0 0\nv .3 0 0\nv 0 .3 0\nv 0 0 .3\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
  open(R"(robots:
  arm: {model: ur3}
objects:
  wedge: {mesh: wedge.obj, xyz: [1, 0, 0]}
  tag: {sphere: 0.02, frame: wedge, xyz: [0, 0, 0.3]}
programs:
  arm:
    - wait: 0.1
    - wait: 0.2
)");
  session.choose({"programs", "arm", "0"});
  copyChosen(session);
  session.choose({"programs", "arm", "1"});
  paste(session, session.clipboard);
  EXPECT_THAT(text(), testing::EndsWith("- wait: 0.2\n    - wait: 0.1\n"));

  session.document->selection.add("wedge");
  session.document->selection.add("tag");
  copyChosen(session);
  createFolder(folder / "elsewhere");
  session.editor->text.saveAs(folder / "elsewhere/cell.yaml");
  paste(session, session.clipboard);
  EXPECT_THAT(text(), testing::AllOf(HasSubstr("wedge2: {mesh: ../wedge.obj"),
                                     HasSubstr("tag2: {sphere: 0.02, frame: wedge2, xyz: [0, 0, 0.3]}")));
  paste(session, "not a scene");
  EXPECT_THAT(session.editor->refusal, HasSubstr("clipboard"));
}

TEST_F(Editing, AGoalInTheTcpsFrameIsAtTheToolOfItsStep) {
  open(R"(robots:
  arm: {model: ur3, tools: {left: {model: vacuum, xyz: [0.05, 0, 0]}, right: {model: vacuum, xyz: [-0.05, 0, 0]}}}
programs:
  arm:
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.01]}, tool: right}
)");
  const Document& document = *session.document;
  const std::string frame = frameInStep(document, *session.editor, {"programs", "arm", "0", "move_l"}, "arm/tcp");
  const auto at = [&](const std::string& name) {
    return framePose(document, *session.editor, Moment(document.recording, 0), name).value().p;
  };
  EXPECT_NEAR((at(frame) - at("arm/tcp")).norm(), 0.1, 1e-5);
}

TEST_F(Editing, AToolSnapsToTheMiddleOfAPartInLineWithItsEdges) {
  open("objects:\n  block: {box: [0.1, 0.06, 0.08], xyz: [1, 0, 0.04], rpy: [0, 0, 20 deg], mass: 1}\n");
  const Recording& recording = session.document->recording;
  const Pick corner{1, {1.03, 0.02, 0.08}, Vec3::UnitZ()};
  for (const bool fingers : {false, true}) {
    const Pose tool = toolPoseOn(corner, recording, Moment(recording, 0), rotationFromRpy({3, 0.1, 0}), fingers);
    EXPECT_LT(poseError(tool, poseFromXyzRpy({1, 0, fingers ? 0.06 : 0.08}, {kPi, 0, 20 * kDegree})).norm(), 1e-6);
  }
}

TEST_F(Editing, AJoggedRobotGoesWhereAnEditPutsIt) {
  open("robots:\n  arm: {model: ur3, xyz: [1, 0, 0]}\n");
  session.document->jogging = true;
  session.document->update(0);
  changeField(session, {"robots", "arm", "xyz", "0"}, "3");
  settle();
  EXPECT_NEAR(session.document->jog.value().bodyPose(0).p.x(), 3, 1e-5);
}

TEST_F(Editing, AQuestionAboutASceneGoesWhenAnotherIsOpened) {
  open("objects:\n  bench: {box: [1, 1, 1]}\n  tag: {sphere: 0.02, frame: bench, xyz: [0, 0, 1]}\n");
  const std::vector<YamlPath> bench{YamlPath{"objects", "bench"}};
  deleteEntries(session, bench);
  ASSERT_TRUE(session.question);
  session.open(folder.write("other.yaml", "objects:\n  bench: {box: [2, 2, 1]}\n"));
  settle();
  while (!session.loading().empty()) session.collect();
  EXPECT_FALSE(session.question);
}

TEST_F(Editing, AFileThatChangesWhileItLoadsIsRunAsItNowIs) {
  std::atomic<bool> loaded = false;
  Session own({}, [&] { loaded = true; });
  own.open(folder.write("cell.yaml", "name: Old\nduration: 0.01\n"));
  own.finishFrame();
  while (!loaded) std::this_thread::yield();
  folder.write("cell.yaml", "name: New\nduration: 0.01\n");
  own.collect();
  own.finishFrame();
  ASSERT_TRUE(own.document) << own.error;
  EXPECT_EQ(own.document->scene->name, "New");
}

TEST(ProgramList, StepsOfALoopAreAheadAgainInEachRound) {
  const ProgramRows written = writtenRows(parseYaml(R"(programs:
  arm:
    - repeat:
        times: 2
        steps:
          - wait: 1
          - wait: 1
          - set: done
)",
                                                    ""));
  Document document;
  Summary& summary = document.recording.summary;
  for (const int round : {0, 1}) {
    const double start = 2 * round;
    summary.rounds.push_back({{"arm", 3, "repeat", start, start + 2}, round, 2});
    summary.steps.push_back({"arm", 6, "wait", start, start + 1});
    summary.steps.push_back({"arm", 7, "wait", start + 1, start + 2});
    summary.steps.push_back({"arm", 8, "set", start + 2, start + 2});
  }
  const auto startsAt = [&](double time) {
    document.playback.time = time;
    const ProgramRows timed = withTimes(written, document);
    std::vector<double> starts;
    for (const ProgramRow& row : timed.at({false, "arm"})) starts.push_back(row.span == nullptr ? -1 : row.span->start);
    return starts;
  };
  EXPECT_THAT(startsAt(0.5), testing::ElementsAre(0, 0, 1, 2));
  EXPECT_THAT(startsAt(2.5), testing::ElementsAre(2, 2, 3, 4));
  EXPECT_THAT(startsAt(4), testing::ElementsAre(2, 2, 3, 4));
}

TEST(Phrases, SayWhatAStepDoes) {
  for (const auto& [step, words] : std::vector<std::pair<std::string, std::string>>{
           {"{move_l: {to: {frame: block, xyz: [0, 0, 0.16]}}}", "Line to block|160 mm up"},
           {"{move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.2]}, tool: load}}", "Line 200 mm back|with load"},
           {"{move_j: {joints: [0, -90 deg]}}", "Joint move to|0, -90°"},
           {"{pick: {any: billet*}}", "Pick any billet*|"},
           {"{wait_for: {signal: clear, value: false}}", "Wait for clear|= false"},
           {"release", "Release|"}}) {
    const Phrase phrase = stepPhrase(parseYaml(step, ""));
    EXPECT_EQ(phrase.text + '|' + phrase.note, words);
  }
}

TEST(YamlLines, AreColouredAndIndented) {
  std::string kinds;
  for (const YamlToken& token : yamlTokens("  - box: {size: 5 mm, color: \"#f00\", frame: a/b} # it's red"))
    kinds += trim(token.text).empty() ? "" : std::string(1, "pknqcs"[static_cast<int>(token.kind)]);
  EXPECT_EQ(kinds, "skssksnsksqskspsc");
  EXPECT_EQ(indentAfter("objects:  # all"), 2);
  EXPECT_EQ(indentAfter("    - wait: 1"), 4);
  EXPECT_EQ(indentAfter("    - for:"), 8);
  EXPECT_EQ(indentAfter("  a: {box: [1, 1, 1],"), 4);
}

}  // namespace
}  // namespace workcell
