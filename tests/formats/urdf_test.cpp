#include <fmt/format.h>

#include "core/data_folder.hpp"
#include "formats/urdf/urdf_writer.hpp"
#include "loading.hpp"

namespace workcell {
namespace {

const std::string kUnitInertial = "<inertial><mass value='1'/><inertia ixx='1' iyy='1' izz='1'/></inertial>";
const std::string kFullLimit = "<limit lower='-1' upper='1' effort='5' velocity='2'/>";

/// The moving link is on line 3, and its joint on line 4.
std::string pendulum(const std::string& link = kUnitInertial, const std::string& joint = kFullLimit,
                     const std::string& more = "") {
  return fmt::format(
      "<robot name='r'>\n<link name='base'/>\n<link name='arm'>{}</link>\n"
      "<joint name='j' type='revolute'><parent link='base'/><child link='arm'/>{}</joint>\n{}</robot>",
      link, joint, more);
}

std::string weld(const std::string& parent, const std::string& child) {
  return fmt::format("<joint name='{0}_{1}' type='fixed'><parent link='{0}'/><child link='{1}'/></joint>", parent,
                     child);
}

RobotDescription loadUrdfText(const std::string& text) { return loadText("r.urdf", text); }

}  // namespace

TEST(Urdf, OrdersLinksDepthFirstWithSiblingsAsInTheFile) {
  const auto robot =
      loadUrdfText("<robot name='r'><link name='a'/><link name='tip'/><link name='z'/><link name='root'/>" +
                   weld("root", "z") + weld("root", "a") + weld("z", "tip") + "</robot>");
  std::vector<std::string> names;
  for (const Link& link : robot.links) names.push_back(link.name);
  EXPECT_THAT(names, testing::ElementsAre("root", "z", "tip", "a"));
}

TEST(Urdf, ReadsAJointWhateverItsSpacing) {
  const auto robot = loadUrdfText(pendulum(
      kUnitInertial, kFullLimit + "<origin xyz=' 1\t+2\n 3e0 '/><axis xyz='0 -2 0'/><dynamics damping='.5'/>"));
  const Joint& joint = robot.links[1].joint;
  EXPECT_EQ(joint.origin.p, Vec3(1, 2, 3));
  EXPECT_EQ(joint.axis, Vec3(0, -1, 0));
  EXPECT_EQ(std::tuple(joint.lower, joint.upper, joint.effort, joint.velocity, joint.damping),
            std::tuple(-1, 1, 5, 2, 0.5));
  EXPECT_EQ(warningsOf(robot), "");
}

TEST(Urdf, AMaterialsOwnColourWinsOverItsName) {
  const auto visual = [](const std::string& material) {
    return "<visual><geometry><sphere radius='1'/></geometry>" + material + "</visual>";
  };
  const auto robot = loadUrdfText(
      pendulum(visual("<material name='m'/>") + visual("<material name='m'><color rgba='0 255 0 1'/></material>") +
                   visual("<material name='unknown'/>"),
               kFullLimit, "<material name='m'><color rgba='1 0 0 1'/></material><material name='m'/>"));
  const Geometries& visuals = robot.links[1].visuals;
  EXPECT_EQ(visuals[0].material->color, (Color{1, 0, 0, 1}));
  EXPECT_EQ(visuals[1].material->color, (Color{0, 1, 0, 1}));
  EXPECT_FALSE(visuals[2].material);
}

TEST(Urdf, ErrorsNameTheLineAndTheCause) {
  const auto withJoint = [](const std::string& part) { return pendulum(kUnitInertial, kFullLimit + part); };
  const auto withMore = [](const std::string& more) { return pendulum(kUnitInertial, kFullLimit, more); };
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "the file is empty"},
      {"<sdf/>", ":1: a URDF starts with <robot>"},
      {"<robot name='r'/>", "no links"},
      {pendulum("<visual>"), ":3: <visual> is not closed"},
      {withMore("<joint name='k' type='fixed'><parent link='arm'/></joint>"), ":5: this <joint> needs a <child>"},
      {pendulum("<collision><geometry><sphere radius='-1'/></geometry></collision>"),
       ":3: 'radius' of <sphere> is negative"},
      {pendulum("<inertial><mass value='-2'/></inertial>"), ":3: the mass is negative"},
      {pendulum("<inertial><mass value='nan'/></inertial>"), ":3: 'value' of <mass>: 'nan' is not a finite number"},
      {withJoint("<origin xyz='0,5 0 0'/>"), "write decimal points"},
      {withJoint("<origin xyz='1 2'/>"), ":4: 'xyz' of <origin> needs 3 numbers"},
      {withJoint("<origin xyz='1e200 0 0'/>"), ":4: 'xyz' of <origin> is too large"},
      {withJoint("<axis xyz='0 0 0'/>"), ":4: the axis of joint 'j' is zero"},
      {withJoint("<mimic joint='k'/>"), "mimics 'k'"},
      {withMore("<link name='arm'/>"), ":5: a link is already named 'arm', on line 3"},
      {withMore("<link name='loose'/>"), ":5: links 'base' and 'loose' are both roots"},
      {withMore(weld("arm", "bse")), "did you mean 'base'?"},
      {withMore(weld("arm", "base")), "kinematic loop"},
      {withMore("<link name='c'/>" + weld("arm", "c") + weld("base", "c")), ":5: link 'c' is already the child"},
      {withMore("<workcell><wheel joint='k'/></workcell>"), ":5: unknown movable joint 'k'"},
      {withMore("<workcell><home positions='1 2'/></workcell>"), "2 positions for 1 joints"},
  };
  for (const auto& [text, message] : cases) EXPECT_THAT(errorOfText("r.urdf", text), HasSubstr(message)) << text;
}

