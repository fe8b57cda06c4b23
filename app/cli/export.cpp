#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/robot_options.hpp"
#include "cli/terminal.hpp"
#include "core/data_folder.hpp"
#include "derive/tidy_table.hpp"
#include "formats/yaml/yaml_writer.hpp"

namespace workcell {
namespace {

struct ExportOptions : RobotOptions {
  std::string out;
  std::optional<std::string> convention, tolerance;
};

int exportDhTable(const ExportOptions& options, const Robot& robot) {
  const int tip = options.tip(robot);
  Warnings warnings;
  const bool modified = isModifiedDh(options.convention);
  const DhTable table = options.tolerance
                            ? dhTableOf(robot, tip, modified, warnings, parseSquareTolerance(*options.tolerance))
                            : tidyDhTable(robot, tip, modified, warnings);
  printWarnings(warnings);
  const std::string about =
      fmt::format("# From {} to {}.{}\n", scalarText(robot.links()[0].name), scalarText(robot.links()[tip].name),
                  robot.description().estimated ? " Some masses or limits are estimates." : "");
  writeFile(options.out, about + dhTableText(table));
  warnings.insert(warnings.begin(), robot.description().warnings.begin(), robot.description().warnings.end());
  if (options.json) {
    printJson({{"format", 1}, {"file", options.out}, {"warnings", warnings}});
  } else {
    fmt::print("Wrote {}: {} rows of {} DH, to {}\n", options.out, table.rows.size(),
               table.modified ? "modified" : "standard", robot.links()[tip].name);
  }
  return kExitPassed;
}

int runExport(const ExportOptions& options) {
  const bool table = hasEnding(options.out, ".dh.yaml");
  if (!table && !hasEnding(options.out, ".urdf"))
    throw InputError({"--out"}, fmt::format("'{}' must end in .urdf or .dh.yaml", options.out));
  if (!table && (options.convention || options.tolerance))
    throw InputError("--dh and --tolerance go with a file that ends in .dh.yaml");
  const Path source = findBuiltinOrFile(Builtin::Robot, options.robot);
  if (std::error_code error; std::filesystem::equivalent(source, options.out, error)) {
    throw InputError({"--out"}, fmt::format("'{}' is the robot's own file; choose another name", options.out));
  }
  const Robot robot = options.load();
  if (table) return exportDhTable(options, robot);
  writeFile(options.out, exportUrdf(source, options.loadOptions()));
  if (options.json) {
    printJson({{"format", 1}, {"file", options.out}, {"warnings", robot.description().warnings}});
  } else {
    fmt::print("Wrote {}: {} links, {} independent joints\n", options.out, robot.links().size(), robot.dof());
  }
  return kExitPassed;
}

}  // namespace

Command exportCommand() {
  const auto options = std::make_shared<ExportOptions>();
  return {"export", "Write a robot as plain URDF, or as a DH table", "workcell export arm.dh.yaml --out arm.urdf",
          options->with({{"--out", &options->out, "The .urdf or .dh.yaml to write", "FILE", true},
                         {"--dh", &options->convention, kDhConventionHelp, "KIND"},
                         {"--tolerance", &options->tolerance,
                          "Round a table's angles to whole degrees, and its lengths to 0, within this", "X"}}),
          [options] { return runExport(*options); }};
}

}  // namespace workcell
