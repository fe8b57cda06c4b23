#include "gui/comparison.hpp"

#include <fmt/format.h>
#include "core/units.hpp"
#include "report/plot_range.hpp"

namespace workcell {
namespace {

double timeTaken(const Summary& summary) { return summary.hasCycleTime() ? summary.cycleTime : summary.simTime; }

std::string outcomeOf(const Summary& summary) {
  if (!summary.failure) return fmt::format("passed in {:.2f} s", timeTaken(summary));
  return fmt::format("{} at {:.2f} s", causeName(summary.failure->cause), summary.failure->time);
}

}  // namespace

std::string changeText(double change) {
  const double size = std::abs(change);
  const std::string digits = formatFixed(size, size >= 100 ? 0 : size >= 10 ? 1 : 2);
  return digits == "0.00" ? "±0" : (change > 0 ? "+" : "−") + digits;
}

const JointStatistics* findJoint(const Summary& summary, const std::string& robot, const std::string& joint) {
  const auto owner = std::ranges::find(summary.robots, robot, &RobotSummary::name);
  if (owner == summary.robots.end()) return nullptr;
  const auto found = std::ranges::find(owner->joints, joint, &JointStatistics::name);
  return found == owner->joints.end() ? nullptr : &*found;
}

std::string outcomeChange(const Summary& before, const Summary& now) {
  if (before.failure || now.failure) return outcomeOf(before) + " → " + outcomeOf(now);
  return fmt::format("cycle time {:.2f} → {:.2f} s ({})", timeTaken(before), timeTaken(now),
                     changeText(timeTaken(now) - timeTaken(before)));
}

std::string peakTorqueChange(const Summary& before, const Summary& now) {
  std::string text;
  std::pair highest(false, -1.0);  // a force ranks below any torque
  for (const RobotSummary& robot : now.robots) {
    for (const JointStatistics& joint : robot.joints) {
      const JointStatistics* old = findJoint(before, robot.name, joint.name);
      if (old == nullptr || std::pair(!joint.slides, joint.peakTorque()) <= highest) continue;
      highest = {!joint.slides, joint.peakTorque()};
      text = fmt::format("peak of {} {} → {} {} ({})", joint.name, shortNumber(old->peakTorque()),
                         shortNumber(joint.peakTorque()), effortUnit(joint.slides),
                         changeText(joint.peakTorque() - old->peakTorque()));
    }
  }
  return text;
}

}  // namespace workcell
