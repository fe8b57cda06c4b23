#include "program/logic_steps.hpp"

#include <fmt/format.h>

#include "cell/run_error.hpp"

namespace workcell {

bool isMet(Cell& cell, const WaitForStep& wait) {
  const double value = cell.signals[wait.signal];
  return wait.value ? value == *wait.value : value != 0;
}

Task waitSeconds(const Cell& cell, const WaitStep& wait) {
  for (auto steps = std::llround(wait.seconds / cell.step()); steps > 0; --steps) co_await kNextStep;
}

Task waitForSignal(Cell& cell, const std::string& owner, const WaitForStep& wait) {
  const double deadline = cell.time() + wait.timeout;
  while (!isMet(cell, wait)) {
    if (cell.time() >= deadline) {
      throw RunError(Cause::NeverEnds,
                     fmt::format("'{}' waited {:g} s for the signal '{}'", owner, wait.timeout, wait.signal.text));
    }
    co_await kNextStep;
  }
}

}  // namespace workcell
