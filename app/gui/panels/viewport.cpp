#include "gui/panels/viewport.hpp"

#include <GLFW/glfw3.h>

#include <utility>

#include "gui/named_frames.hpp"
#include "gui/panels/view_controls.hpp"
#include "gui/reach_overlay.hpp"

namespace workcell {
namespace {

constexpr double kStillBeforeRefining = 0.25;  ///< seconds

/// Where each robot and part is on the screen.
void probeBodies(const Document& document, const Moment& moment, const ScreenView& view) {
  for (size_t i = 0; probing() && i < moment.poses.size(); ++i) {
    const std::optional<ImVec2> at = moment.poses[i] ? view.project(moment.poses[i]->p) : std::nullopt;
    if (at) probeArea("body/" + document.recording.bodies()[i].name, *at, *at);
  }
}

/// Those of the selection, if there is one.
void drawFrames(const Document& document, const Moment& moment, const ScreenView& view, DrawList& list) {
  std::vector<NamedFrame> frames = namedFrames(document.recording, moment, document.scene.get());
  std::erase_if(frames, [&](const NamedFrame& frame) {
    return !document.selected.empty() && !frame.owner.empty() && frame.owner != document.selected;
  });
  std::vector<Label> labels = addFrames(list, frames, view.camera, view.size());
  placeLabels(labels, view.size(), [](const std::string& text) {
    const ImVec2 size = ImGui::CalcTextSize(text.c_str());
    return Vec2(size.x + 8, size.y + 2);
  });
  const auto onScreen = [&](const Vec2& at) {
    return view.area.Min + ImVec2(static_cast<float>(at.x()), static_cast<float>(at.y()));
  };
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  for (const Label& label : labels) canvas.AddLine(onScreen(label.anchor), onScreen(label.box.center()), kPanelColor);
  for (const Label& label : labels) {
    canvas.AddRectFilled(onScreen(label.box.min()), onScreen(label.box.max()), kPanelColor, 3);
    drawText(onScreen(label.box.center()), {0.5, 0.5}, label.text, kTextColor);
  }
}

}  // namespace

void Viewport::dragTool(Jog& jog, const ScreenView& view) {
  const std::optional<Pose> target = gizmo_.update(view, jog.toolPose());
  if (!target || jog.moveTool(*target)) return;
  const std::optional<ImVec2> from = view.project(jog.toolPose().p);
  const std::optional<ImVec2> to = view.project(target->p);
  if (!from || !to) return;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddLine(*from, *to, kFailedColor, 2);
  canvas.AddCircleFilled(*to, 5, kFailedColor);
  canvas.AddRectFilled(*to + ImVec2(12, -30), *to + ImVec2(104, -8), kPanelColor, 4);
  drawText(*to + ImVec2(58, -19), {0.5, 0.5}, "Out of reach", kFailedColor);
}

void Viewport::render(Renderer& renderer, const DrawList& list, const ScreenView& view, bool playing) {
  const float density = ImGui::GetIO().DisplayFramebufferScale.x;
  const PictureSize pixels{std::max(1, static_cast<int>(std::lround(view.area.GetWidth() * density))),
                           std::max(1, static_cast<int>(std::lround(view.area.GetHeight() * density)))};
  Fingerprint content = list.fingerprint();
  content.add(view.camera, pixels);
  const double now = glfwGetTime();
  if (std::exchange(drawn_, content) != content) {
    QualityGovernor& governor = std::exchange(camera_, view.camera) == view.camera ? stillView_ : movingView_;
    renderer.draw(list, view.camera, pixels, governor.quality(), density);
    rough_ = governor.quality() < Quality::Fine;
    changedAt_ = glfwGetTime();
    governor.report(changedAt_ - now);
  } else if (rough_ && !playing && !ImGui::IsAnyMouseDown() && now > changedAt_ + kStillBeforeRefining) {
    renderer.draw(list, view.camera, pixels, Quality::Fine, density);
    rough_ = false;
  }
  probeValue("picture", rough_ ? "rough" : "fine");
  probeValue("playing quality", static_cast<int>(stillView_.quality()));
}

void Viewport::draw(Session& session, Renderer& renderer, const ImRect& area) {
  Document& document = *session.document;
  ScreenView view{.area = area};
  view.camera = document.view(view.size());
  ImGui::SetCursorScreenPos(area.Min);
  backdropButton("picture", ImMax(area.GetSize(), {1, 1}));

  const bool wasDragging = gizmo_.dragging();
  if (document.jog && !document.jog->spec().armJoints.empty()) {
    dragTool(*document.jog, view);
  } else {
    gizmo_ = {};
  }

  Moment moment = document.moment();
  manipulator_.update(session, view, moment);
  DrawList list = drawRun(document.recording, moment, session.settings.overlays, document.selected);
  if (session.settings.envelope) addReachEnvelope(list, session, moment);
  manipulator_.addMarks(document, list);
  if (!wasDragging && !gizmo_.dragging() && !manipulator_.busy()) steerView(document, list, view);
  drawViewButtons(session, list, view);
  manipulator_.drawButtons(session);
  view.camera = document.view(view.size());
  if (session.settings.overlays.frames) drawFrames(document, moment, view, list);
  drawCompass(view);
  if (session.settings.cameraPicture) inset_.draw(document, area);
  render(renderer, list, view, document.isMoving());
  probeBodies(document, moment, view);
}

}  // namespace workcell
