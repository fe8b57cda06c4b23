#include "gui/panels/jog_handles.hpp"

#include <fmt/format.h>
#include <utility>
#include "gui/editor/editor_panels.hpp"
#include "gui/editor/placing.hpp"
#include "gui/editor/tool_snap.hpp"
#include "gui/view_choices.hpp"
#include "render/failure_view.hpp"

namespace workcell {

void JogHandles::drag(Session& session, const ScreenView& view) {
  Document& document = *session.document;
  Jog& jog = *document.jog;
  if (!gizmo_.dragging()) start_ = jog.toolPose();
  const std::optional<Pose> dragged = gizmo_.update(view, jog.toolPose());
  if (!dragged || !ImGui::IsMouseDragPastThreshold(ImGuiMouseButton_Left, 2)) return;
  const bool snapping = session.editor->snapping != ImGui::GetIO().KeyCtrl;
  Pose target = snapping ? snapped(start_, *dragged, kSnapLength, kSnapAngle) : *dragged;
  std::optional<Pick> hit;
  if (snapping && gizmo_.byKnob()) {
    Moment moment = document.moment();
    hideBodies(moment, document.recording, document.hidden);
    std::set<int> own = bodiesOf(document, *session.editor, jog.spec().name.text, false);
    if (check_ && check_->carried()) own.insert(*check_->carried());
    hit = Surfaces(drawRun(document.recording, moment), own).pickAlong(view.ray(ImGui::GetMousePos()));
    if (hit) target = toolPoseOn(*hit, document.recording, moment, start_.R, jog.hasGripper());
  }
  if (hit ? jog.jumpTo(target) : jog.moveTool(target)) return;
  const std::optional<ImVec2> from = view.project(jog.toolPose().p);
  const std::optional<ImVec2> to = view.project(target.p);
  if (!from || !to) return;
  ImGui::GetWindowDrawList()->AddLine(*from, *to, kFailedColor, 2);
  ImGui::GetWindowDrawList()->AddCircleFilled(*to, 5, kFailedColor);
  drawTag(view, *to - ImVec2(0, 90), "Out of reach", kFailedColor);
}

void JogHandles::check(const Session& session) {
  const Document& document = *session.document;
  const Jog& jog = *document.jog;
  const std::tuple key(&jog.spec(), jog.tool(), document.sample());
  if (std::exchange(checkedFor_, key) != key || checkedIn_.lock() != session.document || !check_) {
    checkedIn_ = session.document;
    check_.emplace(document, jog.spec(), jog.tool(), document.playback.time, false);
    checkedAt_ = {};
  }
  if (checkedAt_.size() != jog.q().size() || checkedAt_ != jog.q())
    collisions_ = check_->collisionsAt(checkedAt_ = jog.q());
}

void JogHandles::update(Session& session, const ScreenView& view) {
  const Document& document = *session.document;
  busy_ = gizmo_.dragging();
  if (!document.jog || document.jog->spec().armJoints.empty()) {
    gizmo_ = {};
    check_.reset();
    return;
  }
  if (checkedIn_.lock() != session.document) gizmo_ = {};
  drag(session, view);
  busy_ = busy_ || gizmo_.dragging();
  check(session);
}

void JogHandles::carry(const Document& document, Moment& moment) const {
  if (check_ && check_->carried())
    moment.poses[*check_->carried()] = document.jog->toolPose() * check_->carriedInTool();
}

void JogHandles::markCollisions(const Document& document, const ScreenView& view, DrawList& list) const {
  if (!check_) return;
  const std::vector<CellBody>& bodies = document.recording.bodies();
  const std::string words =
      collisions_.empty() ? ""
                          : fmt::format("{} hits {}", bodies[collisions_[0][0]].name, bodies[collisions_[0][1]].name);
  probeValue("jog collision", words);
  if (words.empty()) return;
  for (DrawItem& item : list.items) {
    const auto isHit = [&](const std::array<int, 2>& pair) { return std::ranges::count(pair, item.appearance.id) > 0; };
    if (std::ranges::any_of(collisions_, isHit)) item.appearance.tint = kFaultColor;
  }
  drawTag(view, view.project(document.jog->toolPose().p).value_or(view.area.GetCenter()), words, kFailedColor);
}

void JogHandles::drawButtons(Session& session) const {
  if (check_)
    drawSnapButton(*session.editor, "The knob goes to surfaces and parts, and the arrows and arcs by 10 mm and 15°.");
}

}  // namespace workcell
