#pragma once

#include "cell/proximity.hpp"
#include "gui/session.hpp"
#include "gui/ui/gizmo.hpp"

namespace workcell {

/// Two clicks in the view give the distance between the two points, the gap between the two things that they are on,
/// and the least that this gap becomes in the whole run.
class MeasureTool {
 public:
  bool isOn() const { return on_; }
  void drawButton();

  /// Call right after the viewport's own button.
  void takeClick(const Document& document, const Moment& moment, const DrawList& list, const ScreenView& view);
  void draw(Session& session, const Moment& moment, const ScreenView& view);

 private:
  /// By name, so that it outlasts an edit.
  struct End {
    std::string body;
    Vec3 point;  ///< in that body's frame
  };

  void prepare(const Session& session, std::array<int, 2> clicked);
  Gap gapAt(const Recording& recording, const std::function<std::optional<Pose>(int)>& poseOf, double below);
  bool scan(const Document& document);
  void drawResults(Session& session, const Moment& moment, const ScreenView& view, std::array<Vec3, 2> points);

  bool on_ = false;
  std::vector<End> ends_;

  // Kept while the run and the two things stay.
  std::weak_ptr<Document> preparedFor_;
  std::array<std::vector<int>, 2> sides_;
  std::map<int, BodySurface> surfaces_;
  size_t scanned_ = 0;  ///< samples
  double least_ = kInfinity;
  double leastAt_ = 0;
};

}  // namespace workcell