TEST(Urdf, WarnsOfLikelySlips) {
  const auto warningFor = [](const std::string& joint) {
    return warningsOf(loadUrdfText(pendulum(kUnitInertial, joint)));
  };
  EXPECT_THAT(warningFor(kFullLimit + "<origin rpy='0 90 0'/>"), HasSubstr(":4: rpy=\"0 90 0\" is read as radians"));
  EXPECT_THAT(warningFor(kFullLimit + "<origin xyz='0 0 450'/>"), HasSubstr("millimetres"));
  EXPECT_THAT(warningFor("<limit lower='-170' upper='170' effort='1' velocity='1'/>"), HasSubstr("degrees"));
  EXPECT_THAT(warningFor(kFullLimit + "<orgin xyz='0 0 1'/>"), HasSubstr("did you mean 'origin'?"));
  EXPECT_THAT(warningFor(kFullLimit + "<origin ryp='0 0 1'/>"), HasSubstr("did you mean 'rpy'?"));
}

TEST(Urdf, AnEmptyShapeIsLeftOutWithAWarning) {
  const auto robot = loadUrdfText(pendulum(kUnitInertial + "<visual/><collision><geometry/></collision>"));
  EXPECT_TRUE(robot.links[1].visuals.empty() && robot.links[1].collisions.empty());
  EXPECT_THAT(warningsOf(robot), AllOf(HasSubstr(":3: this <visual> is ignored"), HasSubstr("<collision>")));
}

TEST(Urdf, ReadsFilesAsWindowsSavesThem) {
  std::string utf16 = "\xFF\xFE";
  for (const char c : "<?xml version='1.0' encoding='UTF-16'?>\r\n" +
                          pendulum(kUnitInertial, kFullLimit, "<link name='gr\xFCn'/>" + weld("arm", "gr\xFCn"))) {
    utf16 += {c, '\0'};
  }
  EXPECT_EQ(loadText("My Robot.URDF", utf16).links.at(2).name, "grün");
  EXPECT_EQ(loadUrdfText("<!-- Shift JIS: \x8C\xD9\x90\xDF -->" + pendulum()).links.size(), 2);
}

