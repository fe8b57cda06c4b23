#pragma once

#include <imgui.h>

#include <deque>

namespace workcell {

struct InputEvent {
  enum class Kind { Move, Button, Scroll, Key, Character };

  Kind kind = Kind::Move;
  int code = 0;    ///< the button, key or character
  int action = 0;  ///< as GLFW has it
  ImVec2 amount;   ///< the position in window coordinates, or the scroll
};

/// Dear ImGui sees one input state a frame. This hands events over no faster than that, so that a quick click or key
/// press is not lost in a slow frame.
class InputQueue {
 public:
  void push(const InputEvent& event) { events_.push_back(event); }
  bool empty() const { return events_.empty(); }
  /// Call between the back end's new frame and ImGui's. `pointsPerUnit` converts window coordinates.
  void feed(float pointsPerUnit);

 private:
  std::deque<InputEvent> events_;
  ImVec2 pointer_{-1e6F, -1e6F};
  unsigned buttons_ = 0;
};

}  // namespace workcell
