#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "core/text.hpp"
#include "identification/inertial_parameters.hpp"
#include "support/process.hpp"
#include "support/random_robot.hpp"
#include "support/robots.hpp"
#include "support/scratch_folder.hpp"
#include "support/simulated_log.hpp"

namespace workcell {
namespace {

using nlohmann::json;
using testing::HasSubstr;

constexpr std::array kDriveKeys{"friction", "damping", "rotor_inertia"};

class Identify : public testing::Test {
 protected:
  json identify(const std::string& model, const std::vector<std::string>& logs) {
    std::vector<std::string> arguments{"identify", model, "--out", folder / "drive.yaml", "--json", "--log"};
    arguments.insert(arguments.end(), logs.begin(), logs.end());
    const ProcessResult result = runWorkcell(arguments);
    EXPECT_EQ(result.status, 0) << result.err;
    return json::parse(result.out);
  }

  json identify(const Robot& truth, const SimulatedLog& log, const std::string& model = "ur20") {
    return identify(model, {folder.write("log.csv", log.text(truth))});
  }

  void expectRecovered(const json& fit, int stillJoint = -1) const {
    for (int j = 0; j < 6; ++j) {
      const Vec3 truth = SimulatedLog::drivetrainOf(ur20.joint(j));
      for (int i = 0; i < 3 && j != stillJoint; ++i)
        EXPECT_NEAR(fit["joints"][j][kDriveKeys.at(i)].get<double>() / truth[i], 1, 0.05) << j << kDriveKeys.at(i);
    }
  }

  /// The torques that `dynamics --log` gives with the fitted file, and those in the log, with a row for each joint.
  std::pair<MatX, MatX> modelledAndMeasured(const std::string& model, const Path& log) {
    const ProcessResult result = runWorkcell(
        {"dynamics", model, "--log", log, "--drivetrain", folder / "drive.yaml", "--out", folder / "torques.csv"});
    EXPECT_EQ(result.status, 0) << result.err;
    const auto lastColumns = [](const Path& file) {
      const std::vector<std::string> lines = split(trim(readText(file)), '\n');
      MatX values(6, lines.size() - 1);
      for (int row = 0; row < values.cols(); ++row) {
        const std::vector<std::string> cells = split(lines[row + 1], ',');
        for (int j = 0; j < 6; ++j) values(j, row) = std::stod(cells[cells.size() - 6 + j]);
      }
      return values;
    };
    return {lastColumns(folder / "torques.csv"), lastColumns(log)};
  }

