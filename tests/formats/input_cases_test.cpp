#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include "core/data_folder.hpp"
#include "formats/log/log_cells.hpp"
#include "formats/mesh_file.hpp"
#include "formats/mimic_limits.hpp"
#include "formats/moveit_limits.hpp"
#include "formats/svg/svg.hpp"
#include "formats/xml.hpp"
#include "loading.hpp"
#include "scene_file/scene_file.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

Path inputCase(const char* name) { return dataFolder() / "tests/cases/input/models" / name; }

nlohmann::json answerTo(std::vector<std::string> arguments) {
  arguments.emplace_back("--json");
  const ProcessResult result = runWorkcell(arguments);
  EXPECT_EQ(result.status, 0) << result.err;
  return nlohmann::json::parse(result.out);
}

Vec3 tipAt(const Path& robot, const std::string& q) {
  return Vec3(answerTo({"fk", robot, "--q=" + q})["position"].get<std::vector<double>>().data());
}

std::string oneLink(const std::string& version, const std::string& content) {
  return fmt::format("<robot name='r' {}><link name='a'>{}</link></robot>", version, content);
}

TEST(InputCase, AQuaternionTurnsAJointAndAnInertia) {
  EXPECT_LT((tipAt(inputCase("quat.urdf"), "0") - Vec3(0, 0.5, 0.5)).norm(), 1e-12);
  const Robot robot(loadRobot(inputCase("inertial_quat.urdf")));
  EXPECT_NEAR(torquesOf(robot, VecX::Zero(1), VecX::Zero(1), VecX::Ones(1))[0], 0.010, 1e-12);
  EXPECT_EQ(warningsOf(robot.description()), "");
}

TEST(InputCase, AQuaternionIsCheckedAndSoIsTheVersion) {
  const auto turned = [](const std::string& version, const std::string& attributes) {
    return oneLink(version,
                   "<collision><origin " + attributes + "/><geometry><box size='1 2 3'/></geometry></collision>");
  };
  const RobotDescription scaled = loadText("r.urdf", turned("version='1.1'", "quat_xyzw='1 0 0 1'"));
  EXPECT_TRUE(bounds(scaled.links[0].collisions).sizes().isApprox(Vec3(1, 3, 2)));
  EXPECT_THAT(warningsOf(scaled), HasSubstr("scaled to 1"));
  EXPECT_THAT(warningsOf(loadText("r.urdf", turned("", "quat_xyzw='0 0 0 1'"))), HasSubstr("ROS ignores it"));
  EXPECT_THAT(warningsOf(loadText("r.urdf", turned("", "quat_wxyz='0 0 0 1'"))), HasSubstr("is ignored"));
  EXPECT_THAT(warningsOf(loadText("r.urdf", turned("version='2.0'", ""))), HasSubstr("version '2.0'"));
  EXPECT_THAT(errorOfText("r.urdf", turned("", "quat_xyzw='0 0 0 1' rpy='0 0 0'")), HasSubstr("not both"));
  EXPECT_THAT(errorOfText("r.urdf", turned("", "quat_xyzw='0 0 0 0'")), HasSubstr("is zero"));
  EXPECT_THAT(errorOfText("r.urdf", turned("", "quat_xyzw='0 0 1'")), HasSubstr("needs 4 numbers"));
}

TEST(InputCase, ACapsuleHasRoundEnds) {
  const Geometries shapes =
      loadText("r.urdf", oneLink("version='1.1'",
                                 "<collision><geometry><capsule radius='0.1' length='1'/></geometry></collision>"))
          .links[0]
          .collisions;
  EXPECT_NEAR(bounds(shapes).max().z(), 0.6, 1e-12);
  EXPECT_NEAR(bounds(shapes, poseFromXyzRpy(Vec3::Zero(), {kPi / 4, 0, 0})).max().z(), 0.5 * std::sqrt(0.5) + 0.1,
              1e-12);
}

