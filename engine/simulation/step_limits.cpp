#include "simulation/step_limits.hpp"

#include <algorithm>

namespace workcell {
namespace {

LimitKind limitByKind(const StepSpan& step) {
  if (step.name.starts_with("wait") || step.name == "locate") return LimitKind::Wait;
  return step.name == "drive" || step.name == "dock" ? LimitKind::Driving : LimitKind::Settling;
}

}  // namespace

std::vector<StepLimit> stepLimits(const Scene& scene, const std::vector<StepSpan>& steps,
                                  const std::vector<LimitSpan>& spans) {
  constexpr double kNoTime = 1e-9;
  std::map<std::string, std::vector<const LimitSpan*>> byRobot;
  for (const LimitSpan& span : spans) byRobot[span.robot].push_back(&span);
  std::vector<StepLimit> all;
  for (uint32_t index = 0; index < steps.size(); ++index) {
    const StepSpan& step = steps[index];
    const RobotSpec* robot = scene.findRobot(step.robot);
    if (robot == nullptr) continue;
    std::map<std::pair<LimitKind, int>, double> times;
    double left = step.end - step.start;
    const std::vector<const LimitSpan*>& own = byRobot[step.robot];
    for (auto span = std::ranges::upper_bound(own, step.start, {}, &LimitSpan::end);
         span != own.end() && (*span)->start < step.end; ++span) {
      const double time = std::min((*span)->end, step.end) - std::max((*span)->start, step.start);
      times[{(*span)->limit.kind, (*span)->limit.joint}] += time;
      left -= time;
    }
    times[{limitByKind(step), -1}] += left;
    const auto first = std::ssize(all);
    for (const auto& [limit, time] : times) {
      const std::string joint = limit.second < 0 ? "" : robot->robot->joint(limit.second).name;
      if (time > kNoTime) all.push_back({index, std::string(limitName(limit.first)), joint, time});
    }
    std::ranges::stable_sort(all.begin() + first, all.end(), std::greater(), &StepLimit::time);
  }
  return all;
}

}  // namespace workcell
