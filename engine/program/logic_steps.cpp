#include <fmt/format.h>

#include "actions/actions.hpp"
#include "cell/run_error.hpp"

namespace workcell {

bool isMet(Cell& cell, const WaitForStep& wait) {
  const double value = cell.signal(wait.signal);
  return wait.value ? value == *wait.value : value != 0;
}

Task runStep(Program& program, const WaitStep& wait) {
  for (auto steps = std::llround(wait.seconds / program.cell().step()); steps > 0; --steps) co_await kNextStep;
}

Task runStep(Program& program, const WaitForStep& wait) {
  Cell& cell = program.cell();
  const double deadline = cell.time() + wait.timeout;
  while (!isMet(cell, wait)) {
    if (cell.time() >= deadline) {
      throw RunError("never ends", fmt::format("'{}' waited {:g} s for the signal '{}'", program.owner(), wait.timeout,
                                               wait.signal.text));
    }
    co_await kNextStep;
  }
}

Task runStep(Program& program, const SetStep& set) {
  program.cell().signal(set.signal) = set.value;
  co_return;
}

Task runStep(Program& program, const RepeatStep& repeat) {
  for (int done = 0; !repeat.times || done < *repeat.times; ++done) co_await program.run(repeat.steps);
}

}  // namespace workcell