TEST(InputCase, AMimicJointsLimitsBindItsLeaderOrAreNamed) {
  const Robot loose(loadRobot(inputCase("mimic_limits.urdf")));
  EXPECT_THAT(ignoredMimicLimits(loose), testing::ElementsAre(HasSubstr("j2: ")));
  const Robot held(withMimicLimits(loose, {0}));
  EXPECT_EQ(std::tuple(held.joint(0).lower, held.joint(0).upper, held.joint(0).velocity), std::tuple(-0.5, 0.5, 0.2));
  EXPECT_THAT(ignoredMimicLimits(held), testing::IsEmpty());
  const Robot wrongSign(withMimicLimits(Robot(loadRobot(inputCase("wrong_sign.urdf"))), {0}));
  EXPECT_EQ(wrongSign.joint(0).upper, 0.04);
  EXPECT_THAT(ignoredMimicLimits(wrongSign), testing::ElementsAre(HasSubstr("jr: ")));
}

TEST(InputCase, MoveItsLimitsOnAMimicJointBindItsLeader) {
  const ScratchFolder folder;
  folder.write("l.yaml", "joint_limits: {j1: {max_velocity: 9}, j2: {max_acceleration: 3, max_jerk: 7}}");
  const Scene scene = parseScene(
      fmt::format("robots: {{arm: {{model: '{}', joint_limits: l.yaml}}}}", inputCase("mimic_limits.urdf").string()),
      folder / "s.yaml");
  const Joint& leader = scene.robots[0].robot->joint(0);
  EXPECT_EQ(std::tuple(leader.velocity, leader.acceleration, leader.deceleration, leader.jerk),
            std::tuple(0.2, 3.0, 3.0, 7.0));
}

TEST(InputCase, MoveItsPositionLimitsAreApplied) {
  const ScratchFolder folder;
  RobotDescription robot = loadRobot(inputCase("quat.urdf"));
  Warnings warnings;
  applyMoveItLimits(
      folder.write("l.yaml", "joint_limits: {j1: {min_position: -1, max_position: !degrees 90, max_velocty: 1}}"),
      robot, warnings);
  EXPECT_EQ(robot.links[1].joint.lower, -1);
  EXPECT_DOUBLE_EQ(robot.links[1].joint.upper, kPi / 2);
  EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("'max_velocty' is ignored; did you mean 'max_velocity'?")));
}

TEST(InputCase, ValidXmlLoads) {
  for (const char* name : {"pi.urdf", "padded.urdf"}) EXPECT_EQ(warningsOf(loadRobot(inputCase(name))), "") << name;
  EXPECT_THAT(warningsOf(loadRobot(inputCase("leftover_tag.urdf"))), HasSubstr(":3: <xacro:grey> is left over"));
  const XmlElement root = parseXml(
      "<!DOCTYPE a [\n<!ENTITY x '1>'><!-- ] -->\n<!ENTITY y \"&x;2\">]>\n"
      "<a b='&y;&amp;'><?p\n?><c><![CDATA[<?q?>&x;]]></c></a>",
      "a.xml");
  EXPECT_EQ(root.attribute("b"), "1>2&");
  EXPECT_EQ(std::tuple(root.children.at(0).text, root.children[0].where.line), std::tuple("<?q?>&x;", 5));
}

TEST(InputCase, EntitiesCannotReadFilesOrGrowWithoutEnd) {
  const auto errorOf = [](const std::string& entities) {
    return inputErrorOf([&] { parseXml("<!DOCTYPE a [" + entities + "]><a>&e40;</a>", "a.xml"); });
  };
  EXPECT_THAT(errorOf("<!ENTITY e40 SYSTEM 'other.xml'>"), HasSubstr("another file"));
  std::string doubling = "<!ENTITY e0 'ha'>";
  for (int i = 0; i < 40; ++i) doubling += fmt::format("<!ENTITY e{0} '&e{1};&e{1};'>", i + 1, i);
  EXPECT_THAT(errorOf(doubling), HasSubstr("limit"));
}

TEST(InputCase, DefaultsOfAttributesAreNotDroppedInSilence) {
  const auto declaring = [](const std::string& attributes) {
    return parseXml("<!DOCTYPE a [\n<!ATTLIST a " + attributes + ">]><a/>", "a.xml");
  };
  EXPECT_EQ(declaring("b CDATA #IMPLIED xmlns:c CDATA #FIXED 'd>'").name, "a");
  EXPECT_THAT(inputErrorOf([&] { declaring("b CDATA '1'"); }), HasSubstr("a.xml:2: defaults of attributes"));
}

