#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/robot_options.hpp"
#include "cli/terminal.hpp"
#include "core/data_folder.hpp"
#include "core/text.hpp"
#include "scene_file/scene_file.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

struct Checked {
  std::string kind;
  std::string contents;
  Warnings warnings;
};

/// Building the cell and solving its first contacts, with no program, shows parts that start inside each other.
Checked checkSceneFile(const Path& file, const std::vector<std::string>& settings) {
  Scene scene = loadScene(file, {.settings = settings, .visuals = Visuals::Skip});
  Checked checked{"scene", fmt::format("robots: {}, objects: {}, programs: {}, expectations: {}", scene.robots.size(),
                                       scene.objects.size(), scene.programs.size(), scene.expect.size())};
  for (const ProgramSpec& program : scene.programs) {
    if (program.timelessLoop) throw InputError(*program.timelessLoop, kTimelessLoop);
  }
  Simulation simulation(std::move(scene));
  simulation.interrupt("only checked");
  checked.warnings = simulation.run().warnings;
  printWarnings(checked.warnings);
  return checked;
}

Checked checkRobotFile(const RobotOptions& options) {
  const Robot robot = options.load();
  return {"robot",
          fmt::format("links: {}, joints: {}, tip: {}", robot.links().size(), robot.dof(),
                      robot.links()[options.tip(robot)].name),
          robot.description().warnings};
}

int runCheck(const RobotOptions& options, const std::vector<std::string>& settings) {
  const std::string& name = options.robot;
  const bool isRobot = findBuiltin(Builtin::Robot, name) || !isSceneFile(findBuiltinOrFile(Builtin::Scene, name));
  const Checked checked =
      isRobot ? checkRobotFile(options) : checkSceneFile(findBuiltinOrFile(Builtin::Scene, name), settings);
  if (options.json) {
    printJson({{"format", 1}, {"valid", true}, {"kind", checked.kind}, {"warnings", checked.warnings}});
  } else {
    fmt::print("{} is a valid {} ({})\n", name, checked.kind, checked.contents);
  }
  return kExitPassed;
}

}  // namespace

Command checkCommand() {
  const auto options = std::make_shared<RobotOptions>();
  const auto settings = std::make_shared<std::vector<std::string>>();
  std::vector<Option> all = options->with({{"--set", settings.get(), "Set a field of the scene first", "PATH=VALUE"}});
  all[0].name = "FILE";
  all[0].help = "A scene or a robot: a built-in name, or a file";
  return {"check", "Check a scene or a robot without running it", "workcell check cell.yaml", all,
          [options, settings] { return runCheck(*options, *settings); }};
}

}  // namespace workcell
