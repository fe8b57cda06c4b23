#pragma once

#include <functional>
#include <optional>
#include <workcell/result.hpp>
#include <workcell/robot.hpp>

namespace workcell::v1 {

class Runner;

struct RunOptions {
  std::vector<std::string> set;  ///< each PATH=VALUE, as after `--set`: "objects.block.mass=2 kg"
  std::optional<int> seed;
  double rate = 100;  ///< rows a second in the log

  /// Called many times a second during a long call. If it throws, that call stops, and the simulation can go on later.
  std::function<void()> poll;
};

/// Where two bodies press on each other, in the world.
struct Contact {
  std::string a;
  std::string b;
  Eigen::Vector3d point;
  Eigen::Vector3d normal;  ///< from b to a
  Eigen::Vector3d force;   ///< on a
};

/// A planned motion, with a row for each physics step. Speeds and accelerations are differences, taken as the physics
/// integrates: q̇[i+1] = q̇[i] + step q̈[i], then q[i+1] = q[i] + step q̇[i+1].
struct Trajectory {
  Vector time;
  Matrix q, qd, qdd;
};

/// A step that a robot has been given.
class WORKCELL_API Job {
 public:
  bool done() const;

  /// Steps the simulation until it is done. Throws RunError if the run fails first.
  void wait() const;

 private:
  friend class SimulatedRobot;
  Job(std::shared_ptr<Runner> runner, size_t robot, size_t number)
      : runner_(std::move(runner)), robot_(robot), number_(number) {}

  std::shared_ptr<Runner> runner_;
  size_t robot_;
  size_t number_;
};

/// A robot in a simulation, which it keeps alive. A command stops the scene's own program for it, with a warning.
class WORKCELL_API SimulatedRobot {
 public:
  std::string name() const;

  /// The arm with its tool and what it holds, its fingers and wheels locked, and its TCP as the tip. Its joints are
  /// those of `q`, `qd`, `tau` and `setTorque`. A robot with no arm has all of its joints here.
  Robot model() const;

  Vector q() const;
  Vector qd() const;

  /// What the joints gave in the last step.
  Vector tau() const;

  /// In the world.
  Transform tcp() const;

  /// The force, then the moment, of the surroundings on the tool and its load: about the TCP, and in its axes.
  Vector wrench() const;

  /// The lidar's range along each of its angles, infinite where nothing is hit. It is renewed at the lidar's rate.
  Vector scan() const;
  Vector scanAngles() const;

  /// Does a step, written as in a scene: `pick: {object: block, force: 60}`. It returns when the step is done, and
  /// throws RunError if the run fails. A move with a `blend` returns at once, to be planned with the next.
  Job run(const std::string& step) const;

  /// Only queues the step. Those that are queued begin once the simulation steps, and are read as one program, so a
  /// `pick` chooses a grasp that suits the `place` after it.
  Job start(const std::string& step) const;

  /// The motion that a move would make from here, without making it. Its RunError does not fail the run.
  Trajectory plan(const std::string& move) const;

  /// Drives the arm by these torques, within its limits, until they are set again or it is given a step.
  void setTorque(const JointVector& tau) const;

  /// Drives a base ahead, to its left and round, within its limits, until that is set again or it is given a step.
  void setVelocity(double ahead, double turn, double left = 0) const;

  /// The same by a speed for each of its `wheels`: it takes the motion that fits them best.
  void setWheelSpeeds(const JointVector& speeds) const;
  std::vector<std::string> wheels() const;

 private:
  friend class Simulation;
  SimulatedRobot(std::shared_ptr<Runner> runner, size_t robot) : runner_(std::move(runner)), robot_(robot) {}

  std::shared_ptr<Runner> runner_;
  size_t robot_;
};

/// What a camera sees, with the top row first.
struct Picture {
  std::vector<unsigned char> rgb;  ///< red, green and blue of each pixel, row after row
  Matrix depth;                    ///< along the camera's z axis; 0 where there is nothing in range
  Eigen::Matrix<int, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor | Eigen::DontAlign> labels;  ///< -1 for nothing
  std::vector<std::string> names;  ///< of the body that each label stands for
  Eigen::Matrix3d intrinsics;      ///< K, as in OpenCV
};

/// A camera in a simulation, which it keeps alive. It looks along its own z axis, with x to the right and y down.
class WORKCELL_API Camera {
 public:
  Picture capture() const;

 private:
  friend class Simulation;
  Camera(std::shared_ptr<Runner> runner, std::string name) : runner_(std::move(runner)), name_(std::move(name)) {}

  std::shared_ptr<Runner> runner_;
  std::string name_;
};

/// One run of a scene, which goes on until `finish` or a failure. Copies stand for the same run. Separate simulations
/// may run on separate threads; a call that meets another on the same one throws InputError, as any wrong input does.
class WORKCELL_API Simulation {
 public:
  /// A built-in scene, or a scene file.
  explicit Simulation(const std::string& nameOrPath, const RunOptions& options = {});

  /// The text of a scene file. Its paths start from the working folder.
  static Simulation fromText(const std::string& text, const RunOptions& options = {});

  /// One physics step, of the scene's own programs too. False once those have ended or its `duration` is up; a scene
  /// with neither never ends. Throws RunError if the run fails.
  bool step() const;

  /// Runs the programs and the queued steps to their end, and checks the expectations. A failure is in the result.
  Result finish() const;

  double time() const;
  double timestep() const;

  std::vector<std::string> robots() const;
  SimulatedRobot robot(const std::string& name) const;
  Camera camera(const std::string& name) const;

  /// Of an object, a device, a robot or `ROBOT/LINK`, in the world.
  Transform pose(const std::string& frame) const;

  /// Those of the last step.
  std::vector<Contact> contacts() const;

  /// Setting a signal makes it, if it is new. `signal` also reads any column of the log, as of the last step.
  std::vector<std::string> signals() const;
  double signal(const std::string& name) const;
  void setSignal(const std::string& name, double value) const;

  /// Opens the desktop app on this run. It plays at the pace of the clock, and stays open after this program ends.
  void show() const;

 private:
  explicit Simulation(std::shared_ptr<Runner> runner) : runner_(std::move(runner)) {}

  std::shared_ptr<Runner> runner_;
};

/// Runs a scene to its end, as `workcell run` does.
inline Result run(const std::string& nameOrPath, const RunOptions& options = {}) {
  return Simulation(nameOrPath, options).finish();
}

}  // namespace workcell::v1
