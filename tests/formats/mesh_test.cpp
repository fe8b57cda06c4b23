#include <fmt/format.h>

#include "formats/mesh/texture.hpp"
#include "formats/mesh_file.hpp"
#include "loading.hpp"
#include "support/process.hpp"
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
  EXPECT_EQ(loadMesh(folder / "sharp.stl", warnings, MeshUse::Collision)->surfaces[0].vertices.size(), 4);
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

double areaOf(const Mesh& mesh) {
  double area = 0;
  for (const Surface& surface : mesh.surfaces) {
    for (size_t i = 0; i < surface.indices.size(); i += 3) {
      const auto corner = [&](size_t k) { return surface.vertices[surface.indices[i + k]].point(); };
      area += (corner(1) - corner(0)).cross(corner(2) - corner(0)).norm() / 2;
    }
  }
  return area;
}

TEST_F(MeshFile, ObjFacesNeedNotBeConvex) {
  const std::string points = "v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\nv 1 1 0\nv 1 3 0\nv 3 3 0\nv 3 1 0\nv 2 0.5 0\n";
  EXPECT_DOUBLE_EQ(areaOf(*load("dart.obj", points + "f 1 2 5 4")), 4);
  EXPECT_DOUBLE_EQ(areaOf(*load("clockwise.obj", points + "f 4 3 7 8 2 1")), 13);
  EXPECT_DOUBLE_EQ(areaOf(*load("frame.obj", points + "f 1 2 3 4 1 5 6 7 8 5")), 12);
}

TEST_F(MeshFile, AFaceMayHaveAHollowOfThousandsOfCorners) {
  constexpr int kHalf = 1500;
  std::string text;
  double area = 0;
  for (int x = kHalf; x >= -kHalf; --x) {
    text += fmt::format("v {} {} 0\n", x, x * x + 1);
    area += (x * x + 1) * (std::abs(x) == kHalf ? 0.5 : 1);
  }
  text += fmt::format("v -{0} 0 0\nv {0} 0 0\nf", kHalf);
  for (int corner = 1; corner <= 2 * kHalf + 3; ++corner) text += fmt::format(" {}", corner);
  EXPECT_NEAR(areaOf(*load("parabola.obj", text)), area, 0.5);
}

TEST_F(MeshFile, ObjAndStlAreReadAsCadProgramsWriteThem) {
  const std::array<std::string, 2> cases[] = {
      {"later.obj", "f 1/0/0 2// 3\nv 0 0 0 1 0 0\nv +1,0 0 0\nv\t0 \\\n 2 0 # corner\nvn -1.#IND 0 0\n"},
      {"padded.stl", kAsciiStl + std::string(9, '\0')},
      {"upper.stl",
       "SOLID vertex\nFACET NORMAL nan nan nan OUTER LOOP VERTEX 0 0 0 VERTEX 1,0 0 0 VERTEX 0 0.2D+1 0 ENDLOOP "
       "ENDFACET END SOLID"},
      {"two.stl", "solid empty\nendsolid\n" + kAsciiStl},
      {"uncounted.stl", binaryStl(kTriangle).replace(80, 1, 1, '\0')}};
  for (const auto& [name, content] : cases) EXPECT_EQ(farCorner(name, content), Vec3(1, 2, 0)) << name;
  EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("later.obj: the colours of its vertices")));
}

TEST_F(MeshFile, WhatIsLeftOutOfAnObjIsNamed) {
  folder.write("bad.png", "no picture");
  folder.write("a.mtl", "newmtl a\nmap_Kd -s 1 1 bad.png\nnewmtl b\nmap_Kd gone.png\nnewmtl unused\nmap_Kd other.png");
  load("m.obj",
       "mtllib a.mtl\nmtllib b.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3\nusemtl b\nf 1 3 2\nsurf 0 1 0 1 1 2");
  EXPECT_THAT(warnings,
              testing::ElementsAre(HasSubstr("b.mtl"), HasSubstr("NURBS"), HasSubstr("'bad.png' is unreadable"),
                                   HasSubstr("'gone.png' is unreadable")));
}

TEST_F(MeshFile, LinesAreNamedAndADamagedFacetIsRefused) {
  load("wire.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nl 1 2\n");
  std::string wire = collada("");
  wire.insert(wire.find("</mesh>"),
              R"(<lines count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1</p></lines>)");
  load("wire.dae", wire);
  EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("wire.obj: its points and lines"),
                                             HasSubstr("wire.dae: its points and lines")));
  std::string damaged = kAsciiStl;
  damaged.erase(damaged.find("outer"), 1);
  EXPECT_THAT(inputErrorOf([&] { load("d.stl", kAsciiStl + damaged); }), HasSubstr("lacks its 'outer loop'"));
}

