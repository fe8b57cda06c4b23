#include "kinematics/workspace.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/robot_numbers.hpp"
#include "cli/robot_options.hpp"
#include "core/text.hpp"
#include "kinematics/forward.hpp"
#include "physics/collision/free_poses.hpp"
#include "report/envelope_svg.hpp"

namespace workcell {
namespace {

struct WorkspaceOptions : RobotOptions {
  std::string out;
  std::optional<std::string> avoid, floor;
};

/// A robot on wheels stands on them, and any other on its root's origin.
double usualFloor(const Robot& robot) {
  if (robot.description().wheels.empty()) return 0;
  BodyPoses poses;
  forwardKinematics(robot, robot.home(), poses);
  Bounds box(Vec3::Zero());
  for (int body = 0; body < robot.bodyCount(); ++body) box.extend(bounds(robot.collisions(body), poses[body]));
  return box.min().z();
}

/// What the poses of a workspace keep clear of.
struct Avoided {
  std::optional<double> floor;
  bool itself = false;

  Avoided(const WorkspaceOptions& options, const Robot& robot) {
    for (const std::string& name : options.avoid ? split(*options.avoid, ',') : std::vector<std::string>()) {
      if (name != "floor" && name != "self")
        throw InputError({"--avoid"}, fmt::format("'{}' is neither floor nor self", name));
      if (name == "floor") floor = usualFloor(robot);
      itself = itself || name == "self";
    }
    if (options.floor) floor = parseVector("--floor", *options.floor, {Dimension::Length})[0];
  }

  std::string note() const {
    if (!floor) return itself ? "clear of itself" : "collisions are not considered";
    return fmt::format("clear of {}the floor at z = {} m", itself ? "itself and of " : "", decimalText(*floor, 3));
  }
};

std::string reachablePointsCsv(const Robot& robot, int tip, const PoseTest& test) {
  std::string text = "x,y,z\n";
  for (const Vec3& p : reachablePoints(robot, tip, 20000, 0, test))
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
  const Avoided avoided(options, robot);
  const PoseTest test =
      avoided.floor || avoided.itself ? freePoses(robot, tip, avoided.floor, avoided.itself) : nullptr;
  const Workspace space = locatingErrors({"--avoid"}, [&] { return computeWorkspace(robot, tip, test); });
  const std::string title = fmt::format("Workspace of {} ({})", robot.description().name, tipName);
  writeFile(options.out, picture ? envelopeSvg(space, title, avoided.note()) : reachablePointsCsv(robot, tip, test));
  if (options.json) {
    printJson({{"format", 1},
               {"tip", tipName},
               {"reach", space.reach},
               {"min", vectorJson(space.bounds.min())},
               {"max", vectorJson(space.bounds.max())},
               {"file", options.out}});
    return kExitPassed;
  }
  fmt::print("{}: reach {} m from {}; {}\n", title, decimalText(space.reach, 3),
             space.axis ? "the first axis" : "the root", avoided.note());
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
  return {
      "workspace", "Draw where the tip can reach", "workcell workspace irb1600 --out reach.svg",
      options->with({{"--out", &options->out,
                      "The file to write: .svg for side and top envelopes, or .csv for reachable points", "FILE", true},
                     {"--avoid", &options->avoid, "Leave out poses that collide with: floor, self", "A,B"},
                     {"--floor", &options->floor,
                      "Avoid a floor at this height in the root's frame, as -0.5 for an arm on a pedestal", "Z"}}),
      [options] { return runWorkspace(*options); }};
}

}  // namespace workcell
