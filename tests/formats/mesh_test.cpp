#include <fmt/format.h>

#include "formats/mesh_file.hpp"
#include "loading.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

using Corners = std::vector<std::array<float, 3>>;
const Corners kTriangle{{0, 0, 0}, {1, 0, 0}, {0, 2, 0}};

template <class Number>
std::string rawBytes(const Number& number) {
  return {reinterpret_cast<const char*>(&number), sizeof number};
}

std::string binaryStl(const Corners& corners) {
  std::string bytes =
      fmt::format("{:80}", "solid, says this header") + rawBytes(static_cast<uint32_t>(corners.size() / 3));
  for (size_t i = 0; i < corners.size(); i += 3) {
    bytes += std::string(12, '\0') + rawBytes(corners[i]) + rawBytes(corners[i + 1]) + rawBytes(corners[i + 2]) +
             std::string(2, '\0');
  }
  return bytes;
}

const std::string kAsciiStl =
    "solid Träger\r\nfacet normal 0 0 0\r\nouter loop\r\nvertex 0 0 0\r\nvertex 1 0 0\r\nvertex 0 2.0E0 0\r\n"
    "endloop\r\nendfacet\r\nendsolid Träger\r\n";

std::string collada(const std::string& inNode, const std::string& numbers = "0 0 0 1 0 0 0 2 0") {
  return fmt::format(R"(<COLLADA version="1.4.1"><asset><unit meter="0.5"/><up_axis>Y_UP</up_axis></asset>
<library_geometries><geometry id="g"><mesh><source id="s"><float_array id="f" count="9">{}</float_array>
<technique_common><accessor source="#f" count="3" stride="3"><param name="X"/><param name="Y"/><param name="Z"/>
</accessor></technique_common></source><vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
<triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles></mesh></geometry>
</library_geometries><library_visual_scenes><visual_scene id="w"><node id="n">{}<instance_geometry url="#g"/></node>
</visual_scene></library_visual_scenes><scene><instance_visual_scene url="#w"/></scene></COLLADA>)",
                     numbers, inNode);
}

class MeshFile : public testing::Test {
 protected:
  std::shared_ptr<const Mesh> load(const std::string& name, const std::string& content) {
    return loadMesh(folder.write(name, content), warnings);
  }
  Vec3 farCorner(const std::string& name, const std::string& content) {
    return bounds(Geometry{MeshShape{load(name, content)}}).max();
  }

  /// A robot at `file` whose link shows this mesh, and collides as a sphere.
  RobotDescription robotShowing(const std::string& file, const std::string& mesh, const LoadOptions& options = {}) {
    return loadRobot(folder.write(file, "<robot name='r'><link name='a'><visual><geometry><mesh filename='" + mesh +
                                            "'/></geometry></visual><collision><geometry><sphere "
                                            "radius='1'/></geometry></collision></link></robot>"),
                     options);
  }
  Path meshFoundFor(const std::string& file, const std::string& mesh, const LoadOptions& options = {}) {
    const RobotDescription robot = robotShowing(file, mesh, options);
    const auto* shape = std::get_if<MeshShape>(&robot.links[0].visuals.at(0).shape);
    return shape == nullptr ? Path(warningsOf(robot)) : Path(shape->file).lexically_normal();
  }

  ScratchFolder folder;
  Warnings warnings;
};

TEST_F(MeshFile, StlIsAsciiOrBinaryWhateverItsHeaderSays) {
  EXPECT_EQ(farCorner("ascii.stl", kAsciiStl), Vec3(1, 2, 0));
  EXPECT_EQ(farCorner("binary.STL", binaryStl(kTriangle)), Vec3(1, 2, 0));
  EXPECT_EQ(farCorner("padded.stl", binaryStl(kTriangle) + "\r\n"), Vec3(1, 2, 0));
  EXPECT_FALSE(load("plain.stl", kAsciiStl)->surfaces[0].material);
}

