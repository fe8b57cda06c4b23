#include "gui/panels/teleop_panel.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include "gui/panels/readouts.hpp"

namespace workcell {
namespace {

constexpr std::array kJogShares{0.05, 0.2, 0.5, 1.0};
constexpr float kKeyWidth = 26;

/// For each joint, the key that moves it back and the one that moves it on. They go by their places on a US keyboard.
using KeyPairs = std::vector<std::array<char, 2>>;
const KeyPairs kArmKeys{{'F', 'R'}, {'G', 'T'}, {'H', 'Y'}, {'J', 'U'}, {'K', 'I'}, {'L', 'O'}, {';', 'P'}};
const KeyPairs kPadKeys{{'Z', 'X'}, {'C', 'V'}, {'B', 'N'}};

/// 1 while the key, or its button, is down.
int heldKey(char key, const std::string& tip) {
  const bool down = claimedKeyDown(key);
  button(fmt::format("key/{}", key), {keyCap(key), tip, down ? Emphasis::Primary : Emphasis::Normal, kKeyWidth});
  return down || ImGui::IsItemActive() ? 1 : 0;
}

/// Two keys, then what they move and where that is.
int keyRow(std::array<char, 2> keys, std::array<const char*, 2> tips, const std::string& name,
           const std::string& value) {
  const int back = heldKey(keys[0], tips[0]);
  ImGui::SameLine(0, 2);
  const int on = heldKey(keys[1], tips[1]);
  ImGui::SameLine();
  label(elided(name, ImGui::GetContentRegionAvail().x - 70), kMutedColor);
  ImGui::SameLine();
  rightAlignedLabel(value);
  return on - back;
}

void drawBaseKeys(const Document& document, const std::string& robot, PendantKeys& keys) {
  const auto signal = [&](const char* name) { return document.signal(robot + "/base/" + name).value_or(0); };
  keys.ahead = keyRow({'S', 'W'}, {"Back", "Ahead"}, "back, ahead", formatFixed(signal("speed"), 2) + " m/s");
  keys.turn =
      -keyRow({'A', 'D'}, {"Turn left", "Turn right"}, "left, right", formatFixed(signal("yaw") / kDegree, 1) + "°");
  for (const char* name : {"x", "y", "yaw", "speed"}) probeValue(fmt::format("base/{}", name), signal(name));
}

float shareOfRow(int count) {
  return std::floor((ImGui::GetContentRegionAvail().x - 3 * static_cast<float>(count - 1)) / static_cast<float>(count));
}

void drawPendantButtons(PendantLine& pendant, const RobotSpec& spec, const EndEffector& tool) {
  const float third = shareOfRow(3);
  const auto offer = [&](const char* name, const ButtonLook& look, int key, PendantButton which) {
    if (button(name, look) || claimedKeyPressed(key)) pendant.press(which);
  };
  offer(
      "teleop/release",
      {keyCap('Q') + " Release", "Open the fingers, or let the vacuum go", Emphasis::Normal, third, tool.hasGripper()},
      'Q', PendantButton::Release);
  ImGui::SameLine(0, 3);
  offer(
      "teleop/grip",
      {keyCap('E') + " Grip", "Close the fingers, or switch the vacuum on", Emphasis::Normal, third, tool.hasGripper()},
      'E', PendantButton::Grip);
  ImGui::SameLine(0, 3);
  offer("teleop/mark", {keyCap('M') + " Mark", "Keep this place as a waypoint", Emphasis::Normal, third}, 'M',
        PendantButton::Mark);
  if (spec.effectors.size() < 2) return;
  offer("teleop/tool", {"1  Tool: " + tool.name(), "Work the next tool with these keys", Emphasis::Normal, -1}, '1',
        PendantButton::NextTool);
  probeValue("teleop tool", tool.name());
}

void copySteps(Session& session, const std::vector<TaughtStep>& steps) {
  session.clipboard = stepsAsText(steps);
  session.status = fmt::format("Copied {} step{}", steps.size(), steps.size() == 1 ? "" : "s");
}

void drawTaught(Session& session, const PendantDisplay& taught) {
  const std::vector<TaughtStep>& steps = taught.steps;
  std::vector<TaughtStep> state;
  for (const std::string& text : taught.state) state.push_back({text});
  heading("Taught steps");
  const float third = shareOfRow(3);
  if (button("teleop/add",
             {"Add", "Put these steps into the program, and leave", Emphasis::Primary, third, !steps.empty()}))
    session.finishTeleop();
  ImGui::SameLine(0, 3);
  if (button("teleop/copy", {"Copy", "Copy these steps", Emphasis::Normal, third, !steps.empty()}))
    copySteps(session, steps);
  ImGui::SameLine(0, 3);
  if (button("teleop/copy state",
             {"Copy state", "Copy only the present base goal, joint positions and gripper, as steps", Emphasis::Normal,
              third}))
    copySteps(session, state);
  if (steps.empty()) wrappedLabel("What you do is written down here.", kMutedColor, Font::Small);
  for (const TaughtStep& step : taught.steps) {
    wrappedLabel(step.text, kTextColor, Font::Small);
    if (!step.doubt.empty())
      wrappedLabel(kIconWarning.with("This may not replay: " + step.doubt), kWarningColor, Font::Small);
  }
  probeValue("taught", static_cast<double>(steps.size()));
}

}  // namespace

double TeleopPanel::drawSpeed() {
  if (claimedKeyPressed(GLFW_KEY_MINUS) && speed_ > 0) --speed_;
  if (claimedKeyPressed(GLFW_KEY_EQUAL) && speed_ + 1 < kJogShares.size()) ++speed_;
  const float width = shareOfRow(kJogShares.size());
  for (size_t i = 0; i < kJogShares.size(); ++i) {
    if (i > 0) ImGui::SameLine(0, 3);
    const std::string text = fmt::format("{:g}%", 100 * kJogShares[i]);
    if (button("teleop/" + text, {text, fmt::format("How fast the keys move it ({} and {})", keyCap('-'), keyCap('=')),
                                  i == speed_ ? Emphasis::Normal : Emphasis::Flat, width}))
      speed_ = i;
  }
  return kJogShares[speed_];
}

void TeleopPanel::drawJoints(const Document& document, const RobotSpec& spec, PendantKeys& keys) {
  const auto pagesOf = [](const std::vector<int>& joints, const KeyPairs& pairs) {
    return std::max<size_t>((joints.size() + pairs.size() - 1) / pairs.size(), 1);
  };
  const auto drawRows = [&](const std::vector<int>& joints, const KeyPairs& pairs, std::array<const char*, 2> tips) {
    const size_t first = page_ % pagesOf(joints, pairs) * pairs.size();
    for (size_t i = first; i < std::min(joints.size(), first + pairs.size()); ++i) {
      const Joint& joint = spec.robot->joint(joints[i]);
      const double q = document.signal(spec.name.text + "/" + joint.name + "/q").value_or(0);
      keys.joints[joints[i]] = keyRow(pairs[i - first], tips, joint.name, jointPositionText(q, joint.slides()));
      probeValue("q/" + joint.name, q);
    }
  };
  drawRows(spec.armJoints, kArmKeys, {"Negative", "Positive"});
  const std::vector<int>& fingers = spec.effectors[document.taught->tool].fingerJoints;
  drawRows(fingers, kPadKeys, {"Open", "Close"});
  if (std::max(pagesOf(spec.armJoints, kArmKeys), pagesOf(fingers, kPadKeys)) == 1) return;
  if (button("teleop/more", {"Tab  More joints"}) || claimedKeyPressed(GLFW_KEY_TAB)) ++page_;
}

void TeleopPanel::draw(Session& session) {
  const Document& document = *session.document;
  PendantLine& pendant = *document.pendant;
  const RobotSpec& spec = *document.scene->findRobot(pendant.takeover.robot);
  const float third = shareOfRow(3);
  if (button("teleop/halt",
             {"Space Halt", "Brake, and ignore the keys until they are let go", Emphasis::Primary, third}) ||
      claimedKeyPressed(GLFW_KEY_SPACE)) {
    pendant.press(PendantButton::Halt);
  }
  ImGui::SameLine(0, 3);
  if (button("teleop/again", {"Restart", "Start again from the takeover", Emphasis::Normal, third}))
    session.defer([&session] { session.startTeleop(); });
  ImGui::SameLine(0, 3);
  if (button("teleop/leave", {"Esc Leave", "Go back to the scene's own run", Emphasis::Normal, third}) ||
      claimedKeyPressed(GLFW_KEY_ESCAPE)) {
    session.defer([&session] { session.leaveTeleop(); });
  }
  probeValue("teleop", document.taught ? "live" : "catching up");
  if (!document.taught) {
    if (!document.complete)
      wrappedLabel(fmt::format("Running the program up to {:.2f} s…", pendant.takeover.time), kMutedColor);
    return;
  }

  PendantKeys keys{.joints = std::vector<int>(spec.robot->dof()), .speed = drawSpeed()};
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 2});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {8, 3});
  if (spec.isWheeled()) drawBaseKeys(document, spec.name.text, keys);
  drawJoints(document, spec, keys);
  ImGui::PopStyleVar(2);
  pendant.hold(std::move(keys));
  drawPendantButtons(pendant, spec, spec.effectors[document.taught->tool]);

  const std::string notice = document.complete            ? "The run has ended."
                             : !document.playback.playing ? "Paused. Press Play to go on."
                                                          : document.taught->notice;
  if (!notice.empty()) wrappedLabel(notice, kWarningColor);
  probeValue("notice", notice);
  drawTaught(session, *document.taught);
}

}  // namespace workcell
