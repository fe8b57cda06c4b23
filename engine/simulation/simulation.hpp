#pragma once

#include <chrono>

#include "cell/run_error.hpp"
#include "devices/camera.hpp"
#include "program/teleop/teleoperator.hpp"
#include "robot/torque_split.hpp"
#include "simulation/contact_rules.hpp"
#include "simulation/convergence.hpp"
#include "simulation/deadlock.hpp"
#include "simulation/drive_statistics.hpp"
#include "simulation/expectations.hpp"
#include "simulation/left_behind.hpp"
#include "simulation/robot_statistics.hpp"
#include "simulation/sampler.hpp"

namespace workcell {

inline constexpr double kDefaultLogRate = 100;

/// One run of a scene, in fixed steps. The same scene gives the same bits, wherever it is driven from.
class Simulation {
 public:
  /// The sinks must outlive it. Throws InputError for what only shows once the cell is built.
  explicit Simulation(Scene scene, std::vector<SampleSink*> sinks = {}, double logRate = kDefaultLogRate);
  Simulation(const Simulation&) = delete;

  /// False once the run is over.
  bool step();

  /// The three parts of `step`, for a caller that reads sensors and commands robots in between.
  void sense();
  void advancePrograms();
  bool act();

  /// While it is open its caller may yet start a program or set a signal, so the run neither ends with the programs
  /// that it has nor finds them deadlocked.
  void keepOpen(bool open) { open_ = open; }

  /// Adds a program after `advancePrograms`, in place of its owner's last one, and gives it its first turn.
  /// `spec` must outlive it.
  const Program& start(const ProgramSpec& spec);

  /// Ends a robot's program where it is. True if it had more to do.
  bool stopProgram(const std::string& robot);

  /// Says that this robot or signal was commanded from outside the scene, which alone then does not repeat the run.
  void noteCommanded(const std::string& name) { commanded_.insert(name); }

  /// The cycle has not ended, as a robot is at work without a program.
  void extendCycle() { cycleTime_.reset(); }

  /// Whether it would go on after this step, were it not open.
  bool hasMoreToDo() const;
  bool isTimeUp() const { return scene_.duration && time() >= *scene_.duration - cell_.step() / 2; }
  const std::optional<Failure>& failure() const { return failure_; }

  /// Steps to the end.
  Summary run();

  /// Makes the next step the last, and the run a failure.
  void interrupt(const std::string& reason) { fail(RunError(Cause::Interrupted, reason), nullptr); }

  /// Stops this robot's program where it is, and hands the robot to an operator. The other programs go on. The scene
  /// needs a duration, and a collision of this robot then halts it instead of failing the run.
  Teleoperator& takeOver(const std::string& robot);

  /// For starting actions without a program. A run with no duration goes on while one is under way.
  /// Throws InputError if there is no such robot.
  Actor& actor(const std::string& robot);

  /// What a camera sees now. It changes nothing in the run. Throws InputError if there is no such camera.
  CameraPicture capture(const std::string& camera) const { return takePicture(cell_, camera); }

  double time() const { return cell_.time(); }
  const Cell& cell() const { return cell_; }
  Signals& signals() { return cell_.signals; }
  const CellRobots& robots() const { return robots_; }
  const std::vector<StepSpan>& steps() const { return trace_.steps; }

  /// Of the run so far. Expectations are checked once it is over.
  Summary summary() const;

 private:
  void addRobot(const RobotSpec& spec);
  Actor* findActor(const std::string& robot);
  void advance(Program& program);
  void advanceActors();
  void checkProgress();
  void runDevices(void (Device::*stage)());
  std::vector<Figure> figures() const;
  void check();
  void checkRobots();
  void finish();
  void fail(const RunError& error, const std::string* owner);

  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  Scene scene_;
  Cell cell_;
  CellRobots robots_;
  std::vector<std::unique_ptr<Device>> devices_;
  Trace trace_;
  std::deque<Actor> actors_;
  std::vector<std::unique_ptr<Program>> programs_;
  std::optional<Teleoperator> operator_;
  ContactRules contactRules_;
  DeadlockDetector deadlock_;
  ConvergenceMonitor convergence_{cell_};
  std::deque<TorqueSplit> splits_;
  std::vector<RobotStatistics> statistics_;
  std::deque<DriveStatistics> drives_;
  std::optional<LeftBehindMonitor> leftBehind_;
  std::optional<Expectations> expectations_;
  std::optional<Sampler> sampler_;

  std::optional<double> cycleTime_;
  std::optional<Failure> failure_;
  FailureSite site_;
  std::set<std::string> commanded_;
  std::vector<CheckResult> checks_;
  bool open_ = false;
  bool over_ = false;
};

/// Throws InputError for the mistakes that show only once the cell is built, such as an unknown signal.
inline void checkCellBuilds(const Scene& scene) { const Simulation built(scene); }

}  // namespace workcell
