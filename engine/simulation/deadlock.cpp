#include "simulation/deadlock.hpp"

#include <fmt/format.h>

#include "cell/run_error.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

bool aPartMoves(const Cell& cell) {
  return std::ranges::any_of(cell.bodies.parts(), [&](BodyId part) {
    return cell.world.velocity(part, cell.world.pose(part).p).head<3>().norm() > 1e-3;
  });
}

}  // namespace

void DeadlockDetector::check(const Cell& cell, const std::vector<std::unique_ptr<Program>>& programs,
                             const std::vector<std::unique_ptr<Device>>& devices) {
  constexpr double kQuietTime = 0.1;  // a device needs a few steps to show that it was told something
  bool onDevice = false;
  double quietSince = cell.time();  // a loop must have tested its condition since all came to rest
  for (const auto& program : programs) {
    if (program->isDone()) continue;
    const WaitForStep* wait = program->blockedOn();
    if (const std::optional<double> since = program->pollingSince(); since && wait == nullptr) {
      quietSince = std::min(quietSince, *since);
      onDevice = true;
      continue;
    }
    if (wait == nullptr) {
      lastActivity_ = cell.time();
      return;
    }
    onDevice = onDevice || cell.signals.isOfDevice(wait->signal.text);
  }
  if (onDevice && (std::ranges::any_of(devices, &Device::isBusy) || aPartMoves(cell))) lastActivity_ = cell.time();
  if (onDevice && quietSince < lastActivity_ + kQuietTime) return;

  std::vector<std::string> waits;
  int line = 0;
  for (const auto& program : programs) {
    if (program->isDone()) continue;
    const WaitForStep* wait = program->blockedOn();
    if (line == 0) line = wait == nullptr ? program->polled().where.line : program->step()->where.line;
    waits.push_back(fmt::format("'{}' waits for '{}'", program->owner(),
                                (wait == nullptr ? program->polled() : wait->signal).text));
  }
  throw RunError(Cause::NeverEnds, "nothing is left to set the signals: " + join(waits), line);
}

}  // namespace workcell
