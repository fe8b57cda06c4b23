// Files as people save them, likely slips and limits, through the program itself.

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

using testing::HasSubstr;
using testing::Not;

constexpr auto kTwoLinks = "dh: standard\nlinks:\n  - {a: 0.5, mass: 1}\n  - {a: 0.4, mass: 1}\n";
constexpr auto kTetrahedronFaces = "f 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";

class Forgiving : public testing::Test {
 protected:
  ProcessResult check(const std::string& scene) const {
    folder.write("scene.yaml", scene);
    return runWorkcell({"check", folder / "scene.yaml"});
  }

  ProcessResult checkMesh(const std::string& name, const std::string& content) const {
    folder.write(name, content);
    return check("objects:\n  part: {mesh: " + name + "}\n");
  }

  ScratchFolder folder;
};

MATCHER_P(IsRefusedFor, words, "") {
  *result_listener << "status " << arg.status << ": " << arg.err;
  return arg.status == 2 && arg.err.find(words) != std::string::npos;
}

TEST_F(Forgiving, BareDegreesGetAWarningWhereverAJointTakesThem) {
  folder.write("arm.dh.yaml", kTwoLinks);
  const std::string arm = "robots:\n  arm: {model: arm.dh.yaml, xyz: [0, 0, 1]";
  const auto hint = HasSubstr("90 is read as radians");
  EXPECT_THAT(check(arm + ", start: [90, 0]}\n").err, hint);
  EXPECT_THAT(check(arm + ", limits: {speed: 90}}\n").err, hint);
  EXPECT_THAT(check(arm + "}\nprograms:\n  arm:\n    - move_j: {joints: {joint2: 90}}\n").err,
              HasSubstr("scene.yaml:5:"));
  EXPECT_THAT(check(arm + ", start: [90 deg, 720 deg]}\n").err, Not(HasSubstr("radians")));
  EXPECT_THAT(check("robots:\n  arm: {model: ur20, start: [90, 0, 0, 0, 0, 0]}\n"), IsRefusedFor("write '90 deg'"));
  EXPECT_THAT(runWorkcell({"fk", folder / "arm.dh.yaml", "--q=90,0"}).err, hint);
  EXPECT_THAT(runWorkcell({"ik", "ur20", "--xyz=0.8,0.2,0.5", "--rpy=0,0,90"}).err, hint);
  folder.write("arm.csv", "theta (rad),d,a,alpha (rad)\n0,0,0.5,90\n");
  EXPECT_THAT(runWorkcell({"check", folder / "arm.csv"}).err, hint);
}

TEST_F(Forgiving, ShapesInMillimetresGetAWarningAndLongWallsDoNot) {
  EXPECT_THAT(check("objects:\n  table: {box: [400, 900, 200]}\n").err, HasSubstr("write mm"));
  EXPECT_EQ(check("objects:\n  wall: {box: [30, 0.2, 3]}\n").err, "");
}

TEST_F(Forgiving, ALeadingZeroAfterACommaIsADecimalComma) {
  EXPECT_THAT(check("objects:\n  a: {box: [1,1,1], xyz: [0,05,1]}\n"),
              IsRefusedFor("'0,05' looks like a decimal comma"));
  EXPECT_EQ(check("objects:\n  a: {box: [1,1,1], xyz: [0,0,1]}\n").status, 0);
}

TEST_F(Forgiving, ARowOfTotalsIsNoJoint) {
  folder.write("arm.csv", "name,theta,d,a,alpha,mass\nhip,0,0,0.5,0,2\nknee,0,0,0.4,0,1\nTotal,,,,,3\n");
  EXPECT_THAT(runWorkcell({"check", folder / "arm.csv"}).out, HasSubstr("joints: 2"));
}

TEST_F(Forgiving, OneStrayByteLeavesTheRestOfAUtf8FileAsItIs) {
  const std::string scene = "# caf\xe9\nobjects:\n  a: {box: [1, 1, 1], rpy: [0, 10°, 90°]}\n";
  EXPECT_EQ(check(scene).status, 0);
  EXPECT_EQ(runWorkcell({"set", folder / "scene.yaml", "name=x"}).status, 0);
  EXPECT_THAT(readBytes(folder / "scene.yaml"), testing::StartsWith("# café\n"));
}

TEST_F(Forgiving, ObjNumbersAreNeverMisread) {
  const auto tetrahedron = [](const char* x) {
    return fmt::format("v 0 0 0\nv {} 0 0\nv 0 1 0\nv 0 0 1\n{}", x, kTetrahedronFaces);
  };
  EXPECT_THAT(checkMesh("a.obj", tetrahedron("30,9")).err, HasSubstr("31 m across"));
  EXPECT_THAT(checkMesh("a.obj", tetrahedron("nan")), IsRefusedFor("a.obj:2: 'nan'"));
  EXPECT_THAT(checkMesh("a.obj", tetrahedron("1") + "f 1 4"), IsRefusedFor("a.obj:9: 'f' needs three"));
}

