#include <fmt/format.h>

#include "core/text.hpp"
#include "gui/editor/editor_panels.hpp"
#include "gui/panels/panels.hpp"
#include "gui/panels/readouts.hpp"

namespace workcell {
namespace {

constexpr float kJointValueWidth = 62;
constexpr double kNearlySingular = 0.01;  ///< the Jacobian's smallest singular value

void drawJointSlider(Jog& jog, int coordinate) {
  const Joint& joint = jog.spec().robot->joint(coordinate);
  const double unit = joint.slides() ? 0.001 : kDegree;
  const double endless = joint.slides() ? 2 : kPi;
  const double low = (std::isfinite(joint.lower) ? joint.lower : -endless) / unit;
  const double high = (std::isfinite(joint.upper) ? joint.upper : endless) / unit;
  double value = jog.q()[coordinate] / unit;

  const float width = ImGui::GetContentRegionAvail().x;
  ImGui::PushID(coordinate);
  ImGui::PushFont(font(Font::Small));
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {4, 2});
  ImGui::AlignTextToFramePadding();
  label(elided(joint.name, 0.36F * width - 16), kMutedColor, Font::Small);
  ImGui::SameLine(0.36F * width);
  ImGui::SetNextItemWidth(-kJointValueWidth - 4);
  bool changed =
      ImGui::SliderScalar("##slider", ImGuiDataType_Double, &value, &low, &high, "", ImGuiSliderFlags_NoInput);
  probeItem("joint/" + joint.name);
  probeValue("q/" + joint.name, jog.q()[coordinate]);
  tooltip(joint.name);
  ImGui::SameLine(0, 4);
  ImGui::SetNextItemWidth(kJointValueWidth);
  changed |= ImGui::DragScalar("##value", ImGuiDataType_Double, &value, 0.1F, nullptr, nullptr,
                               joint.slides() ? "%.1f mm" : "%.1f°");
  tooltip("Drag for fine steps, or double-click to type");
  ImGui::PopStyleVar();
  ImGui::PopFont();
  ImGui::PopID();
  if (!changed || !std::isfinite(value)) return;
  VecX q = jog.q();
  q[coordinate] = value * unit;
  jog.setPositions(q);
}

void drawGripper(Jog& jog) {
  for (const int finger : jog.effector().fingerJoints) drawJointSlider(jog, finger);
  if (!jog.hasGripper()) return;
  const float half = (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x) / 2;
  if (button("open gripper", {.text = "Open gripper", .width = half})) jog.setGripper(true);
  ImGui::SameLine();
  if (button("close gripper", {.text = "Close gripper", .width = half})) jog.setGripper(false);
}

void drawToolChoice(Jog& jog) {
  const std::vector<EndEffector>& tools = jog.spec().effectors;
  if (tools.size() < 2) return;
  heading("Tool");
  for (size_t i = 0; i < tools.size(); ++i) {
    if (i % 3 > 0) ImGui::SameLine(0, 3);
    const ButtonLook look{tools[i].name(), "Move and teach with this tool",
                          i == jog.tool() ? Emphasis::Primary : Emphasis::Normal};
    if (button("jog tool/" + tools[i].name(), look)) jog.useTool(i);
  }
}

void drawSolutions(Jog& jog) {
  const std::vector<VecX> solutions = jog.solutions();
  heading(fmt::format("{} way{} to reach it", solutions.size(), solutions.size() == 1 ? "" : "s"));
  for (size_t i = 0; i < solutions.size(); ++i) {
    if (i > 0) ImGui::SameLine(0, 3);
    if (ImGui::GetContentRegionAvail().x < 30) ImGui::NewLine();
    const bool current = (solutions[i] - jog.q()).norm() < 1e-4;
    const ButtonLook look{std::to_string(i + 1), "Another solution of the inverse kinematics",
                          current ? Emphasis::Primary : Emphasis::Normal, 30};
    if (button(fmt::format("solution/{}", i + 1), look)) jog.setPositions(solutions[i]);
  }
}

/// Three fields. A bare number is in `unit`, and any other unit of its kind may be typed.
std::optional<Vec3> typedVector(Session& session, const char* name, const char* unit, const Vec3& values) {
  const Quantity one = parseQuantity(std::string("1 ") + unit);
  const float width = std::floor((ImGui::GetContentRegionAvail().x - 62) / 3);
  std::optional<Vec3> changed;
  ImGui::AlignTextToFramePadding();
  label(fmt::format("{}, {}", name, unit), kMutedColor, Font::Small);
  for (int i = 0; i < 3; ++i) {
    ImGui::SameLine(70 + static_cast<float>(i) * (width + 2));
    const std::string shown = fmt::format("{:.1f}", std::round(10 * values[i] / one.value) / 10 + 0.0);
    const std::optional<std::string> typed = textField(session, fmt::format("tool {}/{}", name, i), shown, "", width);
    if (!typed) continue;
    const std::optional<Quantity> given = quantityIn(parseNumber(*typed) ? *typed + ' ' + unit : *typed);
    if (given && given->dimension == one.dimension) {
      changed.emplace(values)[i] = given->value;
    } else {
      session.editor->refusal = fmt::format("'{}' is not {}", *typed, dimensionNoun(one.dimension));
    }
  }
  return changed;
}

void drawToolPose(Session& session, Jog& jog) {
  Pose wanted = jog.toolPose();
  ImGui::PushFont(font(Font::Small));
  const std::optional<Vec3> xyz = typedVector(session, "xyz", "mm", wanted.p);
  const std::optional<Vec3> rpy = typedVector(session, "rpy", "°", rpyFromRotation(wanted.R));
  ImGui::PopFont();
  if (!xyz && !rpy) return;
  wanted = {rpy ? rotationFromRpy(*rpy) : wanted.R, xyz.value_or(wanted.p)};
  const bool moves = jog.spec().robot->chain(jog.effector().tcp).size() < 6;
  session.editor->refusal = jog.jumpTo(wanted) || moves ? "" : "That pose is out of the arm's reach";
}

void drawJogTool(Session& session, Jog& jog) {
  heading("Tool centre point");
  drawToolPose(session, jog);
  const Pose tool = jog.toolPose();
  for (int axis = 0; axis < 3; ++axis) probeValue(fmt::format("tool/{}", "xyz"[axis]), tool.p[axis]);
  const Manipulability dexterity = jog.dexterity();
  const bool singular = dexterity.weakest < kNearlySingular;
  property("Manipulability", formatFixed(dexterity.volume, 4) + (singular ? ", nearly singular" : ""),
           singular ? kWarningColor : kTextColor);
  drawSolutions(jog);
}

}  // namespace

