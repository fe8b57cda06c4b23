#pragma once

// The goal of a `drive` or `dock` step, as a pose that the handles can move.

#include "gui/document.hpp"
#include "navigation/floor_view.hpp"
#include "scene_file/edit/scene_edits.hpp"

namespace workcell {

bool isDriveStep(const std::string& name);

/// What stands under the step's name, at `path`.
DriveStep driveStepAt(const YamlNode& root, const YamlPath& path);

/// It has `rpy` only if the step has a heading.
PoseSpec goalOf(const DriveStep& step);

/// Gives the step at `path`, which says `old`, this goal in the same frame. What has not changed stays as it is
/// written.
void writeFloorGoal(YamlText& scene, const YamlPath& path, const PoseSpec& old, const Pose& local);

/// Whether a base has a route to a goal, with the cell as it is when the step starts.
class RouteCheck {
 public:
  /// `X_WF` is the step's frame.
  RouteCheck(const Document& document, const RobotSpec& spec, const StepSpan& span, const DriveStep& step,
             const Pose& X_WF);

  /// Why there is no route; empty if there is one.
  const std::string& check(const Pose& goal, bool anyHeading);
  bool hasRoute() const { return problem_ == ""; }

  /// The route that was last found, and the footprint at its goal.
  void addMarks(DrawList& list, Color color) const;

 private:
  std::vector<FloorObstacle> obstacles_;
  RouteRequest request_;
  std::optional<std::string> problem_;
  Route route_;
};

}  // namespace workcell