TEST(InputCase, ALogRunsOnWhenSummerTimeEnds) {
  const auto time = [](const char* cell) { return parseClockTime(cell).value(); };
  EXPECT_EQ(time("2024-10-27T02:00:00+01:00") - time("2024-10-27T02:59:59+02:00"), 1);
  EXPECT_EQ(time("2024-10-27 01:00:00-0530"), time("2024-10-27T06:30:00Z"));
}

TEST(InputCase, XacroKeepsTheOrderOfTextAndThePrefixesOfIncludedFiles) {
  EXPECT_THAT(exportUrdf(inputCase("text_order.xacro")), HasSubstr("<mu1>0.2</mu1>"));
  EXPECT_EQ(parseXml(exportUrdf(inputCase("prefix.xacro")), "").attribute("xmlns:drake"), "http://drake.mit.edu");
}

TEST(InputCase, MeshesOfCadProgramsAreBoxes) {
  for (const char* name : {"continued.obj", "face_comment.obj", "ind_normal.stl", "quantized.gltf", "space.gltf"}) {
    Warnings warnings;
    const Geometry mesh{MeshShape{loadMesh(inputCase(name), warnings)}};
    EXPECT_NEAR(unitDensityInertia({mesh}).mass, 0.1 * 0.2 * 0.3, 1e-8) << name;
    EXPECT_NEAR(bounds(mesh).volume(), 0.1 * 0.2 * 0.3, 1e-8) << name;
    EXPECT_THAT(warnings, testing::IsEmpty());
  }
}

TEST(InputCase, DrawingsAreWhatAViewerShows) {
  const auto strokeStarts = [](const char* name) {
    Warnings warnings;
    std::string starts;
    for (const PenStroke& stroke : loadSvg(inputCase(name), warnings)) {
      const Vec2 start = 1000 * stroke.segments[0].point(0);
      starts += fmt::format("({:.3g}, {:.3g})", start.x(), -start.y());
    }
    EXPECT_THAT(warnings, testing::IsEmpty()) << name;
    return starts;
  };
  for (const char* name : {"xpacket.svg", "css_hidden_layer.svg", "fill_opacity0.svg"})
    EXPECT_EQ(strokeStarts(name), "(10, 10)") << name;
  EXPECT_EQ(strokeStarts("css_tag_stroke.svg"), "(50, 50)(10, 10)");
  EXPECT_EQ(strokeStarts("css_transform.svg"), "(40, 40)");
}

TEST(InputCase, ASheetMayHoldSumsAndNameItsAxes) {
  for (const char* name : {"sum.csv", "heading.csv"})
    EXPECT_LT((tipAt(inputCase(name), "0,0") - Vec3(0.25, 0, 0.3)).norm(), 1e-12) << name;
  const ScratchFolder folder;
  const Path sums =
      folder.write("s.csv", "theta (deg),d along z (mm),a (mm),alpha\nq1 + 45 + 45,0.2 m + 100 mm,(30 - 10) * 2,0\n");
  EXPECT_LT((tipAt(sums, "0") - Vec3(0, 0.04, 0.3)).norm(), 1e-12);
  for (const std::string sum : {"0.2 m + 100", "0.2 m + 2 * 50", "(0.2 m + 100)", "90 + pi/2"})
    EXPECT_THAT(errorOfText("s.csv", "theta,d (mm),a,alpha\n0," + sum + ",0,0\n"), HasSubstr("every number its unit"));
}

TEST(InputCase, ANoBreakSpaceMayStandBeforeAUnit) { EXPECT_EQ(parseQuantity("3\u00a0mm").value, 0.003); }

TEST(InputCase, ATagInASceneIsRefusedWithTheRightSpelling) {
  const auto errorOf = [](const std::string& text, const std::vector<std::string>& settings = {}) {
    return inputErrorOf([&] { parseScene(text, "s.yaml", {settings}); });
  };
  EXPECT_THAT(errorOf("objects: {b: {sphere: !millimeters 5}}"),
              AllOf(HasSubstr("s.yaml:1:"), HasSubstr("as in 5 mm")));
  EXPECT_THAT(errorOf("objects: {b: {sphere: 1, rpy: !degrees [0, 0, 5]}}"), HasSubstr("5 deg"));
  EXPECT_THAT(errorOf("objects: {b: {sphere: 1}}", {"objects.b.sphere=!inches 2"}), HasSubstr("2 in"));
}

}  // namespace
}  // namespace workcell
