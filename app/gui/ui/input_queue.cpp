#include "gui/ui/input_queue.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>

#include <algorithm>
#include <vector>

namespace workcell {

void InputQueue::feed(GLFWwindow* window, float pointsPerUnit) {
  using Kind = InputEvent::Kind;
  ImGuiIO& io = ImGui::GetIO();
  std::vector<InputEvent> fed;
  const auto mustWait = [&](const InputEvent& next) {
    if (fed.empty()) return false;
    // A key waits for the frame of any other that is not plain typing, so that modifiers and Enter keep their order.
    const auto isTyping = [](const InputEvent& event) {
      return event.kind == Kind::Character || (event.kind == Kind::Key && event.code < GLFW_KEY_ESCAPE);
    };
    const auto sameKey = [&](const InputEvent& old) { return old.kind == Kind::Key && old.code == next.code; };
    if (isTyping(next) && isTyping(fed.back())) return next.kind == Kind::Key && std::ranges::any_of(fed, sameKey);
    return next.kind != fed.back().kind || next.kind == Kind::Button || next.kind == Kind::Key;
  };

  for (; !events_.empty() && !mustWait(events_.front()); events_.pop_front()) {
    const InputEvent& event = fed.emplace_back(events_.front());
    switch (event.kind) {
      case Kind::Move:
        pointer_ = event.amount;
        break;
      case Kind::Button:
        buttons_ = event.down ? buttons_ | 1U << event.code : buttons_ & ~(1U << event.code);
        break;
      case Kind::Scroll:
        io.MouseWheel += event.amount.y;
        io.MouseWheelH += event.amount.x;
        break;
      case Kind::Key:
        ImGui_ImplGlfw_KeyCallback(window, event.code, 0, event.down ? GLFW_PRESS : GLFW_RELEASE, 0);
        break;
      case Kind::Character:
        io.AddInputCharacter(event.code);
        break;
    }
  }
  io.MousePos = {pointer_.x * pointsPerUnit, pointer_.y * pointsPerUnit};
  for (int button = 0; button < ImGuiMouseButton_COUNT; ++button) io.MouseDown[button] = (buttons_ >> button & 1) != 0;
}

}  // namespace workcell