TEST_F(Forgiving, MeshesThatWouldCrashTheirReaderAreRefused) {
  const auto gltf = [](const std::string& rest) {
    return R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], )" + rest + "}";
  };
  EXPECT_THAT(checkMesh("a.gltf", std::string(500'000, '[')), IsRefusedFor("nested too deeply"));
  EXPECT_THAT(checkMesh("a.gltf", gltf(R"("nodes": [{"children": [1, 1]}, {}])")), IsRefusedFor("two parents"));
  EXPECT_THAT(checkMesh("a.gltf", gltf(R"("nodes": [{"children": [1]}, {"children": [0]}])")),
              IsRefusedFor("hold themselves"));
  EXPECT_THAT(checkMesh("a.gltf", gltf(R"("nodes": [{"mesh": 0}], "accessors": [{"count": 1}],
                        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 2}]}])")),
              IsRefusedFor("no triangles"));
  EXPECT_THAT(checkMesh("a.dae", R"(<COLLADA><polylist count="1"><p>0 1 2</p></polylist></COLLADA>)"),
              IsRefusedFor("<polylist> needs 1"));
}

TEST_F(Forgiving, PartsThatStartInsideThingsAreNamedOnce) {
  const auto heap = [](int side) {
    return fmt::format(
        "objects:\n  a: {{box: [0.1, 0.1, 0.1], xyz: [0, 0, 1], mass: 1, copies: {{count: [{0}, {0}, {0}], pitch: [1 "
        "mm, 1 mm, 1 mm]}}}}\n",
        side);
  };
  EXPECT_THAT(check(heap(10)), IsRefusedFor("over 1000 other pairs"));
  EXPECT_LE(std::ranges::count(check(heap(3)).err, '\n'), 11);
  folder.write("rock.obj", std::string("v 0 0 0\nv 2 0 0\nv 0 2 0\nv 0 0 2\n") + kTetrahedronFaces);
  const std::string rock = "objects:\n  rock: {mesh: rock.obj}\n  ball: {sphere: 0.05, mass: 1, xyz: ";
  EXPECT_THAT(check(rock + "[0.3, 0.3, 0.3]}\n").err, HasSubstr("'ball' starts inside 'rock'"));
  EXPECT_EQ(check(rock + "[1.3, 1.3, 0.3]}\n").err, "");
}

TEST_F(Forgiving, WhatIsPastALimitIsRefusedBeforeItRuns) {
  EXPECT_THAT(check("robots:\n  arm: {model: ur3}\nprograms:\n  arm:\n    - repeat: {times: 2, steps: [wait: 20 h]}\n"),
              IsRefusedFor("waits for 40 hours"));
  std::filesystem::resize_file(folder / "scene.yaml", 21 << 20);
  EXPECT_THAT(runWorkcell({"check", folder / "scene.yaml"}), IsRefusedFor("limit of 20 MB"));
}

TEST_F(Forgiving, OutputNeverReplacesTheUsersOwnFiles) {
  folder.write("scene.yaml", "duration: 0.01\n");
  folder.write("report.html", "mine");
  for (const auto& [command, option] : {std::pair("run", "--seed=1"), {"sweep", "--runs=2"}}) {
    EXPECT_THAT(runWorkcell({command, folder / "scene.yaml", option, "--out", folder.path()}),
                IsRefusedFor("report.html: this command did not write"));
  }
  EXPECT_EQ(readBytes(folder / "report.html"), "mine");
}

TEST_F(Forgiving, AFullStandardOutputIsAnError) {
  for (const char* command : {"list", "schema"}) {
    EXPECT_THAT(runProcess({"sh", "-c", R"("$0" "$1" >/dev/full)", workcellProgram(), command}),
                IsRefusedFor("cannot write to standard output"));
  }
}

TEST_F(Forgiving, AFileNameInAnyEncodingGivesValidOutput) {
  folder.write(
      "gr\xf6\xdf"
      "e.yaml",
      "duration: 0.01\n");
  ASSERT_EQ(runWorkcell({"run",
                         folder / "gr\xf6\xdf"
                                  "e.yaml",
                         "--out", folder / "out"})
                .status,
            0);
  EXPECT_THAT(readBytes(folder / "out/report.html"), testing::AllOf(HasSubstr("größe"), Not(HasSubstr("\xf6"))));
}

}  // namespace
}  // namespace workcell
