#include <fmt/format.h>

#include <utility>

#include "gui/panels/panels.hpp"
#include "gui/panels/readouts.hpp"

namespace workcell {
namespace {

void inspectChecks(const std::vector<CheckResult>& checks) {
  if (!checks.empty()) heading("Checks");
  for (const CheckResult& check : checks) {
    label(check.passed ? kIconCheck.text() : kIconFailed.text(), check.passed ? kPassedColor : kFailedColor);
    ImGui::SameLine();
    ImGui::BeginGroup();
    wrappedLabel(check.name);
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - 4);
    wrappedLabel(readableQuantity(check.measured, check.unit) + ", limit " + readableQuantity(check.limit, check.unit),
                 kMutedColor, Font::Small);
    ImGui::EndGroup();
  }
}

void inspectPeaks(const RobotSummary& robot) {
  if (robot.joints.empty()) return;
  heading(fmt::format("Peak torque of {}{}", robot.name, robot.estimated ? " (estimate)" : ""));
  for (const JointStatistics& joint : robot.joints) {
    loadGauge(joint.name, joint.peakTorque(), joint.torqueLimit, joint.slides);
  }
}

void inspectRun(const Document& document) {
  const Summary& summary = document.recording.summary;
  heading(document.recording.header().sceneName);
  if (document.scene && !document.scene->description.empty()) wrappedLabel(document.scene->description, kMutedColor);
  if (document.complete) {
    property("Result", summary.passed ? "Passed" : "Failed", summary.passed ? kPassedColor : kFailedColor);
  }
  const bool cycle = summary.hasCycleTime() && summary.cycleTime > 0;
  property(cycle ? "Cycle time" : "Simulated", fmt::format("{:.2f} s", cycle ? summary.cycleTime : document.end()));
  for (const RobotSummary& robot : summary.robots) inspectPeaks(robot);
  inspectChecks(summary.checks);
  if (!summary.warnings.empty()) heading("Warnings");
  for (const std::string& warning : summary.warnings) wrappedLabel(warning, kWarningColor, Font::Small);
}

void inspectRobot(const Document& document, const RobotSummary& robot) {
  const RobotSpec* spec = document.scene ? document.scene->findRobot(robot.name) : nullptr;
  if (spec != nullptr) {
    if (const std::string& text = spec->robot->description().summary; !text.empty()) wrappedLabel(text, kMutedColor);
    const auto modelOf = [](const ToolSpec& tool) {
      return tool.length ? "rod" : Path(tool.model.text).filename().string();
    };
    if (spec->tool) property("Tool", modelOf(*spec->tool));
    for (const ToolSpec& tool : spec->tools) property("Tool " + tool.name.text, modelOf(tool));
    property("Mass", fmt::format("{:.1f} kg", spec->robot->mass()));
  }
  property("Worst tracking error", shortNumber(1000 * robot.trackingError) + " mm");
  size_t index = 0;
  for (const ToolPoint& tool : document.recording.header().tools) {
    const std::optional<Pose> X_WB = document.recording.pose(tool.body, document.sample());
    if (tool.robot != robot.name || !X_WB) continue;
    const bool named = spec != nullptr && index < spec->tools.size();
    heading(named ? "Centre point of " + spec->tools[index++].name.text : "Tool centre point");
    poseReadout(*X_WB * tool.X_BT);
  }
  const auto signal = [&](const JointStatistics& joint, const char* ending) {
    return document.signal(robot.name + "/" + joint.name + ending).value_or(0);
  };
  heading("Torque");
  for (const auto& joint : robot.joints) loadGauge(joint.name, signal(joint, "/tau"), joint.torqueLimit, joint.slides);
  heading("Joint positions");
  for (const auto& joint : robot.joints) {
    const double q = signal(joint, "/q");
    property(joint.name, joint.slides ? formatFixed(1000 * q, 1) + " mm" : formatFixed(q / kDegree, 1) + "°");
  }
}

void inspectBody(const Document& document, size_t index) {
  const CellBody& body = document.recording.bodies()[index];
  const bool loose = body.kind == CellBody::Kind::Part;
  const ObjectSpec* object = document.scene ? document.scene->findObject(body.owner) : nullptr;
  const DeviceSpec* device = document.scene ? document.scene->findDevice(body.owner) : nullptr;
  if (object != nullptr && !object->mount.empty()) {
    property("Mounted on", object->mount.text);
    property("Mass", fmt::format("{:.4g} kg", object->body.load.mass));
  } else if (device != nullptr && !device->mount.empty()) {
    property("Mounted on", device->mount.text);
  } else {
    property("Mass", loose ? fmt::format("{:.4g} kg", body.inertia.mass) : "Fixed");
  }
  property("Friction", fmt::format("{:g}", body.friction));
  if (const Bounds box = bounds(body.collisions); !box.isEmpty())
    property("Size, mm", formatVector(1000 * box.sizes(), 0));
  if (const std::optional<Pose> pose = document.recording.pose(index, document.sample())) poseReadout(*pose);

  const std::vector<Channel>& channels = document.recording.header().channels;
  bool first = true;
  for (size_t i = 0; i < channels.size(); ++i) {
    if (!channels[i].name.starts_with(body.owner + "/")) continue;
    if (std::exchange(first, false)) heading("Signals");
    property(channels[i].name, shortNumber(document.recording.value(i, document.sample())) + " " + channels[i].unit);
  }
}

}  // namespace

void drawInspector(Document& document) {
  const std::optional<size_t> body = document.selected.empty() ? std::nullopt : document.firstBody(document.selected);
  if (!body) return inspectRun(document);
  heading(document.selected);
  const std::vector<RobotSummary>& robots = document.recording.summary.robots;
  const auto robot = std::ranges::find(robots, document.selected, &RobotSummary::name);
  if (robot == robots.end()) return inspectBody(document, *body);
  inspectRobot(document, *robot);
}

}  // namespace workcell
