#include "gui/teleop.hpp"

#include <utility>

#include "program/teleop/teleoperator.hpp"

namespace workcell {

std::string stepsAsText(const std::vector<TaughtStep>& steps) {
  std::string text;
  for (const TaughtStep& step : steps) text += "- " + step.text + "\n";
  return text;
}

void PendantLine::hold(PendantKeys keys) {
  const std::scoped_lock lock(mutex_);
  keys_ = std::move(keys);
}

void PendantLine::press(PendantButton button) {
  const std::scoped_lock lock(mutex_);
  buttons_.push_back(button);
}

void PendantLine::deliver(Teleoperator& teleoperator) {
  const std::scoped_lock lock(mutex_);
  if (keys_) teleoperator.hold(*std::exchange(keys_, std::nullopt));
  for (const PendantButton button : std::exchange(buttons_, {})) teleoperator.press(button);
}

}  // namespace workcell
