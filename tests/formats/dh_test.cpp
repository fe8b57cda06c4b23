#include "core/data_folder.hpp"
#include "core/random.hpp"
#include "kinematics/forward.hpp"
#include "loading.hpp"
#include "physics/collision/collision_checker.hpp"
#include "physics/collision/self_collision.hpp"

namespace workcell {
namespace {

const std::vector<std::string> kTables{"irb1600-cell.csv", "librarian.csv", "kr210.dh.yaml", "ur20.dh.yaml",
                                       "ur3-long.dh.yaml"};

Path tableFile(const std::string& name) { return dataFolder() / "tests/formats/tables" / name; }
Robot tableRobot(const std::string& name) { return Robot(loadRobot(tableFile(name))); }
Vec6 inDegrees(const Vec6& degrees) { return degrees * kDegree; }
Pose toolAt(const Robot& robot, const VecX& q) { return linkPose(robot, q, robot.link("tool0")); }

void expectToolAt(const Robot& robot, const VecX& q, const Vec3& position, double within) {
  EXPECT_LT((toolAt(robot, q).p - position).cwiseAbs().maxCoeff(), within) << "at q = " << q.transpose();
}

std::string standardDh(const std::string& rows) { return "format: 1\ndh: standard\nlinks:\n" + rows; }

}  // namespace

TEST(DhTable, ThirteenRowsWithFixedOnesGiveThePublishedPoses) {
  const Robot robot = tableRobot("irb1600-cell.csv");
  EXPECT_THAT(robot.jointNames(), testing::ElementsAre("joint1", "joint2", "joint3", "joint4", "joint5", "joint6"));
  const std::vector<std::tuple<Vec6, Vec3, Vec3>> poses{{{0, 0, 0, 0, 0, 0}, {968.52, 0, 1481.5}, {1, 0, 0}},
                                                        {{0, -90, 90, 0, -90, 0}, {1494.02, 0, 607}, {0, 0, -1}},
                                                        {{0, 0, 90, 0, 0, 0}, {194.02, 0, 2256}, {0, 0, 1}},
                                                        {{0, -90, 90, 0, 0, 0}, {1668.52, 0, 781.5}, {1, 0, 0}}};
  for (const auto& [q, millimetres, z] : poses) {
    expectToolAt(robot, inDegrees(q), millimetres / 1000, 1e-9);
    EXPECT_LT((toolAt(robot, inDegrees(q)).R.col(2) - z).norm(), 1e-9);
  }
}

TEST(DhTable, ASheetWithSemicolonsAndDecimalCommasGivesThePublishedPoses) {
  const Robot robot = tableRobot("librarian.csv");
  expectToolAt(robot, Vec6::Zero(), {-0.1, -0.05, 0.35}, 1e-6);
  expectToolAt(robot, inDegrees({90, 0, 0, 0, 0, 0}), {0.05, -0.1, 0.35}, 1e-6);
  expectToolAt(robot, inDegrees({0, 33, 33, 0, 0, 0}), {-0.1, -0.512943, 0.212870}, 1e-6);
  expectToolAt(robot, inDegrees({0, 0, 66, -66, 0, 0}), {-0.1, -0.735159, 0.794948}, 1e-6);
  expectToolAt(robot, inDegrees({0, 0, 0, 0, 45, 0}), {-0.064645, -0.035355, 0.35}, 1e-6);
}

TEST(DhTable, ModifiedConventionGivesTheKr210sPoses) {
  const Robot robot = tableRobot("kr210.dh.yaml");
  expectToolAt(robot, Vec6::Zero(), {2.153, 0, 1.946}, 1e-9);
  expectToolAt(robot, Vec6(-0.65, 0.45, -0.36, 0.95, 0.79, 0.49), {2.16298, -1.42438, 1.54310}, 1e-5);
  expectToolAt(robot, Vec6(-0.79, -0.11, -2.33, 1.94, 1.14, -3.68), {-0.56288, 0.93289, 3.00762}, 1e-5);
}

TEST(DhTable, InertiasGiveTheUr20sTorques) {
  const Robot robot = tableRobot("ur20.dh.yaml");
  EXPECT_EQ(warningsOf(robot.description()), "");
  const Vec6 q(0.3, -1.1, 1.4, -0.7, 0.9, 0.2);
  expectToolAt(robot, q, {-1.11647, -0.65616, 0.68952}, 1e-5);
  const VecX tau = torquesOf(robot, q, Vec6(0.5, -0.4, 0.6, 1, -0.8, 0.3), Vec6(1, 0.5, -1, 2, 1, -2));
  EXPECT_LT((tau - Vec6(9.69258, -183.86597, -82.13275, -4.18275, 0.36934, -0.00058)).cwiseAbs().maxCoeff(), 1e-5);
}

TEST(DhTable, MissingTensorsAreEstimatedAndChangeNoStaticTorque) {
  const Robot robot = tableRobot("ur3-long.dh.yaml");
  EXPECT_TRUE(robot.description().estimated);
  const Vec6 q = inDegrees({0, 0, 90, -90, 0, 0});
  expectToolAt(robot, q, {-0.2173, -0.3878, 1.0361}, 1e-4);
  EXPECT_NEAR(torquesOf(robot, q, Vec6::Zero(), Vec6::Zero())[1], -11.784, 1e-3);
}

TEST(DhTable, APolarArmWithAPointMassFollowsTheTextbook) {
  const Robot robot(
      loadText("polar.dh.yaml",
               standardDh("- {alpha: 90 deg, mass: 1, com: [0, 0, 0], inertia: [2, 2, 2, 0, 0, 0]}\n"
                          "- {type: prismatic, d: 0.5, mass: 3, com: [0, 0, 0], inertia: [0, 0, 0, 0, 0, 0]}")));
  expectToolAt(robot, Vec2(kPi / 2, 0.25), {0.75, 0, 0}, 1e-12);
  // torque = (I + m r²) θ'' + 2 m r r' θ', force = m r'' - m r θ'²
  const VecX tau = torquesOf(robot, Vec2(0, 1.5), Vec2(2, 1), Vec2(1, 4));
  EXPECT_LT((tau - Vec2((2 + 3 * 4) * 1 + 2 * 3 * 2 * 1 * 2, 3 * 4 - 3 * 2 * 4)).norm(), 1e-12);
  EXPECT_FALSE(robot.description().estimated);
}

TEST(DhTable, LinksThatAreNotNeighboursKeepApartInOrdinaryPoses) {
  Random random(1);
  for (const std::string& name : kTables) {
    const Robot robot = tableRobot(name);
    CollisionChecker checker(robot, robot.defaultTip());
    checker.setRootPose(translation({0, 0, 10}));
    EXPECT_FALSE(checker.collision(robot.home())) << name;
    // No pair may be excused for overlapping always.
    const std::vector<BodyPair> watched = selfCollisionPairs(robot);
    const auto solid = std::ranges::count_if(robot.links(), [](const Link& link) { return !link.collisions.empty(); });
    EXPECT_EQ(std::ssize(watched), (solid - 1) * (solid - 2) / 2) << name;
    // The library arm has its elbow and wrist folded back at zero, so it is opened first.
    const Vec6 middle = name == "librarian.csv" ? inDegrees({0, 0, 120, 150, 0, 0}) : Vec6::Zero();
    for (int trial = 0; trial < 100; ++trial) {
      const Vec6 q = middle + Vec6::NullaryExpr([&] { return random.uniform(-0.9, 0.9); });
      const auto hit = checker.collision(q);
      ASSERT_FALSE(hit) << name << ": " << hit->mover << " and " << hit->other << " at " << q.transpose();
    }
  }
}

TEST(DhTable, AnExportIsTheSameRobotAndStillMarkedAsEstimated) {
  for (const std::string& name : kTables) {
    const RobotDescription robot = loadRobot(tableFile(name));
    const RobotDescription exported = loadText("exported.urdf", exportUrdf(tableFile(name)));
    expectSameRobot(robot, exported);
    EXPECT_TRUE(exported.estimated || !robot.estimated);
  }
}

TEST(DhTable, YamlErrorsNameTheLineAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"format: 2\nnew: 1", ":1:9: this version of Workcell reads format 1"},
      {"links: [{a: 1}]", "needs 'dh: standard' or 'dh: modified'"},
      {standardDh("- {alfa: 1}"), ":4:4: unknown key 'alfa'; did you mean 'alpha'?"},
      {standardDh("- {d: 90 deg}"), ":4:7: expected a length, but this is an angle"},
      {standardDh("- {d: 0,5}"), "decimal comma"},
      {standardDh("- {mass: 1, com: [0,1, 0, 0]}"), "not a comma"},
      {standardDh("- {d: .nan}"), "not a finite number"},
      {standardDh("- {mass: -1}"), "cannot be negative"},
      {standardDh("- {limits: [1, -1]}"), "lower limit is above"},
      {standardDh("- {type: ball}"), "unknown type 'ball'"},
      {standardDh("- {name: a}\n- {name: a}"), ":5:3: two joints are named 'a'"},
  };
  for (const auto& [text, message] : cases) EXPECT_THAT(errorOfText("t.dh.yaml", text), HasSubstr(message)) << text;
  EXPECT_THAT(warningsOf(loadText("t.dh.yaml", standardDh("- {alpha: 90, a: 300}"))),
              AllOf(HasSubstr("write '90 deg'"), HasSubstr("write 300 mm")));
}

