#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/robot_options.hpp"
#include "cli/terminal.hpp"
#include "core/units.hpp"
#include "dynamics/comparison.hpp"

namespace workcell {
namespace {

struct CompareOptions : RobotOptions {
  std::string other;
  std::optional<std::string> otherTip;
  std::string tolerance = "1e-4";
};

std::string partingPlace(const Parting& parting) {
  return parting.joint.empty() ? "the tip" : fmt::format("joint {}, '{}'", parting.index + 1, parting.joint);
}

nlohmann::ordered_json partingJson(const std::optional<Parting>& parting) {
  if (!parting) return nullptr;
  return {{"joint", parting->joint.empty() ? nullptr : nlohmann::ordered_json(parting->joint)},
          {"number", parting->index + 1},
          {"cause", parting->cause}};
}

int runCompare(const CompareOptions& options) {
  const double tolerance = locatingErrors({"--tolerance"}, [&] { return parseQuantity(options.tolerance).value; });
  if (!(tolerance > 0 && tolerance < 1)) throw InputError({"--tolerance"}, "it must lie between 0 and 1");
  const Robot first = options.load();
  RobotOptions others = options;
  others.robot = options.other;
  others.tipName.reset();
  const Robot second = others.load();
  // One --tip serves both, where both have that link.
  if (options.tipName && second.findLink(*options.tipName)) others.tipName = options.tipName;
  const int firstTip = options.tip(first);
  const int secondTip = options.otherTip
                            ? locatingErrors({"--other-tip"}, [&] { return second.link(*options.otherTip); })
                            : others.tip(second);
  const ArmComparison result = compareArms({first, firstTip}, {second, secondTip}, tolerance);
  const bool estimated = first.description().estimated || second.description().estimated;
  const bool same = !result.geometry && !result.masses;

  if (options.json) {
    printJson({{"format", 1},
               {"same", same},
               {"tips", std::vector{first.links()[firstTip].name, second.links()[secondTip].name}},
               {"geometry", partingJson(result.geometry)},
               {"masses", partingJson(result.masses)},
               {"position_error", result.position},
               {"rotation_error", result.rotation},
               {"torque_error", result.torque},
               {"estimated", estimated}});
    return same ? kExitPassed : kExitFailed;
  }
  fmt::print("{} to '{}', against {} to '{}'\n", options.robot, first.links()[firstTip].name, options.other,
             second.links()[secondTip].name);
  if (result.geometry) {
    fmt::print("They part at {}: {}.\n", partingPlace(*result.geometry), result.geometry->cause);
  } else if (result.masses) {
    fmt::print("They move alike. Their masses{} part at {}: {}.\n", estimated ? ", some of which are estimates," : "",
               partingPlace(*result.masses), result.masses->cause);
  } else {
    fmt::print("They agree in every axis, the tip and the masses, to {:g}.\n", tolerance);
  }
  if (std::isfinite(result.position)) {
    fmt::print("In random motions the tips differ by up to {:.2g} m and {:.2g} rad, and the torques by {:.2g} N·m.\n",
               result.position, result.rotation, result.torque);
  }
  return same ? kExitPassed : kExitFailed;
}

}  // namespace

Command compareCommand() {
  const auto options = std::make_shared<CompareOptions>();
  return {"compare", "Check one model of an arm against another, joint by joint",
          "workcell compare ur20 my-table.dh.yaml",
          options->with(
              {{"OTHER", &options->other, "The robot to check against it", "", true},
               {"--other-tip", &options->otherTip, "The tip link of OTHER, where it is not found as for ROBOT", "LINK"},
               {"--tolerance", &options->tolerance,
                "The difference allowed, in metres and radians, and as a fraction of masses; default 1e-4", "X"}}),
          [options] { return runCompare(*options); }};
}

}  // namespace workcell
