#pragma once

#include "formats/yaml/yaml.hpp"
#include "simulation/simulation.hpp"

namespace workcell::v1 {

/// What the library's user has told one robot: steps, or torques and speeds that are held until its next step.
/// Its calls throw the engine's errors.
class RobotCommands {
 public:
  RobotCommands(workcell::Simulation& simulation, Actor& actor);
  RobotCommands(const RobotCommands&) = delete;

  Actor& actor() const { return actor_; }

  /// Reads and checks a step without doing it.
  Step read(const std::string& step) const { return readAsOfNow(parse(step)); }

  struct Ticket {
    size_t number = 0;  ///< steps count from 0
    bool blends = false;
  };
  Ticket enqueue(const std::string& step);
  bool isDone(size_t number) const { return number < first_ + (program_ == nullptr ? 0 : program_->stepsDone()); }

  void setTorque(const VecX& tau);
  void setVelocity(const FloorSpeed& speed);

  /// Ends what those two hold: the arm and the base come to rest.
  void releaseHeld();

  /// Throws unless all that it was given is done.
  void requireIdle() const;

  /// Whether the scene gives it a program, and no command has taken that one's place.
  bool hasSceneProgram() const { return hasSceneProgram_; }

  /// Whether steps are queued with none running. Those behind a running one start in the turn that it ends in.
  bool isAboutToStart() const { return !queue_.empty() && !isRunning(); }

  // The stages of a step: after the scene's programs have had their turn, and before the robots act.
  void startQueued();
  void applyHeld();

 private:
  bool isRunning() const { return program_ != nullptr && !program_->isDone(); }
  YamlNode parse(const std::string& step) const;
  ProgramSpec readAll(std::vector<YamlNode> steps) const;
  Step readAsOfNow(const YamlNode& step) const;
  bool takeOver();
  void brake();

  workcell::Simulation& simulation_;
  Actor& actor_;
  bool hasSceneProgram_;
  std::vector<YamlNode> queue_;
  std::unique_ptr<ProgramSpec> spec_;  ///< of `program_`
  const Program* program_ = nullptr;
  size_t first_ = 0;  ///< the number of the first step in `spec_`
  size_t given_ = 0;
  std::optional<FloorSpeed> velocity_;
};

}  // namespace workcell::v1
