#include "kinematics/workspace.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/robot_numbers.hpp"
#include "cli/robot_options.hpp"
#include "core/text.hpp"
#include "report/envelope_svg.hpp"

namespace workcell {
namespace {

struct WorkspaceOptions : RobotOptions {
  std::string out;
};

std::string reachablePointsCsv(const Robot& robot, int tip) {
  std::string text = "x,y,z\n";
  for (const Vec3& p : reachablePoints(robot, tip, 20000))
    text += fmt::format("{:.6f},{:.6f},{:.6f}\n", p.x(), p.y(), p.z());
  return text;
}

int runWorkspace(const WorkspaceOptions& options) {
  const bool picture = hasEnding(options.out, ".svg");
  if (!picture && !hasEnding(options.out, ".csv")) {
    throw InputError({"--out"}, fmt::format("'{}' must end in .svg for the envelope or .csv for points", options.out));
  }
  const Robot robot = options.load();
  const int tip = options.tip(robot);
  const std::string& tipName = robot.links()[tip].name;
  const Workspace space = computeWorkspace(robot, tip);
  const std::string title = fmt::format("Workspace of {} ({})", robot.description().name, tipName);
  writeFile(options.out, picture ? envelopeSvg(space, title) : reachablePointsCsv(robot, tip));
  if (options.json) {
    printJson({{"format", 1},
               {"tip", tipName},
               {"reach", space.reach},
               {"min", vectorJson(space.bounds.min())},
               {"max", vectorJson(space.bounds.max())},
               {"file", options.out}});
    return kExitPassed;
  }
  fmt::print("{}: reach {} m from {}\n", title, decimalText(space.reach, 3),
             space.axis ? "the first axis" : "the root");
  Table table = {{"", "least, m", "most, m"}};
  for (int i = 0; i < 3; ++i) {
    table.push_back({{"xyz"[i]}, decimalText(space.bounds.min()[i], 3), decimalText(space.bounds.max()[i], 3)});
  }
  printTable(table);
  fmt::print("Wrote {}\n", options.out);
  return kExitPassed;
}

}  // namespace

Command workspaceCommand() {
  const auto options = std::make_shared<WorkspaceOptions>();
  return {"workspace", "Draw where the tip can reach", "workcell workspace irb1600 --out reach.svg",
          options->with({{"--out", &options->out, ".svg for side and top envelopes, or .csv for reachable points",
                          "FILE", true}}),
          [options] { return runWorkspace(*options); }};
}

}  // namespace workcell