  ScratchFolder folder;
  Robot ur20 = builtinRobot("ur20");
};

TEST(InertialRegressor, GivesTheTorqueThatABodyAdds) {
  Random random(1);
  for (int tree = 0; tree < 20; ++tree) {
    const Robot robot = randomTree(random);
    const int link = robot.bodies().back().link;
    const Inertia load = randomPose(random) * Inertia{2, Vec3::Zero(), Vec3(0.2, 0.3, 0.4).asDiagonal()};
    const std::array state{randomVector(random, robot.dof()), randomVector(random, robot.dof(), 3),
                           randomVector(random, robot.dof(), 5)};
    NewtonEulerScratch scratch(robot);
    VecX bare;
    VecX loaded;
    inverseDynamics(robot.withPayload(link, load), scratch, state[0], state[1], state[2], loaded);
    inverseDynamics(robot, scratch, state[0], state[1], state[2], bare);
    MatX Y = MatX::Zero(robot.dof(), kInertialParameters);
    addInertialRegressor(robot, scratch, robot.placement(link).body, Y);
    const InertialParameters parameters = parametersOf(robot.placement(link).X_BL * load);
    EXPECT_LT((Y.lazyProduct(parameters) - (loaded - bare)).norm(), 1e-9);
    EXPECT_LT((parametersOf(inertiaOf(parameters)) - parameters).norm(), 1e-12);
  }
}

TEST_F(Identify, RecoversADriveTrainFromANoisyLogAndInventsNothing) {
  const json fit = identify(ur20, {.jitter = 0.9, .positionNoise = 1e-4, .torqueNoise = 0.3});
  expectRecovered(fit);
  EXPECT_GT(fit["error_before"], 0.2);
  EXPECT_LT(fit["error_after"], 0.04);
  EXPECT_NEAR(fit["rows_left_out"].get<double>(), 2500, 5);
  EXPECT_TRUE(fit["payload"].is_null());
  for (const json& joint : fit["joints"]) EXPECT_TRUE(joint["coupling"].is_null() && joint["torque_offset"] == 0);
  EXPECT_TRUE(fit["warnings"].empty()) << fit["warnings"];
  EXPECT_THAT(readText(folder / "drive.svg"), HasSubstr("measured"));
}

TEST_F(Identify, FindsAPayloadAndACoupledWristAndWritesThemDown) {
  const Inertia load{7, {0.03, -0.02, 0.12}, 0.02 * Mat3::Identity()};
  const SimulatedLog log{.positionNoise = 2e-5, .torqueNoise = 0.05, .wrist = {3, 2, 0.3}};
  const json fit = identify(ur20.withPayload(ur20.link("tool0"), load), log);
  EXPECT_NEAR(fit["payload"]["mass"].get<double>(), 7, 0.1);
  for (int i = 0; i < 3; ++i) {
    EXPECT_NEAR(fit["payload"]["com"][i].get<double>(), load.com[i], 0.003);
    EXPECT_NEAR(fit["joints"][5]["coupling"][kDriveKeys.at(i)].get<double>() / log.wrist[i], 1, 0.05);
  }
  EXPECT_EQ(fit["joints"][5]["coupling"]["ratio"], 1);
  expectRecovered(fit);
  const auto [modelled, measured] = modelledAndMeasured("ur20", folder / "log.csv");
  ASSERT_EQ(modelled.cols(), measured.cols());
  EXPECT_LT((modelled - measured).norm() / measured.norm(), 0.02);
}

TEST_F(Identify, NamesAJointThatStandsStill) {
  const json fit = identify(ur20, {.positionNoise = 1e-4, .torqueNoise = 0.1, .stillJoint = 3});
  expectRecovered(fit, 3);
  EXPECT_EQ(fit["unexcited"], json({"wrist_1"}));
  EXPECT_THAT(fit["warnings"][0].get<std::string>(), HasSubstr("wrist_1: not excited"));
  EXPECT_THAT(readText(folder / "drive.yaml"), testing::Not(HasSubstr("  wrist_1:\n")));
}

TEST_F(Identify, FitsLinkMassesOnlyWhereTheyAreEstimates) {
  const auto heavier = [](const Robot& robot) {
    RobotDescription description = robot.description();
    for (const int j : {1, 2})
      description.links[robot.linkOf(j)].inertia = 1.5 * description.links[robot.linkOf(j)].inertia;
    return Robot(description);
  };
  EXPECT_TRUE(identify(heavier(ur20), {.torqueNoise = 0.1})["links"].empty());
  const json fit = identify(heavier(builtinRobot("irb1600")), {.torqueNoise = 0.1}, "irb1600");
  EXPECT_EQ(fit["links"].size(), 6);
  EXPECT_TRUE(fit["payload"].is_null());
  const auto [modelled, measured] = modelledAndMeasured("irb1600", folder / "log.csv");
  EXPECT_LT((modelled - measured).norm() / measured.norm(), 0.03);
}

TEST_F(Identify, ReadsTheLogOfARun) {
  const Path scene = folder.write("scene.yaml", R"(
robots: {arm: {model: ur20, xyz: [0, 0, 2], drivetrain: typical}}
programs:
  arm:
    - move_j: {joints: [1, -1, 1, -1, -1, 1], speed: 30%}
    - move_j: {joints: [-1, -2, 1.5, -2.5, -2, 2], speed: 60%}
    - move_j: {joints: [0, -1.2, 0.5, 0, -1, -2], speed: 80%}
    - move_j: {joints: [1, -2, 1.2, -1, 1, 0], speed: 20%}
    - move_j: {joints: [0.5, -1, 0.3, -2, 0, 2], speed: 100%}
    - move_j: {joints: [-1, -1.5, 1.6, 0, 1.5, 1], speed: 50%}
)");
  ASSERT_EQ(runWorkcell({"run", scene, "--out", folder / "out"}).status, 0);
  const json fit = identify("ur20", {folder / "out/log.csv"});
  for (int j = 0; j < 6; ++j)
    EXPECT_NEAR(fit["joints"][j]["friction"].get<double>() / (0.063 * ur20.joint(j).effort), 1, 0.05) << j;
}

TEST_F(Identify, RefusesWhatItCannotFitAndReplacesNoInput) {
  const auto errorOf = [&](const SimulatedLog& log, const std::string& out) {
    const ProcessResult result =
        runWorkcell({"identify", "ur20", "--log", folder.write("log.yaml", log.text(ur20)), "--out", folder / out});
    EXPECT_EQ(result.status, 2);
    return result.err;
  };
  EXPECT_THAT(errorOf({.rows = 40}, "drive.yaml"), HasSubstr("log.yaml: "));
  EXPECT_THAT(errorOf({.rows = 1000}, "log.yaml"), HasSubstr("will not replace it"));
  EXPECT_FALSE(std::filesystem::exists(folder / "drive.yaml"));
}

TEST_F(Identify, PredictsTheMotorTorquesOfARealTx40) {
  const char* logs = std::getenv("WORKCELL_ROBOT_LOGS");
  if (logs == nullptr) GTEST_SKIP() << "set WORKCELL_ROBOT_LOGS to a folder of real robots' logs to run this";
  const Path tx40 = Path(logs) / "staubli_tx40";
  const json fit = identify(tx40 / "tx40.urdf", {tx40 / "train.csv", "--validate", tx40 / "validate.csv"});
  EXPECT_NEAR(fit["error_before"].get<double>(), 0.8, 0.02);
  EXPECT_LT(fit["error_after"], 0.1);
  EXPECT_EQ(fit["joints"][5]["coupling"]["joint"], "joint_5");
  const auto [modelled, measured] = modelledAndMeasured(tx40 / "tx40.urdf", tx40 / "validate.csv");
  EXPECT_LT((modelled - measured).norm() / measured.norm(), 0.1);
  for (int j = 0; j < 6; ++j)
    EXPECT_NEAR(modelled.row(j).cwiseAbs().maxCoeff() / measured.row(j).cwiseAbs().maxCoeff(), 1, 0.15) << j;
}

}  // namespace
}  // namespace workcell