TEST_F(MeshFile, NormalsAreSmoothAcrossShallowEdgesOnly) {
  const auto folded = [&](const std::string& name, float height) {
    return load(name, binaryStl({{0, 0, 0}, {0, 1, 0}, {-1, 0, height}, {0, 0, 0}, {1, 0, height}, {0, 1, 0}}))
        ->surfaces[0];
  };
  EXPECT_EQ(folded("sharp.stl", 1).vertices.size(), 6);
  const Surface shallow = folded("shallow.stl", 0.1F);
  EXPECT_EQ(shallow.vertices.size(), 4);
  EXPECT_FLOAT_EQ(shallow.vertices[0].normal[2], 1);
}

TEST_F(MeshFile, ColladaAppliesUnitsAndNodesButNotItsUpAxis) {
  for (const std::string up : {"X_UP", "Y_UP", "Z_UP"}) {
    std::string text = collada("<translate>0 0 4</translate>");
    EXPECT_EQ(farCorner(up + ".dae", text.replace(text.find("Y_UP"), up.size(), up)), Vec3(0.5, 1, 2));
  }
  const Surface mirrored = load("mirrored.dae", collada("<scale>-1 1 1</scale>"))->surfaces[0];
  EXPECT_FLOAT_EQ(mirrored.vertices[0].normal[2], 1);
}

TEST_F(MeshFile, GltfTurnsToZUpAndItsColourToSrgb) {
  folder.write("t.bin", rawBytes(kTriangle[0]) + rawBytes(kTriangle[1]) + rawBytes(kTriangle[2]));
  const std::string gltf = R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}],
    "nodes": [{"mesh": 0}], "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
    "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [0.214, 0, 1, 1], "roughnessFactor": 0.25}}],
    "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
    "bufferViews": [{"buffer": 0, "byteLength": 36}], "buffers": [{"uri": "t.bin", "byteLength": 36}]})";
  EXPECT_EQ(farCorner("t.gltf", gltf), Vec3(1, 0, 2));
  const Material material = load("t.gltf", gltf)->surfaces[0].material.value();
  EXPECT_NEAR(material.color.r, 0.5, 1e-3);
  EXPECT_EQ(material.roughness, 0.25);
}

TEST_F(MeshFile, ObjHasASurfaceForEachMaterial) {
  folder.write("dot.ppm", "P6 1 1 255 abc");
  folder.write("my part.mtl", "newmtl red\nKd 1 0 0\nPr 0.25\nPm 1\nnewmtl dotted\nmap_Kd C:\\textures\\DOT.ppm\n");
  const auto mesh = load("my part.obj",
                         "mtllib my part.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n"
                         "usemtl red\nf 1 2 3 4\nusemtl dotted\nf -1 -2 -3\n");
  ASSERT_EQ(mesh->surfaces.size(), 2);
  EXPECT_EQ(mesh->surfaces[0].indices.size(), 6);
  const Material red = mesh->surfaces[0].material.value();
  EXPECT_EQ(std::tuple(red.color, red.roughness, red.metallic), std::tuple(Color{1, 0, 0}, 0.25F, 1.0F));
  ASSERT_TRUE(mesh->surfaces[1].material.value().texture);
  EXPECT_THAT(mesh->surfaces[1].material->texture->rgba, testing::ElementsAre('a', 'b', 'c', 255));
}

