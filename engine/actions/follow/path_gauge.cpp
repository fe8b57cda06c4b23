#include "actions/follow/path_gauge.hpp"

namespace workcell {

void PathGauge::observe(double time, const PathRecord::Stretch& now, bool cruising) {
  constexpr double kStretches = 400;
  PathRecord& record = trace_.paths[number_];
  record.end = time;
  record.deviation = std::max(record.deviation, now.error);
  if (cruising) {
    record.leastSpeed = std::fmin(record.leastSpeed, now.speed);
    record.mostSpeed = std::fmax(record.mostSpeed, now.speed);
  }
  if (record.profile.empty() || now.distance - record.profile.back().distance >= record.length / kStretches)
    return record.profile.push_back(now);
  PathRecord::Stretch& worst = record.profile.back();
  worst.error = std::max(worst.error, now.error);
  if (std::abs(now.speed - record.speed) > std::abs(worst.speed - record.speed)) worst.speed = now.speed;
  if (std::abs(now.force - record.force) > std::abs(worst.force - record.force)) worst.force = now.force;
}

}  // namespace workcell
