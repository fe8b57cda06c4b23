#include "model/robot.hpp"

#include "support/errors.hpp"

namespace workcell {
namespace {

RobotDescription threeHinges() {
  RobotDescription description{.links = {{.name = "base"}}};
  for (const char* name : {"a", "b", "c"}) {
    const int parent = static_cast<int>(description.links.size()) - 1;
    description.links.push_back({name, parent, {.name = name, .type = JointType::Revolute}});
  }
  return description;
}

}  // namespace

TEST(Robot, MimicChainsFoldIntoTheirLeader) {
  RobotDescription description = threeHinges();
  description.links[1].joint.mimic = Mimic{"b", 2, 0.1};
  description.links[2].joint.mimic = Mimic{"c", -3, 0.5};
  const Robot robot(description);
  EXPECT_EQ(robot.jointNames(), std::vector<std::string>{"c"});
  EXPECT_DOUBLE_EQ(robot.bodies()[1].position(VecX::Ones(1)), 2 * (-3 + 0.5) + 0.1);

  description.links[3].joint.mimic = Mimic{"a"};
  EXPECT_THAT(inputErrorOf([&] { return Robot(description); }), HasSubstr("form a loop"));
}

TEST(Robot, AToolKeepsItsOwnJointsApart) {
  RobotDescription tool = threeHinges();
  tool.links[2].joint.mimic = Mimic{"a"};
  const Robot robot(withTool(threeHinges(), 3, tool));
  EXPECT_EQ(robot.jointNames(), (std::vector<std::string>{"a", "b", "c", "tool_a", "tool_c"}));
  EXPECT_EQ(robot.chain(robot.link("tool_b")), (std::vector{0, 1, 2, 3}));
}

TEST(Geometry, TwoHalvesHaveTheInertiaOfTheWhole) {
  const Inertia whole = unitDensityInertia({{Box{{2, 3, 4}}}});
  const Inertia halves =
      unitDensityInertia({{Box{{1, 3, 4}}, translation({0.5, 0, 0})}, {Box{{1, 3, 4}}, translation({-0.5, 0, 0})}});
  EXPECT_DOUBLE_EQ(whole.tensor(2, 2), 24 * (4 + 9) / 12.0);
  EXPECT_TRUE(halves.tensor.isApprox(whole.tensor));
}

TEST(Geometry, AMeshHasTheInertiaOfItsSolid) {
  const Surface tetrahedron{{{{0, 0, 0}}, {{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}, {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3}};
  const Inertia inertia = unitDensityInertia({{MeshShape{std::make_shared<Mesh>(Mesh{{tetrahedron}})}}});
  EXPECT_NEAR(inertia.mass, 1.0 / 6, 1e-15);
  EXPECT_NEAR(inertia.tensorAboutOrigin()(0, 0), 1.0 / 30, 1e-15);
}

}  // namespace workcell