TEST(Urdf, WhatIsWrittenReadsBackTheSame) {
  for (const std::string& name : builtinNames(Builtin::Robot)) {
    const RobotDescription robot = loadRobot(*findBuiltin(Builtin::Robot, name));
    const RobotDescription again = loadUrdfText(xmlText(urdfElement(robot)));
    expectSameRobot(robot, again);
    EXPECT_EQ(std::tie(robot.kind, robot.home, robot.wheels, robot.gripper.force),
              std::tie(again.kind, again.home, again.wheels, again.gripper.force));
  }
}

TEST(Estimates, AMovingLinkWithoutInertiaGetsThatOfItsShape) {
  const auto robot =
      loadUrdfText(pendulum("<collision><origin xyz='1 0 0'/><geometry><box size='.1 .2 .3'/></geometry></collision>"));
  const Inertia& inertia = robot.links[1].inertia;
  EXPECT_NEAR(inertia.mass, 9, 1e-12);
  EXPECT_NEAR(inertia.com.x(), 1, 1e-12);
  EXPECT_NEAR(inertia.tensor(0, 0), 9 * (0.04 + 0.09) / 12, 1e-12);
  EXPECT_TRUE(robot.estimated);
  EXPECT_THAT(warningsOf(robot), AllOf(HasSubstr("arm (9 kg)"), HasSubstr("estimates")));
}

TEST(Estimates, ALinkWithNothingToGoByStillGetsAMassAndAWarning) {
  const auto robot = loadUrdfText(pendulum("<collision><geometry><mesh filename='gone.stl'/></geometry></collision>"));
  EXPECT_GT(robot.links[1].inertia.tensor.determinant(), 0);
  EXPECT_TRUE(robot.estimated);
}

TEST(Estimates, MassOnAFixedChildCounts) {
  const auto robot =
      loadUrdfText(pendulum("", kFullLimit, "<link name='mass'>" + kUnitInertial + "</link>" + weld("arm", "mass")));
  EXPECT_EQ(Robot(robot).mass(), 1);
  EXPECT_FALSE(robot.estimated);
}

TEST(Estimates, AnImpossibleTensorIsRepairedAndAValidOneKept) {
  const auto withMoments = [](const std::string& moments) {
    return loadUrdfText(pendulum("<inertial><mass value='2'/><inertia " + moments + "/></inertial>"));
  };
  for (const char* moments :
       {"ixx='1' iyy='1' izz='5'", "ixx='1' iyy='1' izz='1' ixy='3'", "ixx='0' iyy='0' izz='0'"}) {
    const auto robot = withMoments(moments);
    const Vec3 principal = principalAxes(robot.links[1].inertia).moments;
    EXPECT_LT(2 * principal.maxCoeff(), principal.sum()) << moments;
    EXPECT_EQ(robot.links[1].inertia.mass, 2);
    EXPECT_TRUE(robot.estimated);
  }
  const auto plate = withMoments("ixx='0.08333' iyy='0.08333' izz='0.16667'");
  EXPECT_EQ(plate.links[1].inertia.tensor.diagonal(), Vec3(0.08333, 0.08333, 0.16667));
  EXPECT_FALSE(plate.estimated);
}

TEST(Estimates, ZeroLimitsAreUnknown) {
  const auto robot = loadUrdfText(pendulum(kUnitInertial, "<limit lower='0' upper='0' effort='0' velocity='0'/>"));
  const Joint& joint = robot.links[1].joint;
  EXPECT_THAT((std::array{joint.effort, joint.velocity, joint.upper, -joint.lower}), testing::Each(kInfinity));
  EXPECT_EQ(robot.warnings.size(), 3);
  EXPECT_TRUE(robot.estimated);
}

}  // namespace workcell
