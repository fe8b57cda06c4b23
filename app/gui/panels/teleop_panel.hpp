#pragma once

#include "gui/session.hpp"

namespace workcell {

/// The keys that move a teleoperated robot, drawn as buttons that can be held too, and the steps taught so far.
class TeleopPanel {
 public:
  /// The document must be a teleoperated one.
  void draw(Session& session);

 private:
  void drawJoints(const Document& document, const RobotSpec& spec, PendantKeys& keys);
  double drawSpeed();

  size_t speed_ = 2;
  size_t page_ = 0;  ///< of joints, for a robot that has more of them than there are keys
};

}  // namespace workcell
