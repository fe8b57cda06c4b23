#include "program/round_log.hpp"

#include "actions/step_log.hpp"

namespace workcell {

void RoundLog::enter(const std::vector<OpenRound>& open) {
  size_t same = 0;
  while (same < std::min(open.size(), running_.size()) && open[same].serial == running_[same].first) ++same;
  for (; running_.size() > same; running_.pop_back()) {
    StepSpan& span = trace_.rounds[running_.back().second].span;
    span.end = cell_.time();
    span.running = false;
  }
  for (size_t i = same; i < open.size() && trace_.rounds.size() < kMostListedSteps; ++i) {
    running_.emplace_back(open[i].serial, trace_.rounds.size());
    const Step& step = *open[i].owner;
    trace_.rounds.push_back(
        {{owner_, step.where.line, step.name, cell_.time(), cell_.time(), true}, open[i].round, open[i].rounds});
  }
}

}  // namespace workcell
