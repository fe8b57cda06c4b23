#include "support/errors.hpp"
#include "support/scenes.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

Path caseModel(const std::string& name) { return dataFolder() / "tests/cases/robots/models" / name; }

std::string balancerScene(const std::string& keys) {
  return fmt::format("robots: {{r: {{model: \"{}\", {}}}}}\nprograms: {{r: [move: {{joints: [0.2, -0.3]}}]}}\n",
                     caseModel("balancer.urdf").string(), keys);
}

TEST(IgnoredCollisions, ASelfCollisionSuggestsThem) {
  EXPECT_THAT(runScene(balancerScene("")).summary.failure.value().message,
              AllOf(HasSubstr("ignore_collisions: [["), HasSubstr("piston")));
  EXPECT_THAT(inputErrorOf([] { sceneFromText(balancerScene("ignore_collisions: [[pistn, arm]]")); }),
              AllOf(HasSubstr("scene.yaml:1:"), HasSubstr("'piston'")));
}

TEST(IgnoredCollisions, ComeFromAnSrdf) {
  const ScratchFolder folder;
  const Path srdf = folder.write("r.srdf", R"(<robot name="r">
  <group name="all"><link name="arm"/></group>
  <disable_collisions link1="arm" link2="piston" reason="Always"/>
  <disable_collisions link1="arm" link2="camera" reason="Never"/>
</robot>)");
  const SceneRun run = runScene(balancerScene("srdf: \"" + srdf.string() + '"'));
  EXPECT_THAT(run, Passes());
  EXPECT_THAT(run.summary.warnings, testing::Contains(AllOf(HasSubstr("r.srdf:4"), HasSubstr("'camera'"))));
  EXPECT_THAT(
      inputErrorOf([] { sceneFromText(balancerScene("srdf: \"" + caseModel("balancer.urdf").string() + '"')); }),
      HasSubstr("not an SRDF"));
}

TEST(IgnoredCollisions, AnSrdfDoesNotHideAToolThatItDoesNotKnow) {
  const ScratchFolder folder;
  const Path srdf =
      folder.write("r.srdf", R"(<robot><disable_collisions link1="forearm_link" link2="wrist_3_link"/></robot>)");
  const auto ignoredWith = [&](const std::string& tool) {
    const Scene scene =
        sceneFromText(fmt::format("robots: {{r: {{model: ur20, srdf: \"{}\", {}}}}}", srdf.string(), tool));
    return scene.robots[0].robot->description().ignoredCollisions.size();
  };
  EXPECT_EQ(ignoredWith(""), 1);
  EXPECT_EQ(ignoredWith("tool: vacuum"), 0);
}

TEST(Shells, WeighNothing) {
  const Scene scene = sceneFromText("robots: {r: \"" + caseModel("safety_shell.urdf").string() + "\"}");
  EXPECT_NEAR(scene.robots[0].robot->bodies()[1].inertia.mass, 1500 * kPi * square(0.05) * 0.2, 1e-9);
}

TEST(XacroArguments, OfAnArmDoNotReachItsTool) {
  const ScratchFolder folder;
  const Path model = folder.write("rod.xacro", R"x(<robot name="rod" xmlns:xacro="http://www.ros.org/wiki/xacro">
  <xacro:arg name="name" default="plain"/>
  <link name="$(arg name)"/>
</robot>)x");
  const auto linksWith = [&](const std::string& args) {
    const Scene scene = sceneFromText(
        fmt::format(R"(robots: {{r: {{model: "{0}", args: {{name: arm}}, tool: {{model: "{0}", args: {{{1}}}}}}}}})",
                    model.string(), args));
    return scene.robots[0].robot->links()[0].name + ' ' + scene.robots[0].robot->links()[1].name;
  };
  EXPECT_EQ(linksWith(""), "arm plain");
  EXPECT_EQ(linksWith("name: hand"), "arm hand");
}

TEST(Poses, TakeAQuaternion) {
  const auto poseWith = [](const std::string& keys) {
    return sceneFromText("objects: {a: {sphere: 1, " + keys + "}}").objects[0].X_WO;
  };
  EXPECT_TRUE(poseWith("quat: [0, 0, 0.7071, 0.7071]").R.isApprox(poseWith("rpy: [0, 0, 90 deg]").R));
  EXPECT_THAT(inputErrorOf([&] { poseWith("quat: [0, 0, 0, 1], rpy: [0, 0, 0]"); }), HasSubstr("not both"));
  EXPECT_THAT(inputErrorOf([&] { poseWith("quat: [0, 0, 90, 1]"); }), HasSubstr("length 1"));
}

}  // namespace
}  // namespace workcell