TEST(DhSheet, ManySpellingsGiveOneRobot) {
  const auto yaml = loadText(
      "t.dh.yaml", standardDh("- {theta: -90 deg, d: 0.25, a: 0.5, alpha: 90 deg}\n- {type: prismatic, d: 0.125}"));
  for (const std::string sheet : {
           "type,theta,d,a,alpha\nR,-pi/2,0.25,0.5,π/2\nP,0,0.125,0,0\n",
           "\xEF\xBB\xBFsep=;\r\nMy arm\r\n\r\nαᵢ [°];rᵢ [mm];dᵢ [cm];θᵢ [°]\r\n90;500;25;θ₁ − 90\r\n;;;\r\n0;0;12,5 + "
           "d2;0\r\n",
           "Joint\tJoint angle θ, deg\tLink offset d (m)\tLink length a\tTwist "
           "(degrees)\nrevolute\t-90\t.25\t.5\t90\nprismatic\t\t.125\t-\t0",
           "i,theta_deg,d_mm,a_mm,alpha_deg,notes\n1,q1-90,250,500,90,\"base, \"\"tall\"\"\"\n2,0,q2+125,0,0,\n",
           "theta [deg],d [mm],a [mm],alpha [deg],type\n-,,-,-,\n-90,250,500,90,R\n0,125,0,0,P\n",
           "theta,offset,d,a,alpha\nrad,deg,m,mm,deg\nq1,-90,\"0,25\",500,90\n0,0,d2 + 125 mm,0,0\n",
       }) {
    SCOPED_TRACE(sheet);
    expectSameRobot(loadText("t.CSV", sheet), yaml);
  }
}

