#include "actions/step_log.hpp"

#include <fmt/format.h>
#include <utility>

namespace workcell {

void StepLog::begin(const Name& step) {
  end();
  if (trace_.steps.size() >= kMostListedSteps) {
    if (std::exchange(full_, true)) return;
    return cell_.warn(owner_.where, fmt::format("only the first {} steps of a run are listed", kMostListedSteps));
  }
  running_ = trace_.steps.size();
  trace_.steps.push_back({owner_.text, step.where.line, step.text, cell_.time(), cell_.time(), true});
}

void StepLog::end() {
  if (!running_) return;
  trace_.steps[*running_].end = cell_.time();
  trace_.steps[*running_].running = false;
  running_.reset();
}

}  // namespace workcell
