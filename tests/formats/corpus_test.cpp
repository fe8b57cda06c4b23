#include "support/corpus.hpp"

#include <nlohmann/json.hpp>

#include "kinematics/forward.hpp"
#include "loading.hpp"

namespace workcell {
namespace {

VecX byJointName(const Robot& robot, const nlohmann::json& values) {
  EXPECT_EQ(values.size(), robot.dof());
  VecX vector(robot.dof());
  for (int i = 0; i < robot.dof(); ++i) vector[i] = values.at(robot.joint(i).name);
  return vector;
}

void expectReferenceState(const Robot& robot, const nlohmann::json& tip, const nlohmann::json& state) {
  const VecX q = byJointName(robot, state["q"]);
  if (state.contains("position")) {
    const Pose X = linkPose(robot, q, robot.link(tip.get<std::string>()));
    for (int row = 0; row < 3; ++row) {
      EXPECT_NEAR(X.p[row], state["position"][row], 1e-9);
      for (int column = 0; column < 3; ++column) EXPECT_NEAR(X.R(row, column), state["rotation"][row][column], 1e-9);
    }
  }
  if (state.contains("tau")) {
    const VecX tau = torquesOf(robot, q, byJointName(robot, state["qd"]), byJointName(robot, state["qdd"]));
    EXPECT_LT((tau - byJointName(robot, state["tau"])).cwiseAbs().maxCoeff(), 1e-6);
  } else {
    EXPECT_TRUE(robot.description().estimated)
        << "the reference has no torques where inertias are missing or impossible";
  }
}

}  // namespace

TEST_F(Corpus, PosesAndTorquesMatchKdl) {
  const auto references = nlohmann::json::parse(readText(folder / "reference.json"));
  for (size_t i = 0; i < entries.size(); ++i) {
    SCOPED_TRACE(entries[i].file);
    const Robot robot(loadRobot(entries[i].file, {.args = entries[i].args}));
    EXPECT_THAT(warningsOf(robot.description()), AllOf(Not(HasSubstr("unreadable")), Not(HasSubstr("cannot find"))));
    for (const auto& state : references[i]["cases"]) expectReferenceState(robot, references[i]["tip"], state);
  }
}

TEST_F(Corpus, XacroExpandsToTheSameRobotAsRos) {
  const std::string placeholder = "/CORPUS_ROOT";
  for (const CorpusEntry& entry : entries) {
    if (!hasEnding(entry.file, ".xacro")) continue;
    SCOPED_TRACE(entry.file);
    std::string text = readText(folder / "_expanded" / (entry.robot + ".urdf"));
    for (size_t at = 0; (at = text.find(placeholder, at)) != std::string::npos;) {
      text.replace(at, placeholder.size(), folder.string());
    }
    expectSameRobot(loadRobot(entry.file, {.args = entry.args}),
                    loadText("ros.urdf", text, {.packagePaths = {folder}}));
  }
}

TEST_F(Corpus, AnExportLoadsFromElsewhereAsTheSameRobot) {
  for (const CorpusEntry& entry : entries) {
    SCOPED_TRACE(entry.file);
    const LoadOptions options{.args = entry.args};
    expectSameRobot(loadRobot(entry.file, options), loadText("exported.urdf", exportUrdf(entry.file, options)));
  }
}

}  // namespace workcell