TEST_F(MeshFile, ATextureIsFoundBesideItsMaterialFile) {
  folder.write("looks/a.mtl", "newmtl a\nmap_Kd dot.ppm");
  folder.write("looks/dot.ppm", "P6 1 1 255 abc");
  const auto mesh = load("m.obj", "mtllib looks/a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3");
  EXPECT_TRUE(mesh->surfaces[0].material.value().texture);
  EXPECT_THAT(warnings, testing::IsEmpty());
}

TEST_F(MeshFile, TexturesAreTheSameInEveryFormat) {
  const std::vector<uint8_t> rgba{9, 9, 9, 255, 9, 9, 9, 255, 200, 100, 50, 255,
                                  1, 2, 3, 255, 4, 5, 6, 255, 7,   8,   9,  255};
  const Path raw = folder.write("raw", std::string(rgba.begin(), rgba.end()));
  for (const std::string form :
       {"png rgb24", "png rgba", "png rgb48be", "bmp bgr24", "bmp bgra", "tga bgr24", "tga bgra", "ppm rgb24"}) {
    const std::string name = form.substr(4) + "." + form.substr(0, 3);
    ASSERT_EQ(runProcess({"ffmpeg", "-f", "rawvideo", "-pix_fmt", "rgba", "-s", "3x2", "-i", raw, "-pix_fmt",
                          form.substr(4), folder / name})
                  .status,
              0);
    const auto image = loadTexture(folder.path(), name, warnings);
    ASSERT_TRUE(image) << name;
    EXPECT_THAT(std::vector<double>(image->rgba.begin(), image->rgba.end()),
                testing::Pointwise(testing::DoubleNear(form == "png rgb48be" ? 2 : 0), rgba))
        << name;
    EXPECT_FALSE(decodeTexture(readBytes(folder / name).substr(0, 24), name, warnings)) << name;
  }
}

/// `kTriangle`, then the floats 0, 0, 0, 5, 0, 0, and the byte 2.
std::string gltfWith(const std::string& node, const std::string& more = "", const std::string& positions = "") {
  return fmt::format(R"({{"asset": {{"version": "2.0"}}, "scenes": [{{"nodes": [0]}}], "nodes": [{{"mesh": 0 {}}}],
    "meshes": [{{"primitives": [{{"attributes": {{"POSITION": 0}}, "targets": [{{"POSITION": 0}}]}}]}}],
    "accessors": [{{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3" {}}},
                  {{"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 2, "type": "VEC3"}}],
    "bufferViews": [{{"buffer": 0, "byteLength": 61}}], "buffers": [{{"uri": "%C3%A4%20b.bin", "byteLength": 61}}] {}}})",
                     node, positions, more);
}

TEST_F(MeshFile, GltfHonoursWhatChangesItsShapeOrRefusesIt) {
  folder.write("ä b.bin", rawBytes(std::array<float, 15>{0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 0, 5, 0, 0}) + "\2");
  const std::string copies =
      R"(, "scale": [2, 1, 1], "extensions": {"EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": 1}}})";
  EXPECT_EQ(farCorner("copies.gltf", gltfWith(copies)), Vec3(12, 0, 2));
  EXPECT_EQ(farCorner("morphed.gltf", gltfWith(R"(, "weights": [0.5])")), Vec3(1.5, 0, 3));
  const std::string sparse = R"(, "sparse": {"count": 1, "values": {"bufferView": 0, "byteOffset": 48},
                                "indices": {"bufferView": 0, "byteOffset": 60, "componentType": 5121}})";
  EXPECT_EQ(farCorner("sparse.gltf", gltfWith("", "", sparse)), Vec3(5, 0, 0));
  EXPECT_THAT(warnings, testing::IsEmpty());
  load("looks.gltf", gltfWith("", R"(, "extensionsRequired": ["KHR_materials_unlit"])"));
  EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("KHR_materials_unlit is ignored")));
  EXPECT_THAT(
      inputErrorOf([&] { load("d.gltf", gltfWith("", R"(, "extensionsRequired": ["KHR_draco_mesh_compression"])")); }),
      HasSubstr("needs the extension KHR_draco_mesh_compression"));
  EXPECT_THAT(inputErrorOf([&] { load("loop.gltf", gltfWith(R"(, "children": [0])")); }), HasSubstr("hold themselves"));
}

