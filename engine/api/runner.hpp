#pragma once

#include <atomic>
#include <workcell/simulation.hpp>

#include "api/boundary.hpp"
#include "api/live_window.hpp"
#include "api/robot_commands.hpp"
#include "api/robot_readings.hpp"

namespace workcell::v1 {

/// Steps the engine's Simulation for the library's user. Between calls it rests in the middle of a step, where the
/// sensors have been read and the robots have yet to act. That is where a scene's program ends one step and begins the
/// next, so code and a scene give the same bits.
class Runner {
 public:
  Runner(Scene scene, const RunOptions& options);
  ~Runner();

  /// Every call from outside goes through this, which lets in one at a time and gives it the library's errors.
  template <class Action>
  auto use(Action action) {
    const Turn turn(inUse_);
    return translatingErrors(action);
  }

  workcell::Simulation& simulation() { return *simulation_; }
  RobotCommands& commands(size_t robot) { return commands_[robot]; }
  RobotReadings& readings(size_t robot) { return readings_[robot]; }

  /// Throws InputError if the run cannot go on.
  void requireRunning() const;

  bool step();
  void wait(size_t robot, size_t job);
  std::shared_ptr<const RunLog> finish();
  void show();

 private:
  class Turn {
   public:
    explicit Turn(std::atomic_flag& inUse);
    Turn(const Turn&) = delete;
    ~Turn() { inUse_.clear(std::memory_order_release); }

   private:
    std::atomic_flag& inUse_;
  };

  void takeTurns();
  void advance(bool open);
  void throwIfFailed();
  void poll();

  std::function<void()> poll_;
  std::shared_ptr<RunLog> log_ = std::make_shared<RunLog>();
  std::deque<RobotCommands> commands_;  ///< these hold the steps of the simulation's programs, so they outlive it
  std::optional<workcell::Simulation> simulation_;
  std::deque<RobotReadings> readings_;
  std::optional<LiveWindow> window_;
  std::chrono::steady_clock::time_point polledAt_;
  std::atomic_flag inUse_;
  bool programsHadTurn_ = false;
  bool over_ = false;
};

}  // namespace workcell::v1
