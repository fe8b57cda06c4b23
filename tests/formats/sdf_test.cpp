#include <fmt/format.h>

#include <cstdlib>

#include "scene_file/imported_scene.hpp"
#include "scene_file/scene_file.hpp"
#include "support/errors.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

using testing::Contains;

std::string sdfLink(const std::string& name, const std::string& more = "",
                    const std::string& shape = "<box><size>1 2 3</size></box>") {
  return fmt::format("<link name='{}'>{}<collision name='c'><geometry>{}</geometry></collision></link>", name, more,
                     shape);
}

class SdfImport : public testing::Test {
 protected:
  /// Through the text of the scene, as a user gets it.
  Scene imported(const std::string& contents, const std::vector<Path>& modelPaths = {}) {
    const Path file =
        folder.write("worlds/lab.world", "<sdf version='1.9'><world name='default'>\n" + contents + "</world></sdf>");
    const SdfWorld world = readSdf(readXml(file), modelPaths);
    warnings = world.warnings;
    return parseScene(importedSceneText(world, file, folder.path()), folder / "lab.yaml");
  }

  static void expectBounds(const Scene& scene, const std::string& name, const Vec3& centre, const Vec3& sizes) {
    const ObjectSpec* object = scene.findObject(name);
    ASSERT_NE(object, nullptr) << scene.text;
    const Bounds box = bounds(object->body.collisions, object->X_WO);
    EXPECT_LT((box.center() - centre).norm(), 1e-5) << scene.text;
    EXPECT_LT((box.sizes() - sizes).norm(), 1e-5) << scene.text;
  }

  ScratchFolder folder;
  Warnings warnings;
};

TEST_F(SdfImport, PosesNestThroughModelsLinksAndCollisions) {
  const Scene scene = imported(R"(<model name='outer'><static>true</static><pose>10 0 0 0 0 1.5707963268</pose>
    <model name='inner'><pose>1 0 0 0 0 0</pose><link name='l'><pose>0 2 0 0 0 0</pose>
      <collision name='c'><pose>0 0 1.5 0 0 0</pose><geometry><box><size>1 2 3</size></box></geometry></collision>
    </link></model></model>)");
  expectBounds(scene, "outer", {8, 1, 1.5}, {2, 1, 3});
  EXPECT_EQ(scene.objects[0].X_WO.p, Vec3(10, 0, 0));
  EXPECT_FALSE(scene.objects[0].body.mass);
}

TEST_F(SdfImport, PosesMayBeGivenInNamedFramesInDegreesAndAsQuaternions) {
  const Scene scene = imported(
      "<frame name='f'><pose degrees='true'>5 0 0 0 0 90</pose></frame>"
      "<model name='a'><pose relative_to='f'>1 0 0 0 0 0</pose>" +
      sdfLink("l", "<pose relative_to='g'/>") +
      "<frame name='g'><pose rotation_format='quat_xyzw'>0 0 2 0.70710678 0 0 0.70710678</pose></frame></model>"
      "<model name='b' placement_frame='l'><pose relative_to='a::g'/>" +
      sdfLink("l", "<pose>7 7 7 0 0 1</pose>") + "</model>");
  expectBounds(scene, "a", {5, 1, 2}, {3, 1, 2});
  expectBounds(scene, "b", {5, 1, 2}, {3, 1, 2});
}

TEST_F(SdfImport, TheSavedStateMovesScalesAddsAndDeletesModels) {
  const Scene scene = imported(
      "<model name='a'><pose>9 9 9 0 0 0</pose>" + sdfLink("l") + "</model><model name='gone'>" + sdfLink("l") +
      "</model>"
      "<state world_name='default'><model name='a'><pose>1 0 0 0 -0 0</pose><scale>2 1 0.5</scale>"
      "<link name='l'><pose frame=''>1 0 4 0 -0 0</pose></link></model><deletions><name>gone</name></deletions>"
      "<insertions><model name='new'><pose>0 5 2 0 0 0</pose>" +
      sdfLink("l") + "</model></insertions></state>");
  expectBounds(scene, "a", {1, 0, 4}, {2, 2, 1.5});
  expectBounds(scene, "new", {0, 5, 2}, {1, 2, 3});
  EXPECT_EQ(scene.objects.size(), 2);
}

TEST_F(SdfImport, ALooseBodyKeepsItsMassFrictionAndColour) {
  const Scene scene = imported(R"(<model name='Can 1.5'><link name='l'>
    <inertial><mass>0.4</mass><pose>0 0 -0.02 0 0 0</pose></inertial>
    <collision name='c'><geometry><cylinder><radius>0.03</radius><length>0.1</length></cylinder></geometry>
      <surface><friction><ode><mu>0.3</mu></ode></friction></surface></collision>
    <visual name='v'><geometry><cylinder/></geometry><material><script><name>Gazebo/Grey</name></script>
      <ambient>1 0 0 1</ambient><diffuse>0 0 0 1</diffuse></material></visual></link></model>
    <model name='ground'><static>1</static><link name='l'><collision name='c'><geometry><plane/></geometry>
      <surface><friction><ode><mu>0.6</mu></ode></friction></surface></collision></link></model>)");
  ASSERT_EQ(scene.objects.size(), 1);
  const BodySpec& can = scene.findObject("Can 1_5")->body;
  EXPECT_EQ(can.mass, 0.4);
  EXPECT_EQ(can.friction, 0.3);
  EXPECT_EQ(can.inertia->com, Vec3(0, 0, -0.02));
  EXPECT_EQ(can.visuals[0].material->color, (Color{1, 0, 0, 1}));
  EXPECT_EQ(scene.physics.floorFriction, 0.6);
}

