#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "core/text.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;
using Numbers = std::vector<double>;

nlohmann::json calculate(const std::string& line, int status = 0) {
  const ProcessResult result = runWorkcell(words(line + " --json"));
  EXPECT_EQ(result.status, status) << result.err;
  return nlohmann::json::parse(result.out);
}

std::string commaList(const nlohmann::json& numbers) {
  const std::string text = numbers.dump();
  return text.substr(1, text.size() - 2);
}

TEST(Calculator, InfoListsIndependentJointsWithNullForNoLimit) {
  const auto arm = calculate("info librarian");
  EXPECT_EQ(arm["tip"], "tool0");
  EXPECT_EQ(arm["ik"], "closed-form");
  EXPECT_EQ(arm["joints"][5]["type"], "continuous");
  EXPECT_TRUE(arm["joints"][5]["lower"].is_null());
  const auto gripper = calculate("info robotiq-2f85");
  EXPECT_EQ(gripper["joints"].size(), 1);
  EXPECT_EQ(gripper["ik"], "numeric");
}

TEST(Calculator, IkWithoutRpyLeavesTheRotationToAnArmWithFewJoints) {
  const ScratchFolder folder;
  const std::string arm =
      folder.write("arm.dh.yaml", "format: 1\ndh: standard\nlinks: [{d: 0.3, alpha: 90 deg}, {a: 0.3}, {a: 0.3}]\n")
          .string();
  const auto found = calculate("ik " + arm + " --xyz=0.3,0.2,0.4");
  ASSERT_EQ(found["solutions"].size(), 4);
  EXPECT_THAT(calculate("fk " + arm + " --q=" + commaList(found["solutions"][0]["q"]))["position"].get<Numbers>(),
              Pointwise(DoubleNear(1e-6), {0.3, 0.2, 0.4}));
  calculate("ik " + arm + " --xyz=0.3,0.2,0.4 --rpy=0,0,0", 1);
  EXPECT_NEAR(calculate("ik " + arm + " --xyz=1,0,0.3", 1)["closest"]["position_error"].get<double>(), 0.4, 1e-3);
}

TEST(Calculator, FkTakesUnitsAndNamesAndNeverClamps) {
  const auto listed = calculate("fk irb1600 --q=0,150deg,-pi/2,0,0,0 --tip link5");
  EXPECT_THAT(listed["position"].get<Numbers>(), Pointwise(DoubleNear(1e-3), {0.8, 0.0, -0.639}));
  EXPECT_THAT(listed["warnings"][0].get<std::string>(), HasSubstr("'joint2'"));
  EXPECT_EQ(calculate("fk irb1600 --q=joint3=-pi/2,joint2=150° --tip link5"), listed);
}

TEST(Calculator, IkTakesAQuaternionInRosOrder) {
  const auto byAngles = calculate("ik ur20 --xyz=1,0.3,0.5 --rpy=0,90deg,0");
  const auto byQuaternion = calculate("ik ur20 --xyz=1,0.3,0.5 --quat=0,0.70711,0,0.70711");
  EXPECT_THAT(byQuaternion["solutions"][0]["q"].get<Numbers>(),
              Pointwise(DoubleNear(1e-9), byAngles["solutions"][0]["q"].get<Numbers>()));
}

TEST(Calculator, IkInvertsFk) {
  const auto pose = calculate("fk kr210 --q=-0.65,0.45,-0.36,0.95,0.79,0.49");
  const auto found = calculate("ik kr210 --xyz=" + commaList(pose["position"]) + " --rpy=" + commaList(pose["rpy"]));
  EXPECT_THAT(found["solutions"][0]["q"].get<Numbers>(),
              Pointwise(DoubleNear(1e-9), {-0.65, 0.45, -0.36, 0.95, 0.79, 0.49}));
}

TEST(Calculator, IkFailsWithTheDistanceOutOfReach) {
  const auto found = calculate("ik irb1600 --xyz=2,0,0.4865 --rpy=0,90deg,0", 1);
  EXPECT_TRUE(found["solutions"].empty());
  EXPECT_NEAR(found["closest"]["position_error"].get<double>(), 2 - 1.515, 1e-4);
}

TEST(Calculator, DynamicsTermsSumToTheTorquesAndTorquesGiveTheAccelerations) {
  const std::string q = " ur20 --q=0.3,-1.1,1.4,-0.7,0.9,0.2";
  const std::string state = q + " --qd=0,0,2,0,0,0 --wrench=0,0,-100,5,0,0";
  const auto J = calculate("fk" + q)["jacobian"].get<std::vector<Numbers>>();
  const auto terms = calculate("dynamics" + state + " --qdd=0,3,0,0,0,0");
  for (int i = 0; i < 6; ++i) {
    const double sum =
        3 * terms["M"][i][1].get<double>() + 2 * terms["C"][i][2].get<double>() + terms["g"][i].get<double>();
    EXPECT_NEAR(terms["tau"][i].get<double>(), sum - (-100 * J[2][i] + 5 * J[3][i]), 1e-9);
  }
  const auto forward = calculate("dynamics" + state + " --tau=" + commaList(terms["tau"]));
  EXPECT_THAT(forward["qdd"].get<Numbers>(), Pointwise(DoubleNear(1e-8), {0, 3, 0, 0, 0, 0}));
}

TEST(Calculator, WorkspaceWritesAPictureOrPoints) {
  const ScratchFolder folder;
  EXPECT_NEAR(calculate("workspace irb1600 --out " + (folder / "a.svg").string())["reach"].get<double>(), 1.515, 1e-4);
  EXPECT_THAT(readText(folder / "a.svg"), HasSubstr("reach 1.515 m"));
  calculate("workspace irb1600 --out " + (folder / "a.csv").string());
  EXPECT_EQ(words(readText(folder / "a.csv")).size(), 20001);
}

TEST(Calculator, BadInputNamesTheFlagAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"fk ur20 --q=1,2", "--q: expected 6 values"},
      {"fk ur20 --q=elbo=1", "did you mean 'elbow'"},
      {"fk ur20 --q=elbow=1,elbow=2", "given twice"},
      {"fk ur20 --q=elbow=1,2", "needs a name"},
      {"fk ur20 --q=elbow=3mm", "--q:"},
      {"fk ur20 --q=elbow=nan", "--q:"},
      {"info ur20 --tip tool", "did you mean 'tool0'"},
      {"info ur20 --arg name", "NAME:=VALUE"},
      {"ik ur20 --xyz=1,0 --rpy=0,0,0", "--xyz: expected 3 values"},
      {"ik ur20 --xyz=1,0,0 --rpy=0,0,0 --seed=-1", "--seed:"},
      {"ik ur20 --xyz=1,0,0 --rpy=0,0,0 --quat=0,0,0,1", "not both"},
      {"ik ur20 --xyz=1,0,0 --quat=0,0,0,0", "--quat:"},
      {"dynamics ur20 --q=elbow=0 --qdd=elbow=0 --tau=elbow=0", "not both"},
      {"workspace ur20 --out reach.png", ".svg"}};
  for (const auto& [line, message] : cases) {
    const ProcessResult result = runWorkcell(words(line));
    EXPECT_EQ(result.status, 2) << line;
    EXPECT_THAT(result.err, HasSubstr(message)) << line;
    EXPECT_EQ(result.out, "") << line;
  }
}

}  // namespace
}  // namespace workcell