TEST_F(MeshFile, IsReadAgainWhenAFileThatItNamesChanges) {
  const Path gltf = folder.write("m.gltf", gltfWith(""));
  const Path obj = folder.write("m.obj", "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3");
  const auto material = [&] { return loadMesh(obj, warnings)->surfaces[0].material.value(); };
  folder.write("m.mtl", "newmtl a\nKd 1 0 0");
  EXPECT_FALSE(material().texture);
  folder.write("m.mtl", "newmtl a\nmap_Kd dots.ppm");
  for (const int size : {1, 2}) {
    folder.write("ä b.bin", rawBytes(std::array<float, 15>{0, 0, 0, static_cast<float>(size), 0, 0, 0, 2}) +
                                std::string(size, 'x'));
    folder.write("dots.ppm", fmt::format("P5 {} 1 255 {}", size, std::string(size, 'x')));
    EXPECT_EQ(bounds(Geometry{MeshShape{loadMesh(gltf, warnings)}}).max().x(), size);
    EXPECT_EQ(material().texture->width, size);
  }
}

TEST_F(MeshFile, VertexColoursAndAnimationsAreNamed) {
  load("weighted.obj", "v 0 0 0 1\nv 1 0 0 1\nv 0 1 0 1\nf 1 2 3");
  load("scan.obj", "v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 1 0 1 0 0\nf 1 2 3");
  folder.write("ä b.bin", rawBytes(std::array<float, 16>{0, 0, 0, 1, 0, 0, 0, 2}));
  load("moving.gltf", gltfWith("", R"(, "animations": [{"channels": []}])"));
  EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("scan.obj: the colours of its vertices"),
                                             HasSubstr("moving.gltf: its animations")));
}

TEST_F(MeshFile, ATgaMayStartAtTheRight) {
  const std::array<uint8_t, 20> grey{0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 1, 0, 8, 0x10, 10, 20};
  EXPECT_THAT(decodeTexture(rawBytes(grey), "a.tga", warnings)->rgba,
              testing::ElementsAre(20, 20, 20, 255, 10, 10, 10, 255));
}

TEST_F(MeshFile, AGlbHoldsItsOwnBuffer) {
  std::string json = gltfWith("");
  json.erase(json.find("\"uri\""), std::string_view(R"("uri": "%C3%A4%20b.bin",)").size());
  const auto chunk = [](const std::string& type, const std::string& content) {
    return rawBytes(static_cast<uint32_t>(content.size())) + type + content;
  };
  const std::string chunks =
      chunk("JSON", json) + chunk(std::string("BIN") + '\0', rawBytes(std::array<float, 16>{0, 0, 0, 1, 0, 0, 0, 2}));
  EXPECT_EQ(farCorner("a.glb", "glTF" + rawBytes(2) + rawBytes(static_cast<uint32_t>(12 + chunks.size())) + chunks),
            Vec3(1, 0, 2));
}

TEST_F(MeshFile, SkippedVisualsAreStillLookedAtAndStillGiveAMass) {
  const LoadOptions skip{.visuals = Visuals::Skip};
  folder.write("good.stl", binaryStl(kTriangle));
  const RobotDescription robot = robotShowing("r.urdf", "good.stl", skip);
  EXPECT_FALSE(isLoaded(robot.links[0].visuals.at(0)));
  EXPECT_EQ(warningsOf(robot), "");
  folder.write("cut.stl", binaryStl(kTriangle).substr(0, 100));
  folder.write("cut.dae", collada("").substr(0, 300));
  folder.write("lfs.obj", "version https://git-lfs.github.com/spec/v1\n");
  for (const char* name : {"gone.stl", "cut.stl", "cut.dae", "lfs.obj"}) {
    EXPECT_THAT(warningsOf(robotShowing("r.urdf", name, skip)),
                AllOf(HasSubstr(name), warningsOf(robotShowing("r.urdf", name))));
  }
  const Path massless =
      folder.write("m.urdf",
                   "<robot name='r'><link name='a'/><link name='b'><visual><geometry><mesh filename='good.stl'/>"
                   "</geometry></visual></link><joint name='j' type='continuous'><parent link='a'/><child "
                   "link='b'/></joint></robot>");
  EXPECT_EQ(Robot(loadRobot(massless, skip)).mass(), Robot(loadRobot(massless)).mass());
}

}  // namespace
}  // namespace workcell
