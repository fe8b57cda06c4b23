#include "gui/editor/manipulator.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <utility>

#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/editor_panels.hpp"
#include "gui/editor/starters.hpp"

namespace workcell {
namespace {

constexpr float kMarkRadius = 5;
constexpr Color kGoalTint{0.3F, 0.76F, 0.54F, 0.6F};
constexpr Color kBadGoalTint{0.96F, 0.39F, 0.37F, 0.6F};

/// A goal that is the part's pose, and not the tool's.
bool isPartGoal(const YamlPath& goal) { return goal.back() == "at"; }

}  // namespace

std::vector<Manipulator::Placed> Manipulator::goalsOf(const Session& session) {
  const Editor& editor = *session.editor;
  const Document& document = *session.document;
  std::vector<Placed> goals;
  for (const StepEntry& step : editor.steps()) {
    const YamlNode* node = editor.drawn().at(step.path);
    if (step.path[1] != editor.focus[1] || node == nullptr || node->items.empty()) continue;
    const Moment start(document.recording, document.stepSpan(step.line).start);
    if (const YamlPath path = step.path / stepName(*node); isDriveStep(path.back())) {
      const PoseSpec spec = goalOf(driveStepAt(editor.drawn(), path));
      if (const auto X_WF = framePose(document, editor, start, spec.frame.text))
        goals.push_back(
            {path, spec, poseFromXyzRpy({X_WF->p.x(), X_WF->p.y(), 0}, {0, 0, onFloor(*X_WF).heading}), step.line});
      continue;
    }
    for (const YamlNode& field : node->items[0].items) {
      const YamlPath path = step.path / stepName(*node) / field.key;
      const Declared* declared = declaredAt(editor.drawn(), path);
      if (declared != nullptr && declared->orFile) {
        PoseSpec spec = poseKeysOf(node->items.data());
        if (!spec.rpy) spec.rpy = Vec3(kPi, 0, 0);
        const auto X_WF =
            framePose(document, editor, start, frameInStep(document, editor, parentOf(path), spec.frame.text));
        for (size_t i = 0; X_WF && i < field.items.size(); ++i) {
          const YamlNode point = yamlMap({{"xyz", field.items[i]}});
          spec.xyz = poseKeysOf(&point).xyz;
          goals.push_back({path / field.stepTo(i), spec, *X_WF, step.line});
        }
      }
      // A grasp is given in its part's frame, whatever its own says.
      if (declared == nullptr || !isPose(*declared) || field.key == "grasp") continue;
      const PoseSpec spec = poseKeysOf(&field);
      if (const auto X_WF =
              framePose(document, editor, start, frameInStep(document, editor, parentOf(path), spec.frame.text)))
        goals.push_back({path, spec, *X_WF, step.line});
    }
  }
  return goals;
}

/// Marks the goals of the chosen step's program; a click on one gives it the handles.
std::optional<Manipulator::Placed> Manipulator::chooseHandle(Session& session, const ScreenView& view) {
  const Editor& editor = *session.editor;
  const Document& document = *session.document;
  const YamlPath subject = editor.subject(document.selection.last());
  if (!editor.isStep(subject)) {
    if (subject.empty() || subject == editor.focus || document.playback.time > 0) return std::nullopt;
    const PoseSpec spec = poseKeysOf(editor.drawn().at(subject));
    const auto X_WF = framePose(document, editor, Moment(document.recording, 0), spec.frame.text);
    return X_WF ? std::optional(Placed{subject, spec, *X_WF}) : std::nullopt;
  }
  if (preparedFor_.lock() != session.document || !held_ || held_->line == 0 || held_->path[1] != subject[1] ||
      !std::get<2>(preparedAt_)) {
    goals_ = goalsOf(session);
  }
  std::optional<Placed> chosen;
  for (const Placed& goal : goals_) {
    if (goal.step() == subject && (!chosen || (held_ && held_->path == goal.path))) chosen = goal;
  }
  for (const Placed& goal : goals_) {
    const std::optional<ImVec2> at = view.project(goal.world().p);
    if (!at || (chosen && chosen->path == goal.path)) continue;
    ImGui::GetWindowDrawList()->AddCircleFilled(*at, kMarkRadius + 1.5F, kPanelColor);
    ImGui::GetWindowDrawList()->AddCircleFilled(*at, kMarkRadius, kCurveColors[0]);
    const bool overHandles = chosen && ImLengthSqr(*at - view.project(chosen->world().p).value_or(*at)) < 100;
    if (overHandles || !ImGui::IsItemClicked() || ImLengthSqr(ImGui::GetMousePos() - *at) > 64) continue;
    session.choose(goal.step());
    ImGui::ClearActiveID();
    busy_ = true;
    return goal;
  }
  return chosen;
}

void Manipulator::prepare(const Session& session) {
  const Document& document = *session.document;
  const StepSpan span = document.stepSpan(held_->line);
  const std::tuple key(held_->path, document.recording.sampleAt(span.start), document.complete);
  const bool sameRun = std::exchange(selected_, document.selection.names()) == document.selection.names() &&
                       preparedFor_.lock() == session.document;
  preparedFor_ = session.document;
  if (std::exchange(preparedAt_, key) == key && sameRun) return;
  route_.reset();
  check_.reset();
  verdict_.reset();
  own_ = moved_ = {};
  if (held_->line == 0) {
    own_ = bodiesOf(document, *session.editor, held_->path.back(), false);
    for (const YamlPath& entry : chosenEntries(session))
      moved_.merge(bodiesOf(document, *session.editor, entry.back(), true));
    return;
  }
  // A routine's step is done by whoever calls it first.
  const RobotSpec* robot = robot_ =
      document.scene->findRobot(held_->path[0] == "routines" ? span.robot : held_->path[1]);
  if (robot == nullptr || held_->path.back() == "plane" || held_->isPathPoint()) return;
  if (held_->isOnFloor()) {
    route_.emplace(document, *robot, span, driveStepAt(session.editor->drawn(), held_->path), held_->X_WF);
    return;
  }
  moved_ = bodiesOf(document, *session.editor, robot->name.text, false);
  check_.emplace(document, *robot, toolOfStep(*session.editor, *robot, parentOf(held_->path)), span.start,
                 isPartGoal(held_->path));
  if (!isPartGoal(held_->path)) return;
  if (!check_->carried()) return check_.reset();
  own_ = {*check_->carried()};
  moved_.insert(*check_->carried());
}

Bounds Manipulator::boxAt(const Document& document, const Pose& pose) const {
  if (own_.empty()) return Bounds(pose.p);
  Moment moment(document.recording, 0);
  for (const int i : own_) {
    const Pose upright{held_->spec.rpy || !check_ ? pose.R : check_->carriedRotation(), pose.p};
    if (held_->line > 0) moment.poses[i] = upright;
    if (held_->line == 0 && moment.poses[i]) moment.poses[i] = pose * held_->world().inverse() * *moment.poses[i];
  }
  // A robot stands on its root or its wheels, wherever its arm hangs.
  const RobotSpec* robot = held_->line == 0 ? document.scene->findRobot(held_->path.back()) : nullptr;
  const Bounds box =
      boxOfBodies(document, moment, robot == nullptr || robot->isWheeled() ? own_ : std::set{*own_.begin()});
  return box.isEmpty() ? Bounds(pose.p) : box;
}

Pose Manipulator::dropped(const Document& document, Pose pose, std::optional<double> from) const {
  const Moment moment(document.recording, document.stepSpan(held_->line).start);
  const Bounds box = boxAt(document, pose);
  const Surfaces surfaces(drawRun(document.recording, moment), moved_);
  pose.p.z() += surfaces.below(box, from.value_or(box.center().z())) - box.min().z();
  return pose;
}

/// On the grid; and what has a shape is slid over the surfaces by the knob.
Pose Manipulator::guided(const Session& session, const ScreenView& view, const Pose& wanted) const {
  const Document& document = *session.document;
  const bool snapping = session.editor->snapping != ImGui::GetIO().KeyCtrl;
  const Pose start = held_->world();
  const auto onGrid = [&](const Pose& pose) {
    return snapped(start, pose, snapping ? kSnapLength : 1e-4, snapping ? kSnapAngle : 0.1 * kDegree);
  };
  if (!ImGui::IsMouseDragPastThreshold(ImGuiMouseButton_Left, 2)) return start;
  if (!gizmo_.byKnob() || own_.empty()) return onGrid(wanted);
  const Vec3 foot(wanted.p.x(), wanted.p.y(), boxAt(document, wanted).min().z());
  const Moment moment(document.recording, document.stepSpan(held_->line).start);
  const Ray ray{view.camera.eye(), (foot - view.camera.eye()).normalized()};
  const std::optional<Vec3> hit = Surfaces(drawRun(document.recording, moment), moved_).hit(ray);
  return hit ? dropped(document, onGrid({start.R, *hit}), hit->z() + 0.005) : shown_;
}

void Manipulator::judgeRoute(const ScreenView& view) {
  const bool anyHeading = !held_->spec.rpy && shown_.R.isApprox(held_->world().R);
  const std::string& problem = route_->check(shown_, anyHeading);
  probeValue("goal", problem.empty() ? "reachable" : problem);
  if (!problem.empty()) drawTag(view, view.project(shown_.p).value_or(view.area.GetCenter()), problem, kFailedColor);
}

void Manipulator::judge(const Session& session, const ScreenView& view, Moment& moment) {
  const ImVec2 at = view.project(shown_.p).value_or(view.area.GetCenter());
  if (!check_) {
    if (isPartGoal(held_->path) && session.document->complete)
      drawTag(view, at, "Not checked: the run does not get here with a part", kMutedColor);
    return;
  }
  const bool anyYaw = isPartGoal(held_->path) && !held_->spec.rpy;
  const Pose goal{anyYaw ? check_->carriedRotation() : shown_.R, shown_.p};
  if (!verdict_ || poseError(verdict_->first, goal).norm() > 1e-9) verdict_ = {goal, check_->check(goal, anyYaw)};
  const TargetCheck::Verdict& verdict = verdict_->second;
  probeValue("goal", verdict.q ? "reachable" : verdict.problem);
  if (!verdict.q) return drawTag(view, at, verdict.problem, kFailedColor);
  if (!gizmo_.dragging()) return;
  const Document& document = *session.document;
  Jog arm = document.armAt(*robot_, std::get<1>(preparedAt_));
  arm.setPositions(*verdict.q);
  document.pose(moment, arm);
  if (check_->carried()) moment.poses[*check_->carried()].reset();
}

void Manipulator::commit(Session& session, const std::string& verb, const Pose& pose) const {
  const Placed placed = *held_;
  if (const std::vector<YamlPath> entries = chosenEntries(session); placed.line == 0 && entries.size() > 1) {
    const auto shiftAll = [&session, entries, shift = pose * placed.world().inverse()](YamlText& scene) {
      for (const YamlPath& entry : entries) {
        if (!followsAny(*session.editor, entry, entries))
          shiftEntry(scene, *session.document, *session.editor, entry, entry, shift);
      }
    };
    return session.edit(fmt::format("{} {} things", verb, entries.size()), {shiftAll});
  }
  const auto write = placed.isOnFloor() ? writeFloorGoal : placed.isPathPoint() ? writePathPoint : writePose;
  session.edit(verb + (placed.line > 0 ? " the goal" : ' ' + placed.path.back()),
               {[=](YamlText& scene) { write(scene, placed.path, placed.spec, placed.X_WF.inverse() * pose); }});
}

void Manipulator::update(Session& session, const ScreenView& view, Moment& moment) {
  const Document& document = *session.document;
  const bool wasDragging = gizmo_.dragging();
  busy_ = wasDragging;
  const bool wanted = session.editor && session.editor->editing && !session.editor->text.problem() &&
                      !document.jogging && !document.playback.playing;
  if (!wanted || preparedFor_.lock() != session.document) gizmo_ = {};
  if (!gizmo_.dragging()) held_ = wanted ? chooseHandle(session, view) : std::nullopt;
  if (!held_) return;
  prepare(session);
  if (wasDragging && keyPressed(GLFW_KEY_ESCAPE)) {
    gizmo_ = {};
    ImGui::ClearActiveID();
  }
  const bool continuing = gizmo_.dragging();
  if (!continuing) shown_ = held_->world();
  const std::optional<Pose> dragged =
      gizmo_.update(view, shown_, held_->isOnFloor() ? Gizmo::Freedom::Level : Gizmo::Freedom::All);
  if (dragged) shown_ = guided(session, view, *dragged);
  if (continuing && !dragged) commit(session, shown_.R.isApprox(held_->world().R) ? "Move" : "Turn", shown_);
  busy_ = busy_ || dragged;
  if (route_) return judgeRoute(view);
  if (held_->line > 0) return judge(session, view, moment);
  const Pose shift = shown_ * held_->world().inverse();
  for (const int i : moved_) {
    if (continuing && moment.poses[i]) moment.poses[i] = shift * *moment.poses[i];
  }
  if (!dragged) return;
  const std::string place =
      fmt::format("{} m      {}°", formatVector(shown_.p, 3), formatVector(rpyFromRotation(shown_.R) / kDegree, 0));
  drawTag(view, view.project(shown_.p).value_or(view.area.GetCenter()), place, kTextColor);
}

void Manipulator::addMarks(const Document& document, DrawList& list) const {
  if (!held_ || held_->line == 0) return;
  if (route_) route_->addMarks(list, route_->hasRoute() ? kGoalTint : kBadGoalTint);
  if (own_.empty() || !verdict_) return list.addFrame(shown_, 0.12);
  const Appearance ghost{.tint = verdict_->second.q ? kGoalTint : kBadGoalTint};
  list.addBody(document.recording.bodies()[*own_.begin()].collisions, verdict_->first, ghost);
}

void Manipulator::drawButtons(Session& session) {
  if (!held_) return;
  drawSnapButton(*session.editor, "To 10 mm and 15°.");
  if (held_->isOnFloor()) return;
  ImGui::SameLine();
  if (button("drop", {kIconDown.with("Drop"), "Stand it on the surface below (D)"}) || shortcut(GLFW_KEY_D)) {
    commit(session, "Drop", dropped(*session.document, held_->world()));
  }
}

}  // namespace workcell
