#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "core/data_folder.hpp"
#include "formats/robot_file.hpp"
#include "scene_file/scene_file.hpp"

namespace workcell {
namespace {

/// Each group's rows are a name and a line about it.
std::vector<std::pair<std::string, Table>> builtinGroups() {
  Table scenes;
  Table robots;
  Table tools;
  Table devices;
  Table props;
  for (const std::string& name : builtinNames(Builtin::Scene)) {
    scenes.push_back({name, loadScene(*findBuiltin(Builtin::Scene, name)).description});
  }
  for (const std::string& name : builtinNames(Builtin::Robot)) {
    const RobotDescription model = loadRobot(*findBuiltin(Builtin::Robot, name), {.visuals = Visuals::Skip});
    (model.kind == "tool" ? tools : model.kind == "device" ? devices : robots).push_back({name, model.summary});
  }
  for (const std::string& name : builtinNames(Builtin::Asset)) {
    props.push_back({name, loadRobot(*findBuiltin(Builtin::Asset, name), {.visuals = Visuals::Skip}).summary});
  }
  return {{"scenes", scenes}, {"robots", robots}, {"tools", tools}, {"devices", devices}, {"assets", props}};
}

int runList(bool json) {
  nlohmann::ordered_json document = {{"format", 1}};
  for (const auto& [group, rows] : builtinGroups()) {
    for (const auto& row : rows) document[group].push_back({{"name", row[0]}, {"description", row[1]}});
    if (json) continue;
    fmt::print("{}{}\n", group == "scenes" ? "" : "\n", group);
    printTable(rows, 2);
  }
  if (json) printJson(document);
  return kExitPassed;
}

}  // namespace

Command listCommand() {
  const auto json = std::make_shared<bool>(false);
  return {"list",
          "List the built-in scenes, robots, tools and props",
          "workcell list",
          {{"--json", json.get(), "Print one JSON document"}},
          [json] { return runList(*json); }};
}

}  // namespace workcell
