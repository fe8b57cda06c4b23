#include "cli/robot_options.hpp"

#include <fmt/format.h>

#include "cli/terminal.hpp"
#include "core/data_folder.hpp"
#include "core/units.hpp"
#include "formats/mimic_limits.hpp"
#include "kinematics/flange.hpp"

namespace workcell {

bool isModifiedDh(const std::optional<std::string>& convention) {
  if (convention.value_or("standard") == "standard" || convention == "modified") return convention == "modified";
  throw InputError({"--dh"}, fmt::format("'{}' is neither standard nor modified", *convention));
}

double parseSquareTolerance(const std::string& text) {
  constexpr double kLeast = 1e-14;  // the cosine of a right angle is never quite 0
  constexpr double kMost = 0.005;
  const double tolerance = locatingErrors({"--tolerance"}, [&] { return parseQuantity(text, Dimension::Angle); });
  if (tolerance < 0 || tolerance > kMost)
    throw InputError({"--tolerance"}, fmt::format("it must lie between 0 and {} rad", kMost));
  return std::max(tolerance, kLeast);
}

std::vector<Option> RobotOptions::with(const std::vector<Option>& own) {
  std::vector<Option> all = {
      {"ROBOT", &robot, "A built-in robot, or a .urdf, .xacro, .dh.yaml or .csv file", "", true},
      {"--tip", &tipName, "The link to report on; by default tool0, else the palm or the end of the longest chain",
       "LINK"},
      {"--package-path", &packagePaths, "A ROS package, or a folder of them; may be repeated", "DIR"},
      {"--arg", &args, "A xacro argument; may be repeated", "NAME:=VALUE"},
      {"--json", &json, "Print one JSON document"}};
  all.insert(all.begin() + 1, own.begin(), own.end());
  return all;
}

LoadOptions RobotOptions::loadOptions() const {
  LoadOptions options{.packagePaths = {packagePaths.begin(), packagePaths.end()}};
  for (const std::string& arg : args) {
    const size_t separator = arg.find(":=");
    if (separator == 0 || separator == std::string::npos) {
      throw InputError(fmt::format("--arg takes NAME:=VALUE, not '{}'", arg));
    }
    options.args[arg.substr(0, separator)] = arg.substr(separator + 2);
  }
  return options;
}

Robot RobotOptions::load() const {
  LoadOptions options = loadOptions();
  options.visuals = Visuals::Skip;
  RobotDescription description = loadRobot(findBuiltinOrFile(Builtin::Robot, robot), options);
  const Warnings ignoredLimits = ignoredMimicLimits(Robot(description));
  description.warnings.insert(description.warnings.end(), ignoredLimits.begin(), ignoredLimits.end());
  Robot loaded(std::move(description));
  printWarnings(loaded.description().warnings);
  if (tipName) tip(loaded);  // a misspelt link is an error even where the command has no use for it
  return loaded;
}

int RobotOptions::tip(const Robot& loaded) const {
  if (tipName) return locatingErrors({"--tip"}, [&] { return loaded.link(*tipName); });
  return reportedTip(loaded);
}

}  // namespace workcell