void drawJogPanel(Session& session) {
  Document& document = *session.document;
  if (!document.jog) {
    const bool hasRobot = document.activeRobot() != nullptr;
    wrappedLabel(hasRobot         ? "Pause to jog."
                 : document.scene ? "This scene has no robot."
                                  : "A saved run cannot be jogged.",
                 kMutedColor);
    return;
  }
  Jog& jog = *document.jog;
  const RobotSpec& spec = jog.spec();
  if (button("home pose", {kIconHome.with("Home"), "The robot's home pose"})) jog.setPositions(spec.robot->home());
  ImGui::SameLine();
  if (button("copy step", {.text = kIconClipboard.with("Copy step"),
                           .tip = "Copy this pose as a step for a program",
                           .enabled = !spec.armJoints.empty()})) {
    session.clipboard = jog.asStep();
    session.status = "Copied " + jog.asStep();
  }
  if (button("teleoperate", {.text = kIconKeyboard.with("Teleoperate"),
                             .tip = "Move it by the keys, with physics, from this step on (K)",
                             .width = -1})) {
    session.defer([&session] { session.startTeleop(); });
  }
  drawToolChoice(jog);
  drawTeachButtons(session);
  heading("Joints of " + spec.name.text);
  for (const int coordinate : spec.armJoints) drawJointSlider(jog, coordinate);
  for (const int coordinate : spec.wheelJoints) drawJointSlider(jog, coordinate);
  drawGripper(jog);
  if (spec.armJoints.empty()) return;

  drawJogTool(session, jog);
  heading("Holding torque");
  const VecX torque = jog.holdingTorque();
  for (const int i : spec.armJoints) {
    const Joint& joint = spec.robot->joint(i);
    loadGauge(joint.name, torque[i], joint.effort, joint.slides());
  }
}

}  // namespace workcell
