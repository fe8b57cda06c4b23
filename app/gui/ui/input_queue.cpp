#include "gui/ui/input_queue.hpp"

#include <algorithm>
#include <vector>

#include "gui/ui/imgui_versions.hpp"
#include "gui/ui/keyboard.hpp"

namespace workcell {

void InputQueue::feed(float pointsPerUnit) {
  using Kind = InputEvent::Kind;
  beginKeyboardFrame();
  ImVec2 scroll;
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
        buttons_ = event.action == GLFW_PRESS ? buttons_ | 1U << event.code : buttons_ & ~(1U << event.code);
        break;
      case Kind::Scroll:
        scroll += event.amount;
        break;
      case Kind::Key:
        noteKey(event.code, event.action);
        break;
      case Kind::Character:
        ImGui::GetIO().AddInputCharacter(event.code);
        break;
    }
  }
  givePointer(pointer_ * pointsPerUnit, buttons_, scroll);
}

}  // namespace workcell
