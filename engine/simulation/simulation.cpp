#include "simulation/simulation.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "program/robot_setup.hpp"

namespace workcell {

Simulation::Simulation(Scene scene, std::vector<SampleSink*> sinks, double logRate)
    : scene_(std::move(scene)), cell_(scene_), contactRules_(cell_, robots_) {
  for (const RobotSpec& spec : scene_.robots) addRobot(spec);
  for (const ProgramSpec& spec : scene_.programs) {
    const auto robot = std::ranges::find(robots_, spec.owner.text, [](const auto& it) { return it->name(); });
    programs_.push_back(
        std::make_unique<Program>(cell_, spec, robot == robots_.end() ? nullptr : robot->get(), trace_));
  }
  if (!scene_.duration && !programs_.empty() && std::ranges::all_of(programs_, &Program::isEndless)) {
    throw InputError(scene_.programs[0].owner.where,
                     "every program repeats for ever; give 'repeat' its 'times', or the scene a 'duration'");
  }
  expectations_.emplace(cell_, robots_);
  sampler_.emplace(cell_, robots_, trace_, std::move(sinks), logRate);
}

void Simulation::addRobot(const RobotSpec& spec) {
  if (std::ranges::any_of(robots_, [&](const auto& robot) { return &robot->spec() == &spec; })) return;
  if (const RobotSpec* carrier = carrierOf(scene_, spec)) addRobot(*carrier);
  statistics_.emplace_back(*robots_.emplace_back(std::make_unique<CellRobot>(cell_, spec)));
}

bool Simulation::step() {
  if (over_) return false;
  for (const auto& robot : robots_) robot->sense();
  if (!failure_) advancePrograms();
  for (const auto& robot : robots_) robot->act();
  cell_.world.solve();
  check();

  over_ = failure_ || (scene_.duration ? time() >= *scene_.duration - cell_.step() / 2 : cycleTime_.has_value());
  sampler_->observe(over_);
  if (over_) {
    finish();
  } else {
    cell_.advance();
  }
  return !over_;
}

Summary Simulation::run() {
  while (step()) {
  }
  return summary();
}

void Simulation::advancePrograms() {
  for (const auto& program : programs_) {
    try {
      program->advance();
    } catch (const RunError& error) {
      return fail(error, &program->owner());
    }
  }
  const auto hasEnded = [](const auto& program) { return program->isDone() || program->isEndless(); };
  if (!std::ranges::all_of(programs_, hasEnded)) return checkDeadlock();
  if (!cycleTime_ && (!scene_.duration || std::ranges::any_of(programs_, &Program::isDone))) cycleTime_ = time();
}

void Simulation::checkDeadlock() {
  if (std::ranges::any_of(programs_, [](const auto& it) { return !it->isDone() && it->blockedOn() == nullptr; }))
    return;
  std::vector<std::string> waits;
  const Program* first = nullptr;
  for (const auto& program : programs_) {
    if (program->isDone()) continue;
    if (first == nullptr) first = program.get();
    waits.push_back(fmt::format("'{}' waits for '{}'", program->owner(), program->blockedOn()->signal.text));
  }
  fail(RunError("never ends", "nothing is left to set the signals: " + join(waits)), &first->owner());
}

void Simulation::check() {
  if (!cell_.world.isStable()) {
    return fail(
        RunError("diverged", "the physics diverged; try a smaller physics step, or a lower controller bandwidth"),
        nullptr);
  }
  for (const auto& robot : robots_) {
    try {
      robot->observe();
    } catch (const RunError& error) {
      fail(error, &robot->name());
    }
  }
  if (time() == 0) contactRules_.warnAboutOverlaps();
  if (const auto fault = contactRules_.check()) fail(RunError("collision", fault->second), &fault->first->name());
  for (RobotStatistics& statistics : statistics_) statistics.observe();
  expectations_->observe();
}

void Simulation::fail(const RunError& error, const std::string* owner) {
  if (failure_) return;
  failure_ = Failure{time(), error.line, error.cause, error.what()};
  for (const auto& program : programs_) {
    const bool concerned = owner == nullptr ? !program->isDone() : program->owner() == *owner;
    if (failure_->line == 0 && concerned && program->step() != nullptr) failure_->line = program->step()->where.line;
  }
  const RobotSpec* robot = owner == nullptr ? nullptr : scene_.findRobot(*owner);
  if (failure_->line == 0 && robot != nullptr) failure_->line = robot->name.where.line;
}

void Simulation::finish() {
  checks_ = expectations_->results(cycleTime_.value_or(time()));
  for (const CheckResult& result : checks_) {
    if (!result.passed && !failure_) failure_ = Failure{time(), result.line, "expectation", describeFailure(result)};
  }
}

Summary Simulation::summary() const {
  Summary summary{.passed = over_ && !failure_,
                  .simTime = time(),
                  .cycleTime = cycleTime_.value_or(time()),
                  .wallTime = std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count(),
                  .failure = failure_,
                  .checks = checks_,
                  .steps = trace_.steps,
                  .drawings = trace_.drawings,
                  .warnings = cell_.warnings()};
  for (StepSpan& span : summary.steps) span.end = span.running ? time() : span.end;
  for (BodyId id = 0; id < std::ssize(cell_.bodies()); ++id) {
    const CellBody& body = cell_.body(id);
    const bool isObject = body.kind == CellBody::Kind::Part || body.kind == CellBody::Kind::Fixed;
    if (isObject && cell_.isPresent(id)) summary.objects.push_back({body.name, cell_.world.pose(id)});
  }
  for (const RobotStatistics& statistics : statistics_) summary.robots.push_back(statistics.summary());
  return summary;
}

}  // namespace workcell
