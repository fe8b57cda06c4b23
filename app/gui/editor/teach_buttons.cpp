#include <fmt/format.h>

#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/editor_panels.hpp"
#include "gui/editor/placing.hpp"

namespace workcell {
namespace {

/// Rewrites the goal of the chosen move, in the form and the frame that it has.
void reteach(Session& session, const YamlPath& move, const Jog& jog) {
  const Editor& editor = *session.editor;
  if (editor.text.root().at(move / "joints") != nullptr) {
    const YamlNode joints = jog.armPositions();
    return session.edit("Teach again", {[=](YamlText& scene) { scene.set(move / "joints", joints); }});
  }
  const Document& document = *session.document;
  const PoseSpec old = poseKeysOf(editor.drawn().at(move / "to"));
  const Moment start(document.recording, document.stepSpan(editor.text.root().at(editor.focus)->where.line).start);
  Jog withItsTool = jog;
  withItsTool.useTool(toolOfStep(editor, jog.spec(), move));
  const Pose local = framePose(document, editor, start, frameInStep(document, editor, move, old.frame.text))
                         .value_or(Pose())
                         .inverse() *
                     withItsTool.toolPose();
  session.edit("Teach again", {[=, rounded = roundedPose(local, &jog.spec())](YamlText& scene) {
                 writePose(scene, move / "to", old, rounded);
               }});
}

}  // namespace

void drawTeachButtons(Session& session) {
  const Editor& editor = *session.editor;
  const Jog& jog = *session.document->jog;
  if (jog.spec().armJoints.empty()) return;
  heading("Teach a step");
  const float third = std::floor((ImGui::GetContentRegionAvail().x - 6) / 3);
  const auto teach = [&](const char* text, const char* tip, const char* kind, YamlNode settings, bool enabled) {
    if (button(fmt::format("teach/{}", kind), {text, tip, Emphasis::Normal, third, enabled})) {
      if (!jog.effector().name().empty()) {
        if (settings.isNull()) settings = yamlMap();
        settings.items.emplace_back(yamlScalar(jog.effector().name())).key = "tool";
      }
      addWrittenStep(session, fmt::format("Teach {}", kind),
                     {settings.isNull() ? yamlScalar(kind) : inBlockStyle(yamlMap({{kind, settings}}))});
    }
  };
  const YamlNode here = yamlMap({{"to", poseValue(jog.toolPose(), &jog.spec())}});
  teach("Move", "To this pose, around obstacles", "move", here, true);
  ImGui::SameLine(0, 3);
  teach("Line", "To this pose, in a straight line", "move_l", here, true);
  ImGui::SameLine(0, 3);
  teach("Joints", "To these joint positions", "move_j", yamlMap({{"joints", jog.armPositions()}}), true);
  const bool hasTool = jog.spec().tool || jog.effector().hasGripper();
  teach("Grip", "Close the fingers, or switch the vacuum on", "grip", {}, hasTool);
  ImGui::SameLine(0, 3);
  teach("Release", "Let go", "release", {}, hasTool);
  ImGui::SameLine(0, 3);
  const bool chosen = editor.isStep(editor.focus) && editor.focus[1] == jog.spec().name.text;
  const YamlPath move = chosen ? editor.focus / stepName(*editor.text.root().at(editor.focus)) : YamlPath();
  const bool isMove = chosen && editor.drawn().at(move) != nullptr &&
                      declaredAt(editor.text.root(), move / "to" / "xyz") != nullptr &&
                      isPose(*declaredAt(editor.text.root(), move / "to"));
  if (button("teach again", {"Update", "Give the chosen move this goal", Emphasis::Normal, third, isMove})) {
    reteach(session, move, jog);
  }
}

}  // namespace workcell
