#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/robot_options.hpp"
#include "cli/terminal.hpp"
#include "core/data_folder.hpp"

namespace workcell {
namespace {

struct ExportOptions : RobotOptions {
  std::string out;
};

int runExport(const ExportOptions& options) {
  if (!hasEnding(options.out, ".urdf")) throw InputError({"--out"}, fmt::format("'{}' must end in .urdf", options.out));
  const Path source = findBuiltinOrFile(Builtin::Robot, options.robot);
  if (std::error_code error; std::filesystem::equivalent(source, options.out, error)) {
    throw InputError({"--out"}, fmt::format("'{}' is the robot's own file; choose another name", options.out));
  }
  const Robot robot = options.load();
  options.tip(robot);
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
  return {"export", "Write a xacro or DH robot as plain URDF", "workcell export arm.dh.yaml --out arm.urdf",
          options->with({{"--out", &options->out, "the URDF to write", "FILE", true}}),
          [options] { return runExport(*options); }};
}

}  // namespace workcell
