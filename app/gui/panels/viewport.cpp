#include "gui/panels/viewport.hpp"

#include <GLFW/glfw3.h>

#include <utility>

#include "core/text.hpp"
#include "gui/named_frames.hpp"
#include "gui/panels/view_controls.hpp"
#include "gui/reach_overlay.hpp"
#include "gui/view_choices.hpp"
#include "render/failure_view.hpp"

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
    return !document.selection.empty() && !frame.owner.empty() && !document.selection.contains(frame.owner);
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

/// At the failure all of it shows. While the scene is edited, the ghost stays as a guide to what must change.
void markFailure(const Session& session, const ScreenView& view, DrawList& list) {
  const Document& document = *session.document;
  const FailureSite& site = document.recording.summary.site;
  const bool guides = session.editor && session.editor->editing && !site.ghost.empty() && !document.playback.playing;
  if (site.empty() || document.failureDismissed || document.jog || !(document.isAtFailure() || guides)) return;
  if (session.editor && session.editor->text.problem()) return;
  tintBodiesAtFault(list, site);
  addFailureMarks(list, document.recording, view.camera);
  std::vector<std::string> names;
  for (const int body : site.bodies) names.push_back(document.recording.bodies()[body].name);
  probeValue("at fault", join(names));
  probeValue("ghost", static_cast<double>(site.ghost.size()));
  if (const auto at = site.point ? view.project(*site.point) : std::nullopt) probeArea("failure mark", *at, *at);
}

}  // namespace

/// The camera jumps to what it is to follow, and then keeps whatever offset the user gives it.
void Viewport::follow(Document& document, const Moment& moment, ScreenView& view) {
  const std::optional<Vec3> point = followedPoint(document.recording, moment, document.followed);
  const bool begins = std::exchange(followed_, point ? document.followed : "") != document.followed;
  if (!point || (!begins && (jog_.busy() || manipulator_.busy()))) return;
  view.camera.target = begins ? *point : Vec3(view.camera.target + (*point - followedAt_));
  followedAt_ = *point;
  document.camera = view.camera;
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

  jog_.update(session, view);
  Moment moment = document.moment();
  jog_.carry(document, moment);
  follow(document, moment, view);
  manipulator_.update(session, view, moment);
  hideBodies(moment, document.recording, document.hidden);
  DrawList list = drawRun(document.recording, moment, session.settings.overlays);
  for (size_t i = 0; !document.selection.empty() && i < list.items.size(); ++i) {
    Appearance& look = list.items[i].appearance;
    look.selected = look.id >= 0 && document.selection.contains(document.recording.bodies()[look.id].owner);
  }
  if (session.settings.envelope) addReachEnvelope(list, session, moment);
  manipulator_.addMarks(document, list);
  jog_.markCollisions(document, view, list);
  if (!jog_.busy() && !manipulator_.busy()) {
    steerView(document, list, view);
    measure_.isOn() ? measure_.takeClick(document, moment, list, view) : selectInView(session, list, view);
  }
  drawViewButtons(session, list, view);
  measure_.drawButton();
  manipulator_.drawButtons(session);
  jog_.drawButtons(session);
  drawViewNotes(document, view);
  view.camera = document.view(view.size());
  if (session.settings.overlays.frames) drawFrames(document, moment, view, list);
  markFailure(session, view, list);
  measure_.draw(session, moment, view);
  drawCompass(view);
  if (session.settings.cameraPicture) inset_.draw(document, area);
  if (std::exchange(drawnFor_, session.document).lock() != session.document) invalidate();
  render(renderer, list, view, document.isMoving());
  probeBodies(document, moment, view);
}

}  // namespace workcell
