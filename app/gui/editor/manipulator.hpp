#pragma once

#include "gui/editor/floor_goal.hpp"
#include "gui/editor/placing.hpp"
#include "gui/editor/target_check.hpp"
#include "gui/session.hpp"
#include "gui/ui/gizmo.hpp"

namespace workcell {

/// Moves the selection, or a goal of the chosen step, by handles in the view. A drag only shifts the picture; the text
/// changes once, when it ends.
class Manipulator {
 public:
  /// Call right after the viewport's own button. It shifts what is being dragged in `moment`.
  void update(Session& session, const ScreenView& view, Moment& moment);
  /// The goal's axes, and the part as it would stand there.
  void addMarks(const Document& document, DrawList& list) const;
  /// The switch for snapping, and the button that drops.
  void drawButtons(Session& session);

  /// Whether the pointer is taken this frame.
  bool busy() const { return busy_; }

 private:
  /// A pose that is written somewhere in the text.
  struct Placed {
    YamlPath path;
    PoseSpec spec;
    Pose X_WF;
    int line = 0;  ///< of its step; 0 for a robot, an object or a device

    bool isOnFloor() const { return line > 0 && isDriveStep(path.back()); }
    bool isPathPoint() const { return line > 0 && parentOf(path).back() == "points"; }
    /// Of a goal.
    YamlPath step() const { return {path.begin(), path.end() - (isOnFloor() ? 1 : isPathPoint() ? 3 : 2)}; }
    Pose world() const { return X_WF * spec.local(); }
  };

  static std::vector<Placed> goalsOf(const Session& session);
  std::optional<Placed> chooseHandle(Session& session, const ScreenView& view);
  void prepare(const Session& session);
  Bounds boxAt(const Document& document, const Pose& pose) const;
  Pose dropped(const Document& document, Pose pose, std::optional<double> from = {}) const;
  Pose guided(const Session& session, const ScreenView& view, const Pose& wanted) const;
  void judgeRoute(const ScreenView& view);
  void judge(const Session& session, const ScreenView& view, Moment& moment);
  void commit(Session& session, const std::string& verb, const Pose& pose) const;

  Gizmo gizmo_;
  bool busy_ = false;
  std::optional<Placed> held_;  ///< what has the handles
  Pose shown_;                  ///< where it is, or is being dragged to
  std::vector<Placed> goals_;

  // Kept while the same pose of the same run has the handles.
  std::weak_ptr<Document> preparedFor_;
  std::tuple<YamlPath, size_t, bool> preparedAt_;
  std::vector<std::string> selected_;
  std::set<int> own_, moved_;
  const RobotSpec* robot_ = nullptr;  ///< that does the step
  std::optional<RouteCheck> route_;
  std::optional<TargetCheck> check_;
  std::optional<std::pair<Pose, TargetCheck::Verdict>> verdict_;
};

}  // namespace workcell
