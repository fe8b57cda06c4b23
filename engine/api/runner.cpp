#include "api/runner.hpp"

#include <fmt/format.h>

#include <utility>

namespace workcell::v1 {

Runner::Turn::Turn(std::atomic_flag& inUse) : inUse_(inUse) {
  if (inUse.test_and_set(std::memory_order_acquire))
    throw InputError("this simulation is in the middle of another call; use it from one thread at a time");
}

Runner::Runner(Scene scene, const RunOptions& options) : poll_(options.poll) {
  if (!(options.rate > 0)) throw InputError("the rate must be above 0");
  simulation_.emplace(std::move(scene), std::vector<SampleSink*>{log_.get()}, options.rate);
  for (const RobotSpec& robot : simulation_->cell().scene().robots) {
    commands_.emplace_back(*simulation_, simulation_->actor(robot.name.text));
    readings_.emplace_back(commands_.back().actor());
  }
  simulation_->sense();
}

Runner::~Runner() {
  if (!window_ || over_) return;
  try {
    simulation_->interrupt("the code that ran this ended without calling 'finish'");
    window_->finish(simulation_->summary());
  } catch (const std::exception&) {  // the window then says that the run is cut short
  }
}

void Runner::requireRunning() const {
  if (const auto& failure = simulation_->failure())
    throw InputError(
        fmt::format("this simulation has ended, as it failed at {:g} s: {}", failure->time, failure->message));
  if (over_) throw InputError("this simulation is finished; make a new one to run again");
  if (simulation_->isTimeUp())
    throw InputError(
        fmt::format("the scene's 'duration' of {:g} s is up; 'finish' gives the result", simulation_->time()));
}

/// The first turn waits for the first call that needs it, so that code can set a signal or take a robot over before.
void Runner::takeTurns() {
  try {
    if (!std::exchange(programsHadTurn_, true)) simulation_->advancePrograms();
    for (RobotCommands& robot : commands_) robot.startQueued();
  } catch (const std::exception& error) {
    simulation_->interrupt(error.what());  // a program that has thrown cannot go on
    throw;
  }
}

void Runner::advance(bool open) {
  takeTurns();
  for (RobotCommands& robot : commands_) robot.applyHeld();
  log_->takeNewSignals(simulation_->cell().probes);
  simulation_->keepOpen(open || std::ranges::any_of(commands_, &RobotCommands::isAboutToStart));
  over_ = !simulation_->act();
  if (over_) {
    log_->close(simulation_->summary());
    if (window_) window_->finish(log_->summary());
    return;
  }
  if (window_) window_->update();
  simulation_->sense();
  programsHadTurn_ = false;
  takeTurns();
}

void Runner::throwIfFailed() {
  if (!simulation_->failure()) return;
  if (!over_) advance(/*open=*/false);
  const Failure& failure = *simulation_->failure();
  const std::string line = failure.line > 0 ? fmt::format(", line {}", failure.line) : "";
  throw RunError(std::string(causeName(failure.cause)),
                 fmt::format("at {:.3f} s{}: {}", failure.time, line, failure.message));
}

void Runner::poll() {
  constexpr std::chrono::milliseconds kPeriod{20};
  if (!poll_ || std::chrono::steady_clock::now() < polledAt_ + kPeriod) return;
  poll_();
  polledAt_ = std::chrono::steady_clock::now();
}

bool Runner::step() {
  requireRunning();
  advance(/*open=*/true);
  throwIfFailed();
  const Scene& scene = simulation_->cell().scene();
  const auto isOfDevice = [&](const ProgramSpec& it) {
    return scene.findDevice(it.owner.text) != nullptr && !it.isEndless;
  };
  const bool hasEnd = scene.duration || std::ranges::any_of(commands_, &RobotCommands::hasSceneProgram) ||
                      std::ranges::any_of(scene.programs, isOfDevice);
  return !hasEnd || simulation_->hasMoreToDo();
}

void Runner::wait(size_t robot, size_t job) {
  if (commands_[robot].isDone(job)) return;
  requireRunning();
  takeTurns();
  for (throwIfFailed(); !commands_[robot].isDone(job); throwIfFailed()) {
    requireRunning();
    poll();
    advance(/*open=*/true);
  }
}

std::shared_ptr<const RunLog> Runner::finish() {
  // Where this is the last step, the log ends with the user's own torques.
  if (!over_) advance(/*open=*/false);
  while (!over_) {
    for (RobotCommands& robot : commands_) robot.releaseHeld();
    poll();
    advance(/*open=*/false);
  }
  return log_;
}

void Runner::show() {
  if (window_ && window_->isOpen()) return;
  window_.emplace(*simulation_, *log_);
  if (over_) window_->finish(log_->summary());
}

}  // namespace workcell::v1
