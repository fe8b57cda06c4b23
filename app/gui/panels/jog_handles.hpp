#pragma once

#include "gui/editor/target_check.hpp"
#include "gui/session.hpp"
#include "gui/ui/gizmo.hpp"

namespace workcell {

/// The handles at a jogged robot's tool, and what that robot runs into.
class JogHandles {
 public:
  /// Call right after the viewport's own button.
  void update(Session& session, const ScreenView& view);

  /// Lets the part in the tool go with it.
  void carry(const Document& document, Moment& moment) const;
  void markCollisions(const Document& document, const ScreenView& view, DrawList& list) const;
  void drawButtons(Session& session) const;

  /// Whether the pointer is taken this frame.
  bool busy() const { return busy_; }

 private:
  void drag(Session& session, const ScreenView& view);
  void check(const Session& session);

  Gizmo gizmo_;
  bool busy_ = false;
  Pose start_;  ///< of the drag

  std::weak_ptr<Document> checkedIn_;
  std::tuple<const RobotSpec*, size_t, size_t> checkedFor_;  ///< with its tool, and the sample
  std::optional<TargetCheck> check_;
  VecX checkedAt_;
  std::vector<std::array<int, 2>> collisions_;
};

}  // namespace workcell