TEST_F(MeshFile, DamagedFilesAreErrors) {
  const std::vector<std::array<std::string, 3>> cases{
      {"cut.stl", binaryStl(kTriangle).substr(0, 100), "cut short: it holds 0 of its 1 triangles"},
      {"cut ascii.stl", kAsciiStl.substr(0, 90), "cut short"},
      {"nan.stl", binaryStl({{0, 0, 0}, {1, 0, 0}, {0, NAN, 0}}), "not a finite number"},
      {"lfs.stl", "version https://git-lfs.github.com/spec/v1\n", "git lfs pull"},
      {"cut.obj", "v 0 0 0\nv 1 0 0\nf 1 2 3\n", "cut short"},
      {"empty.obj", "v 0 0 0\n", "no triangles"},
      {"cut.dae", collada("").substr(0, 300), "cut short"},
      {"few.dae", collada("", "0 0 0"), "needs 9 numbers but has 3"},
      {"twice.dae", collada("").insert(collada("").find("<p>"), "<p>0 1 2</p>"), "has two <p>"},
      {"loop.dae", collada("<instance_node url='#n'/>"), "hold themselves"},
      {"cut.gltf", "{\"asset\": ", "cut short"},
      {"part.step", "ISO-10303-21;", "must end in"},
  };
  for (const auto& item : cases) {
    EXPECT_THAT(inputErrorOf([&] { load(item[0], item[1]); }), AllOf(HasSubstr(item[0]), HasSubstr(item[2])));
  }
}

TEST_F(MeshFile, IsReadAgainOnlyWhenItChanges) {
  const auto first = load("m.stl", kAsciiStl);
  EXPECT_EQ(loadMesh(folder / "m.stl", warnings), first);
  EXPECT_NE(load("m.stl", binaryStl(kTriangle)), first);
}

TEST_F(MeshFile, PackagesAreFoundAroundTheRobotFile) {
  const Path own = folder.write("ws/arm-main/meshes/a.stl", kAsciiStl);
  folder.write("ws/arm-main/package.xml", "<package><name> arm </name></package>");
  const Path other = folder.write("ws/vendor/my tool/meshes/B.STL", kAsciiStl);
  const std::string file = "ws/arm-main/urdf/r.urdf";
  EXPECT_EQ(meshFoundFor(file, "package://arm/meshes/a.stl"), own);
  EXPECT_EQ(meshFoundFor(file, "package://my tool\\meshes\\b.stl"), other);
  EXPECT_EQ(meshFoundFor(file, "../meshes/a.stl"), own);
  EXPECT_EQ(meshFoundFor(file, "meshes/a.stl"), own);
  EXPECT_EQ(meshFoundFor(file, "file://" + own.string()), own);
  EXPECT_EQ(meshFoundFor(file, "C:\\Users\\me\\arm\\meshes\\a.stl"), own);
  EXPECT_THAT(warningsOf(robotShowing(file, "package://renamed_since/meshes/a.stl")), HasSubstr("are used"));
}

TEST_F(MeshFile, PackagePathsComeFirstAndTheEnvironmentSecond) {
  folder.write("near/kit/meshes/a.stl", kAsciiStl);
  const Path installed = folder.write("opt/share/kit/meshes/a.stl", kAsciiStl);
  const Path given = folder.write("given/kit/meshes/a.stl", kAsciiStl);
  setenv("AMENT_PREFIX_PATH", (folder / "opt").c_str(), 1);
  EXPECT_EQ(meshFoundFor("near/r.urdf", "package://kit/meshes/a.stl"), installed);
  EXPECT_EQ(meshFoundFor("near/r.urdf", "package://kit/meshes/a.stl", {.packagePaths = {folder / "given"}}), given);
  unsetenv("AMENT_PREFIX_PATH");
}

TEST_F(MeshFile, AMissingVisualIsAWarningAndTheCollisionShapeIsDrawn) {
  const RobotDescription robot = robotShowing("r.urdf", "gone.dae");
  EXPECT_THAT(warningsOf(robot), HasSubstr((folder / "gone.dae").string()));
  ASSERT_EQ(robot.links[0].visuals.size(), 1);
  EXPECT_TRUE(std::holds_alternative<Sphere>(robot.links[0].visuals[0].shape));
}

TEST_F(MeshFile, AMeshInMillimetresIsAWarning) {
  folder.write("big.stl", binaryStl({{0, 0, 0}, {250, 0, 0}, {0, 40, 0}}));
  EXPECT_THAT(warningsOf(robotShowing("r.urdf", "big.stl")), HasSubstr("250 m long; if it is in millimetres"));
}

}  // namespace
}  // namespace workcell
