#include <fmt/format.h>

#include <utility>

#include "gui/panels/panels.hpp"
#include "gui/panels/readouts.hpp"
#include "gui/phrases.hpp"
#include "gui/verdict.hpp"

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

void inspectChanges(const EarlierRun& earlier, const Summary& now) {
  const Summary& before = earlier.recording.summary;
  heading(earlier.label + " → now");
  wrappedLabel(outcomeChange(before, now), kMutedColor, Font::Small);
  if (before.failure || now.failure) return;
  for (const RobotSummary& robot : now.robots) {
    for (const JointStatistics& joint : robot.joints) {
      const JointStatistics* old = findJoint(before, robot.name, joint.name);
      const std::string change = changeText(old == nullptr ? 0 : joint.peakTorque() - old->peakTorque());
      if (change != changeText(0)) property("Peak of " + joint.name, change + ' ' + effortUnit(joint.slides));
    }
  }
}

/// What a run's report has sections for, in a line or two each.
void inspectWork(const Summary& summary) {
  constexpr size_t kMostBottlenecks = 3;
  std::vector<Bottleneck> bottlenecks = bottlenecksOf(summary.steps, summary.stepLimits);
  bottlenecks.resize(std::min(bottlenecks.size(), kMostBottlenecks));
  if (!bottlenecks.empty()) heading("What sets the pace");
  for (const Bottleneck& it : bottlenecks) {
    property((summary.robots.size() > 1 ? it.robot + ": " : "") + limitText(it.limit, it.joint),
             fmt::format("{:.2f} s", it.time));
  }
  if (!summary.figures.empty()) heading("Production");
  for (const Figure& figure : summary.figures) property(figure.name, readableQuantity(figure.value, figure.unit));
  if (!summary.paths.empty() || !summary.drawings.empty()) heading("Largest deviation");
  for (const PathRecord& path : summary.paths)
    property(fmt::format("Path at {:.1f} s", path.start), readableQuantity(path.deviation, "m"));
  for (const DrawingRecord& it : summary.drawings)
    property(fmt::format("Drawing at {:.1f} s", it.start), readableQuantity(it.deviation, "m"));
}

/// Its latest run up to the playhead, and what held it back.
void inspectStep(const Document& document, const YamlNode& step) {
  const Summary& summary = document.recording.summary;
  const Phrase phrase = stepPhrase(step);
  heading(phrase.text);
  if (!phrase.note.empty()) wrappedLabel(phrase.note, kMutedColor);
  std::optional<uint32_t> shown;
  for (uint32_t i = 0; i < summary.steps.size(); ++i) {
    const StepSpan& span = summary.steps[i];
    if (span.line == step.where.line && span.name == stepName(step) &&
        (!shown || document.playback.hasReached(span.start)))
      shown = i;
  }
  property("Line", std::to_string(step.where.line));
  if (!shown) return;
  property("Starts at", fmt::format("{:.2f} s", summary.steps[*shown].start));
  property("Takes", fmt::format("{:.2f} s", summary.steps[*shown].end - summary.steps[*shown].start));
  bool first = true;
  for (const StepLimit& it : summary.stepLimits) {
    if (it.step != *shown) continue;
    if (first) heading("What sets its pace");
    property(limitText(it.limit, it.joint), fmt::format("{:.2f} s", it.time));
    if (std::exchange(first, false)) wrappedLabel(std::string(limitAdvice(it.limit)), kMutedColor, Font::Small);
  }
}

void inspectSizing(const RobotSummary& robot, const RobotSizing& sizing) {
  heading("Over the run");
  property("Drive train", Path(sizing.drivetrain).filename().string());
  property("Energy drawn", shortNumber(sizing.energy.drawn) + " J");
  if (sizing.foot) property("Tilting moment at its foot", shortNumber(sizing.foot->tiltingMoment) + " N·m");
  heading("RMS torque");
  for (const JointSizing& joint : sizing.joints) {
    const auto own = std::ranges::find(robot.joints, joint.name, &JointStatistics::name);
    if (own != robot.joints.end()) loadGauge(joint.name, own->rmsTorque, joint.ratedTorque, own->slides);
  }
}

void inspectSignals(const Document& document, const std::string& owner) {
  const std::vector<Channel>& channels = document.recording.header().channels;
  bool first = true;
  for (size_t i = 0; i < channels.size(); ++i) {
    if (!channels[i].name.starts_with(owner + "/") && !channels[i].name.starts_with("signals/" + owner + "/")) continue;
    if (std::exchange(first, false)) heading("Signals");
    property(channels[i].name, shortNumber(document.recording.value(i, document.sample())) + " " + channels[i].unit);
  }
}

void inspectRun(const Session& session) {
  const Document& document = *session.document;
  const Summary& summary = document.recording.summary;
  heading(document.recording.header().sceneName);
  if (document.scene && !document.scene->description.empty()) wrappedLabel(document.scene->description, kMutedColor);
  const Verdict verdict = verdictOf(session);
  property("Result", verdict.text, verdictColor(verdict.kind));
  if (session.editor && session.editor->text.problem()) return wrappedLabel(verdict.reason, kMutedColor);
  const bool cycle = summary.hasCycleTime() && summary.cycleTime > 0;
  property(cycle ? "Cycle time" : "Simulated", fmt::format("{:.2f} s", cycle ? summary.cycleTime : document.end()));
  if (!summary.warnings.empty()) heading("Warnings");
  for (const std::string& warning : summary.warnings) wrappedLabel(warning, kWarningColor, Font::Small);
  if (session.earlier && document.complete) inspectChanges(*session.earlier, summary);
  for (const RobotSummary& robot : summary.robots) inspectPeaks(robot);
  inspectChecks(summary.checks);
  inspectWork(summary);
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
  for (const auto& joint : robot.joints) property(joint.name, jointPositionText(signal(joint, "/q"), joint.slides));
  if (const RobotSizing* sizing = document.recording.summary.sizingOf(robot)) inspectSizing(robot, *sizing);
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
}

}  // namespace

void drawInspector(const Session& session) {
  const Document& document = *session.document;
  const std::string name = document.selection.last();
  if (name.empty()) {
    const Editor* editor = session.editor.get();
    const bool ofStep = editor != nullptr && editor->isStep(editor->focus);
    if (ofStep) inspectStep(document, *editor->text.root().at(editor->focus));
    return inspectRun(session);
  }
  heading(name);
  const std::vector<RobotSummary>& robots = document.recording.summary.robots;
  if (const auto robot = std::ranges::find(robots, name, &RobotSummary::name); robot != robots.end())
    return inspectRobot(document, *robot);
  if (const std::optional<size_t> body = document.firstBody(name)) inspectBody(document, *body);
  inspectSignals(document, name);
}

}  // namespace workcell