TEST_F(SdfImport, IncludesFindModelsAndTheirMeshesOnTheModelPath) {
  folder.write("store/wedge/model.config",
               "<model><sdf version='1.10'>new.sdf</sdf><sdf version='1.9'>old.sdf</sdf></model>");
  folder.write("store/wedge/meshes/w.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
  folder.write("store/wedge/new.sdf",
               "<sdf><model name='wedge'><pose>0 0 1 0 0 0</pose>" +
                   sdfLink("l", "", "<mesh><uri>model://wedge/meshes/w.obj</uri><scale>2 2 2</scale></mesh>") +
                   "</model></sdf>");
  const Scene scene = imported(
      "<include><uri>model://sun</uri></include><include><uri>model://ground_plane</uri></include>"
      "<include><uri>model://wedge</uri><static>true</static></include>"
      "<include><uri>model://wedge</uri><name>floor</name><pose>5 0 0 0 0 0</pose></include>",
      {folder / "store"});
  expectBounds(scene, "wedge", {1, 1, 2}, {2, 2, 2});
  expectBounds(scene, "floor_2", {6, 1, 1}, {2, 2, 2});
  EXPECT_FALSE(scene.objects[0].body.mass);
  EXPECT_EQ(scene.objects[1].body.mass, 1);
  EXPECT_THAT(scene.text, HasSubstr("mesh: store/wedge/meshes/w.obj"));
}

TEST_F(SdfImport, WhatIsMissingOrHasNoCounterpartIsListed) {
  const Scene scene = imported(
      "<include><uri>model://nowhere</uri></include><light name='lamp'/>"
      "<model name='statue'>" +
      sdfLink("l", "", "<mesh><uri>model://statue/s.dae</uri></mesh>") +
      "</model>"
      "<model name='hill'>" +
      sdfLink("l", "", "<heightmap/>") +
      "</model>"
      "<model name='door'>" +
      sdfLink("l") + "<joint name='j' type='revolute'><parent>world</parent><child>l</child></joint></model>");
  ASSERT_EQ(scene.objects.size(), 1);
  EXPECT_FALSE(scene.objects[0].body.mass);
  for (const char* said : {"lab.world:2: 'model://nowhere' is not on this computer", "lamp: a <light> is left out",
                           "statue: the mesh 'model://statue/s.dae' is missing", "hill: a <heightmap> is left out",
                           "door: its joints are held as they stand"}) {
    EXPECT_THAT(warnings, Contains(HasSubstr(said)));
    EXPECT_THAT(scene.text, HasSubstr(said));
  }
}

TEST_F(SdfImport, FaultsAreRefusedWithTheirLine) {
  folder.write("worlds/loop/model.sdf",
               "<sdf><model name='loop'><include><uri>model://loop</uri></include></model></sdf>");
  for (const auto& [contents, message] :
       {std::pair{"<model name='a'><pose>1 2 3</pose></model>", "lab.world:2: <pose> takes 6 numbers"},
        {"<model name='a'><pose>1,5 0 0 0 0 0</pose></model>", "lab.world:2: '1,5' in <pose> is not a finite number"},
        {"<model name='a'><pose relative_to='b'/></model>", "lab.world:2: there is no frame 'b'"},
        {"<model name='a'><pose relative_to='a'/></model>", "lab.world:2: the pose of 'a' is given relative to itself"},
        {"<include><uri>model://loop</uri></include>", "does one include itself?"}}) {
    EXPECT_THAT(inputErrorOf([&, contents = contents] { imported(contents); }), HasSubstr(message));
  }
}

TEST_F(SdfImport, TheCommandKeepsASceneThatHasBeenGivenARobot) {
  const Path model = folder.write("crate/model.sdf", "<sdf><model name='crate'>" + sdfLink("l") + "</model></sdf>");
  const std::vector<std::string> command{"import", model.parent_path(), "--out", folder / "crate.yaml"};
  ASSERT_EQ(runWorkcell(command).status, 0);
  ASSERT_EQ(runWorkcell(command).status, 0);
  folder.write("crate.yaml", readText(folder / "crate.yaml") + "robots: {arm: {model: ur3, xyz: [3, 0, 0]}}\n");
  EXPECT_THAT(runWorkcell(command).err, HasSubstr("--force"));
  EXPECT_EQ(loadScene(folder / "crate.yaml").names().size(), 2);
}

/// Real worlds, which are not part of this project.
class SdfCorpus : public SdfImport {
 protected:
  void SetUp() override {
    const char* named = std::getenv("WORKCELL_WORLD_CORPUS");
    if (named == nullptr) GTEST_SKIP() << "set WORKCELL_WORLD_CORPUS to a folder of third-party worlds to run this";
    worlds = named;
  }

  Path importWorld(const std::string& name) {
    Path file = folder / (name + ".yaml");
    EXPECT_EQ(runWorkcell({"import", worlds / (name + ".world"), "--out", file}).status, 0);
    return file;
  }

  Path worlds;
};

TEST_F(SdfCorpus, TheArenasWallsStandWhereItsStateHasThem) {
  expectBounds(loadScene(importWorld("arena")), "grey_wall", {39.8972, -49.6685, 2.1}, {20, 0.4, 4});
}

TEST_F(SdfCorpus, ABaseDrivesRoundTheWallsOfTheNavbotWorld) {
  const Path file = importWorld("navbot");
  writeFile(file, readText(file) + R"(
robots: {base: {model: husky, xyz: [2.5, 4, 0]}}
programs: {base: [drive: {to: [5.5, 4]}]}
expect: [{object: cube_final, at: {xyz: [7.25, 6.7, 0.575]}, within: 1 mm}]
)");
  const ProcessResult run = runWorkcell({"run", file, "--set", "physics.step=2ms"});
  EXPECT_EQ(run.status, 0) << run.out << run.err;
}

}  // namespace
}  // namespace workcell