TEST(DhSheet, ReadsMassesLimitsAndTheModifiedConvention) {
  expectSameRobot(
      loadText("t.csv",
               "name,alpha_i-1 (deg),a(i-1),d,theta,mass (g),com_x (mm),Ixx (kg·m²),Iyy,Izz,min (°),max (°),speed "
               "(°/s),torque (N·m)\n"
               "hip,90,0.5,0.1,0,1500,20,1,2,2.5,-45,60,180,30\n"),
      loadText("t.dh.yaml",
               "dh: modified\nlinks: [{name: hip, alpha: 90 deg, a: 0.5, d: 0.1, mass: 1.5, com: [0.02, 0, 0],\n"
               "  inertia: [1, 2, 2.5, 0, 0, 0], limits: [-45 deg, 60 deg], velocity: 180 deg/s, effort: 30}]"));
}

TEST(DhSheet, SaysWhatItAssumes) {
  const RobotDescription robot = loadText("t.csv", "theta,d,a,alpha,colour\n90,0,300,0,red\n");
  expectToolAt(Robot(robot), VecX::Zero(1), {0, 0.3, 0}, 1e-12);
  EXPECT_THAT(warningsOf(robot),
              AllOf(HasSubstr("'theta' has no unit, and is read as degrees"), HasSubstr("millimetres"),
                    HasSubstr("standard DH"), HasSubstr("ignored: 'colour'")));
}

TEST(DhSheet, AnEmptyDhCellIsZeroWithAWarningAndADashWithout) {
  const RobotDescription robot = loadText("t.csv", "theta,d,a,alpha\n0,-,0.5,0\n,0.25,,0\n");
  expectToolAt(Robot(robot), Vec2::Zero(), {0.5, 0, 0.25}, 1e-12);
  EXPECT_THAT(warningsOf(robot), AllOf(HasSubstr(":3: theta is empty, and is read as 0"), HasSubstr(":3: a is empty"),
                                       testing::Not(HasSubstr(":2:"))));
}

TEST(DhSheet, RefusesWhatIsAmbiguous) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"0,1,2,3\n", "needs a header row"},
      {"theta,d,a,alpha\n", "no rows"},
      {"theta,d,a,r,alpha\n0,0,0,0,0", "the columns 'a' and 'r' both give a"},
      {"theta,d,a (furlong),alpha\n0,0,0,0", "no column gives a; not understood: 'a (furlong)'"},
      {"theta,d,a,alpha\n0,0,5,1,0", ":2: this row has 5 cells and the header 4; is a decimal comma"},
      {"theta,d,a,alpha\n0,0.5,\"1,250\",0", ":2: in '1,250' it is unclear"},
      {"theta;d;a;alpha\n0;0,5;1.250;0", ":2: in '1.250' it is unclear"},
      {"theta,d,a,alpha\nq1,q2,0,0", "'q2' is not the variable of this revolute row"},
      {"theta,d,a,alpha\nq1,d1,0,0", "only 'derive' takes a symbol that has no value"},
      {"theta,d,a (mm),alpha\nq1,0,L1 + 20,0", "write the unit after the number, as in 20 mm"},
      {"theta,d,a,alpha\n90-q1,0,0,0", "backwards"},
      {"theta,d,a,alpha\n0,0,L1,0", ":2: 'L1' is not a finite number"},
      {"theta,d (deg),a,alpha\n0,1,0,0", "expected a length"},
  };
  for (const auto& [text, message] : cases) EXPECT_THAT(errorOfText("t.csv", text), HasSubstr(message)) << text;
}

}  // namespace workcell
