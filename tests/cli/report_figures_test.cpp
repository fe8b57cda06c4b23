// The commands that give a course report its numbers and figures.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "core/math.hpp"
#include "core/text.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

class ReportFigures : public testing::Test {
 protected:
  ProcessResult command(const std::string& line, int status = 0) const {
    std::vector<std::string> arguments{"env", "-C", folder.path(), workcellProgram()};
    for (const std::string& word : words(line)) arguments.push_back(word);
    ProcessResult result = runProcess(arguments);
    EXPECT_EQ(result.status, status) << result.out << result.err;
    return result;
  }

  nlohmann::json answer(const std::string& line, int status = 0) const {
    return nlohmann::json::parse(command(line + " --json", status).out);
  }

  ScratchFolder folder;
};

TEST_F(ReportFigures, JointSpeedsGiveTheTwistAskedFor) {
  const std::string pose = "ur20 --q=0.3,-1,1.2,0.4,1,0";
  const nlohmann::json jacobian = answer("fk " + pose)["jacobian"];
  const nlohmann::json qd = answer("ik " + pose + " --twist=0.1,-0.2,50mm/s,0,0.3,-0.1")["qd"];
  for (int row = 0; row < 6; ++row) {
    double speed = 0;
    for (int joint = 0; joint < 6; ++joint) speed += jacobian[row][joint].get<double>() * qd[joint].get<double>();
    EXPECT_NEAR(speed, (std::array{0.1, -0.2, 0.05, 0.0, 0.3, -0.1}[row]), 1e-12);
  }
}

// One joint has J = (0, a, 0, 0, 0, 1), so qd = (a vy + wz) / (a² + 1 + damping²).
TEST_F(ReportFigures, DampingIsThatOfDampedLeastSquares) {
  folder.write("one.dh.yaml", "dh: standard\nlinks: [{a: 2}]\n");
  const nlohmann::json plain = answer("ik one.dh.yaml --q=0 --twist=0,1,0,0,0,0");
  EXPECT_NEAR(plain["qd"][0].get<double>(), 2.0 / 5, 1e-12);
  EXPECT_THAT(plain["warnings"].dump(), testing::HasSubstr("cannot give this twist"));
  EXPECT_NEAR(answer("ik one.dh.yaml --q=0 --twist=0,1,0,0,0,0 --damping 0.5")["qd"][0].get<double>(), 2 / 5.25, 1e-12);
  EXPECT_NEAR(answer("ik one.dh.yaml --q=0 --twist=0,1,0")["qd"][0].get<double>(), 0.5, 1e-12);
  const nlohmann::json singular = answer("ik ur20 --q=0,0,0,0,0,0 --twist=0.1,0,0,0,0,0");
  EXPECT_TRUE(singular["condition_number"].is_null());
  for (const auto& speed : singular["qd"]) EXPECT_LT(std::abs(speed.get<double>()), 10);
  command("ik ur20 --twist=0,0,0,0,0,0", 2);
  command("ik ur20", 2);
}

// The columns (0, 1, 0, 0, 0, 1) and (0, 0, 1, 0, 0, 0) are orthogonal, with lengths √2 and 1.
TEST_F(ReportFigures, TheConditionNumberIsTheRatioOfTheSingularValues) {
  folder.write("two.dh.yaml", "dh: standard\nlinks: [{a: 1}, {type: prismatic}]\n");
  EXPECT_NEAR(answer("fk two.dh.yaml --q=0,0")["condition_number"].get<double>(), std::sqrt(2), 1e-12);
}

TEST_F(ReportFigures, ARunLogsTheConditionNumberAndPlotsAPathToScale) {
  folder.write("cell.yaml", R"(robots: {arm: {model: ur3, start: [0, -1, 1, -1, 1, 0]}}
programs: {arm: [move_j: {joints: [0.5, -1, 1, -1, 1, 0], duration: 0.6}]})");
  command("run cell.yaml --out out");
  const std::vector<std::string> rows = split(readText(folder / "out/log.csv"), '\n');
  const std::vector<std::string> names = split(rows[0], ',');
  EXPECT_NEAR(std::stod(split(rows[1], ',').at(std::ranges::find(names, "arm/tcp/condition") - names.begin())),
              answer("fk ur3 --q=0,-1,1,-1,1,0")["condition_number"].get<double>(), 1e-3);

  command("plot out --x arm/tcp/x --signals arm/tcp/y --out path.svg");
  const std::string svg = readText(folder / "path.svg");
  EXPECT_THAT(svg, testing::HasSubstr("arm/tcp/x, m"));
  // The line is written as steps, which add up to the chord from its start to its end.
  const size_t steps = svg.rfind("l0 0");
  const std::vector<std::string> numbers = words(svg.substr(steps + 1, svg.find('\'', steps) - steps - 1));
  Vec2 drawn = Vec2::Zero();
  for (int i = 0; i < std::ssize(numbers); ++i) drawn[i % 2] += std::stod(numbers[i]);
  const nlohmann::json from = answer("fk ur3 --q=0,-1,1,-1,1,0")["position"];
  const nlohmann::json to = answer("fk ur3 --q=0.5,-1,1,-1,1,0")["position"];
  EXPECT_NEAR(-drawn.y() / drawn.x(),
              (to[1].get<double>() - from[1].get<double>()) / (to[0].get<double>() - from[0].get<double>()), 0.02);
  EXPECT_THAT(command("plot out --x arm/tcp/u --out path.svg", 2).err, testing::HasSubstr("--x"));
}

TEST_F(ReportFigures, AWorkspaceLeavesOutTheFloorAndSelfCollisions) {
  folder.write("arm.dh.yaml", "dh: standard\nlinks: [{d: 0.3, alpha: 90 deg}, {a: 0.4}, {a: 0.4}]\n");
  const auto lowest = [&](const std::string& flags) {
    return answer("workspace arm.dh.yaml --out w.csv " + flags)["min"][2].get<double>();
  };
  const auto nearestToTheShoulder = [&] {
    double nearest = kInfinity;
    for (const std::string& row : split(readText(folder / "w.csv"), '\n')) {
      const std::vector<std::string> p = split(row, ',');
      if (p.size() == 3 && p[0] != "x")
        nearest = std::min(nearest, Vec3(std::stod(p[0]), std::stod(p[1]), std::stod(p[2]) - 0.3).norm());
    }
    return nearest;
  };
  EXPECT_NEAR(lowest(""), -0.5, 1e-3);
  EXPECT_LT(nearestToTheShoulder(), 0.005);
  EXPECT_NEAR(lowest("--floor=-0.2"), -0.2, 0.02);
  EXPECT_NEAR(lowest("--avoid floor,self"), 0, 0.02);
  EXPECT_GT(nearestToTheShoulder(), 0.019);  // the radius of the last tube
}

TEST_F(ReportFigures, AnExportedTableIsComparedAndDerived) {
  command("export irb1600 --dh modified --out irb.dh.yaml");
  EXPECT_EQ(answer("compare irb1600 irb.dh.yaml --tolerance 1e-9")["same"], true);
  EXPECT_EQ(answer("compare ur3 ur3-long", 1)["geometry"]["joint"], "shoulder_lift");
  EXPECT_THAT(command("derive irb.dh.yaml --what dh").out, testing::HasSubstr("Modified DH table"));
  EXPECT_THAT(command("derive ur3 --what mas", 2).err, testing::HasSubstr("did you mean 'mass'"));
}

}  // namespace
}  // namespace workcell
