#include "derive/tidy_table.hpp"
#include "dynamics/comparison.hpp"
#include "formats/dh/dh_robot.hpp"
#include "kinematics/flange.hpp"
#include "support/corpus.hpp"
#include "support/errors.hpp"
#include "support/random_robot.hpp"
#include "support/robots.hpp"

namespace workcell {
namespace {

Robot robotOfTable(const std::string& text) {
  Warnings warnings;
  return Robot(robotFromDh(readDhTable(parseYaml(text, "table"), warnings), "table"));
}

std::string exportedTable(const Robot& robot, bool modified) {
  Warnings warnings;
  return dhTableText(tidyDhTable(robot, reportedTip(robot), modified, warnings));
}

ArmComparison compared(const Robot& first, const Robot& second, double tolerance = 1e-4) {
  return compareArms({first, reportedTip(first)}, {second, reportedTip(second)}, tolerance);
}

void expectTheSameArmInBothConventions(const Robot& robot) {
  for (const bool modified : {false, true}) {
    const std::string table = exportedTable(robot, modified);
    const ArmComparison result = compared(robot, robotOfTable(table), 1e-9);
    EXPECT_FALSE(result.geometry || result.masses) << table;
    EXPECT_LT(std::max({result.position, result.rotation, result.torque}), 1e-9) << table;
  }
}

TEST(DhExport, GivesTheUr20ItsMakersTable) {
  const std::string table = exportedTable(builtinRobot("ur20"), false);
  for (const char* row : {"theta: 0, d: 0.2363, a: 0, alpha: 90 deg", "theta: 0, d: 0, a: -0.862, alpha: 0,",
                          "theta: 0, d: 0, a: -0.7287, alpha: 0,", "theta: 0, d: 0.201, a: 0, alpha: 90 deg",
                          "theta: 0, d: 0.1593, a: 0, alpha: -90 deg", "theta: 0, d: 0.1543, a: 0, alpha: 0,",
                          "mass: 29.632, com: [0.5226, 0, 0.2098]"}) {
    EXPECT_THAT(table, HasSubstr(row));
  }
  EXPECT_THAT(table, testing::Not(HasSubstr("fixed")));
}

TEST(DhExport, KeepsThePosesAndTorquesOfBuiltinAndRandomChains) {
  for (const char* name : {"irb1600", "kr210", "librarian", "rail", "ur3"})
    expectTheSameArmInBothConventions(builtinRobot(name));
  Random random(5);
  for (int i = 0; i < 20; ++i)
    expectTheSameArmInBothConventions(randomTree(random, {.branches = i % 2 == 0, .mimics = false}));
}

TEST(DhExport, AxesThatAreNearlyParallelGetAFixedRowInPlaceOfAFarNormal) {
  for (const double tilt : {1e-11, 1e-8, 3.7e-6, 1e-3}) {
    for (const Vec3& place : {Vec3(0.4, 0, 0.1), Vec3(0, 0, 0.1), Vec3(0, 0.4, 0)}) {
      RobotDescription arm = builtinRobot("ur3").description();
      arm.links[3].joint.origin = poseFromXyzRpy(place, {0, tilt, 0});
      const Robot robot(arm);
      expectTheSameArmInBothConventions(robot);
      Warnings warnings;
      for (const DhRow& row : dhTableOf(robot, robot.defaultTip(), false, warnings).rows) EXPECT_LT(std::abs(row.d), 2);
    }
  }
}

TEST(DhExport, ARightAngleOfTwelveDigitsBecomesRoundWhereNoTorqueFeelsIt) {
  RobotDescription arm = builtinRobot("ur3").description();
  arm.links[5].joint.origin.R = rotationFromRpy({1.57079632679, 0, 0});
  EXPECT_THAT(exportedTable(Robot(arm), false), testing::Not(HasSubstr("1.5707")));
  expectTheSameArmInBothConventions(Robot(arm));
}

TEST(ArmComparison, ALinkBesideTheChainThatFollowsAJointShowsInTheTorques) {
  RobotDescription arm = builtinRobot("ur3").description();
  arm.links.push_back({"weight",
                       1,
                       {.name = "lever", .type = JointType::Continuous, .axis = Vec3::UnitY(), .mimic = Mimic{"elbow"}},
                       {2, {0.3, 0, 0}, 0.01 * Mat3::Identity()}});
  const Robot robot(arm);
  EXPECT_THAT(compared(robot, robotOfTable(exportedTable(robot, false))).masses.value().cause,
              HasSubstr("torques differ"));
}

TEST(DhExport, RefusesAChainWithAMimicJoint) {
  EXPECT_THAT(inputErrorOf([] { exportedTable(builtinRobot("robotiq-2f85"), false); }),
              HasSubstr("a DH table cannot say"));
}

TEST_F(Corpus, EverySerialArmKeepsItsPosesAndTorquesAsADhTable) {
  int checked = 0;
  for (const CorpusEntry& entry : entries) {
    SCOPED_TRACE(entry.robot);
    const Robot robot(loadRobot(entry.file, {.args = entry.args}));
    // A linkage that follows the arm's own joints is no serial chain.
    const std::vector<int> chain = robot.chain(reportedTip(robot));
    const auto follows = [&](const Body& body) {
      return robot.links()[body.link].joint.mimic && std::ranges::count(chain, body.coordinate) > 0;
    };
    if (std::ranges::any_of(robot.bodies(), follows)) continue;
    expectTheSameArmInBothConventions(robot);
    ++checked;
  }
  EXPECT_GE(checked, 20);
}

TEST(ArmComparison, NamesTheFirstJointAtWhichTwoModelsPart) {
  const Robot ur20 = builtinRobot("ur20");
  const auto changed = [&](const std::string& from, const std::string& to) {
    std::string table = exportedTable(ur20, false);
    return compared(ur20, robotOfTable(table.replace(table.find(from), from.size(), to)));
  };
  const auto said = [](const std::optional<Parting>& parting) {
    return parting ? parting->joint + ": " + parting->cause : "";
  };
  EXPECT_EQ(said(changed("a: -0.862", "a: -0.826").geometry), "elbow: its axes are 36.0 mm apart");
  EXPECT_EQ(said(changed("name: elbow, theta: 0", "name: elbow, theta: 90 deg").geometry),
            "elbow: its zero differs: 0 in the first model is -90° in the second");
  EXPECT_EQ(said(changed("alpha: -90 deg", "alpha: 90 deg").geometry), "wrist_3: it runs the other way");
  EXPECT_EQ(said(changed("d: 0.1543", "d: 0.15").geometry), ": the tips are 4.300 mm and 0° apart");
  const ArmComparison heavier = changed("mass: 7.879", "mass: 8.879");
  EXPECT_FALSE(heavier.geometry);
  EXPECT_THAT(said(heavier.masses), HasSubstr("elbow: its link weighs 7.879 kg in the first model, and 8.879 kg"));
  EXPECT_GT(heavier.torque, 9.81);
}

}  // namespace
}  // namespace workcell
