#include "simulation/simulation.hpp"

#include <fmt/format.h>

#include "scene/mounting.hpp"
#include "simulation/failure_sites.hpp"
#include "simulation/overlaps.hpp"
#include "simulation/step_limits.hpp"

namespace workcell {

Simulation::Simulation(Scene scene, std::vector<SampleSink*> sinks, double logRate)
    : scene_(std::move(scene)), cell_(scene_), contactRules_(cell_, robots_) {
  for (const RobotSpec& spec : scene_.robots) addRobot(spec);
  for (const DeviceSpec& spec : scene_.devices) devices_.push_back(makeDevice(cell_, spec));
  for (const auto& robot : robots_) robot->riders.enrolResting();
  for (const ProgramSpec& spec : scene_.programs) {
    programs_.push_back(std::make_unique<Program>(cell_, spec, findActor(spec.owner.text), trace_));
  }
  if (!scene_.duration && !programs_.empty() && std::ranges::all_of(programs_, &Program::isEndless)) {
    throw InputError(scene_.programs[0].owner.where,
                     "every program repeats for ever; give 'repeat' its 'times', or the scene a 'duration'");
  }
  cell_.signals.check(scene_);
  for (const auto& program : programs_) program->warnAboutUnsetSignals();
  leftBehind_.emplace(cell_);
  expectations_.emplace(cell_);
  sampler_.emplace(cell_, robots_, trace_, std::move(sinks), logRate);
}

void Simulation::addRobot(const RobotSpec& spec) {
  if (std::ranges::any_of(robots_, [&](const auto& robot) { return &robot->spec() == &spec; })) return;
  if (const RobotSpec* carrier = carrierOf(scene_, spec)) addRobot(*carrier);
  statistics_.emplace_back(*robots_.emplace_back(std::make_unique<CellRobot>(cell_, spec)));
  if (const RobotSpec* carrier = carrierOf(scene_, spec))
    actor(carrier->name.text).robot().monitor.addMounted(*robots_.back());
  if (!spec.armJoints.empty()) {
    splits_.emplace_back(cell_, *robots_.back());
    drives_.emplace_back(cell_, *robots_.back());
  }
  actors_.emplace_back(cell_, *robots_.back(), trace_);
}

Actor* Simulation::findActor(const std::string& robot) {
  const auto found = std::ranges::find(actors_, robot, &Actor::name);
  return found == actors_.end() ? nullptr : &*found;
}

Actor& Simulation::actor(const std::string& robot) {
  if (Actor* found = findActor(robot)) return *found;
  throw InputError({scene_.file}, fmt::format("there is no robot '{}'", robot));
}

bool Simulation::step() {
  if (over_) return false;
  sense();
  advancePrograms();
  return act();
}

void Simulation::sense() {
  for (const auto& robot : robots_) robot->sense();
  runDevices(&Device::sense);
}

bool Simulation::act() {
  if (!failure_) advanceActors();
  if (!failure_) checkProgress();
  runDevices(&Device::act);
  // A failure leaves setpoints standing, and braking for those would be a torque that the job never asked for.
  if (!failure_ || time() == 0) {
    for (const auto& robot : robots_) robot->act();
  }
  cell_.world.solve();
  check();

  over_ = failure_ || (scene_.duration ? isTimeUp() : cycleTime_ && !open_);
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

bool Simulation::hasMoreToDo() const {
  if (scene_.duration) return !isTimeUp();
  return std::ranges::any_of(actors_, &Actor::isBusy) ||
         !(cycleTime_ || std::ranges::all_of(programs_, &Program::hasHadItsTurn));
}

const Program& Simulation::start(const ProgramSpec& spec) {
  auto program = std::make_unique<Program>(cell_, spec, findActor(spec.owner.text), trace_);
  const auto last = std::ranges::find(programs_, spec.owner.text, &Program::owner);
  Program& started = *((last == programs_.end() ? programs_.emplace_back() : *last) = std::move(program));
  extendCycle();
  advance(started);
  return started;
}

bool Simulation::stopProgram(const std::string& robot) {
  const auto program = std::ranges::find(programs_, robot, &Program::owner);
  if (program == programs_.end() || (*program)->isDone()) return false;
  (*program)->stop();
  programs_.erase(program);
  return true;
}

Teleoperator& Simulation::takeOver(const std::string& robot) {
  stopProgram(robot);
  noteCommanded(robot);
  actor(robot).tracker().abandon();
  return operator_.emplace(cell_, actor(robot).robot());
}

void Simulation::advancePrograms() {
  for (const auto& program : programs_) advance(*program);
}

void Simulation::advance(Program& program) {
  try {
    if (!failure_) program.advance();
  } catch (const RunError& error) {
    fail(error, &program.owner());
  }
}

void Simulation::advanceActors() {
  for (Actor& actor : actors_) {
    try {
      actor.advance();
    } catch (const RunError& error) {
      return fail(error, &actor.name());
    }
  }
  if (operator_) operator_->advance();
}

/// Notes the end of the cycle, or fails a run whose programs can only wait.
void Simulation::checkProgress() {
  if (operator_ || std::ranges::any_of(actors_, &Actor::isBusy)) return;
  if (cycleTime_ || std::ranges::all_of(programs_, &Program::hasHadItsTurn)) {
    if (!cycleTime_ && (!scene_.duration || std::ranges::any_of(programs_, &Program::isDone))) cycleTime_ = time();
    return;
  }
  // With a duration, programs that all repeat for ever may wait out the rest of it.
  const auto mayWait = [](const auto& program) { return program->isDone() || program->isEndless(); };
  if (open_ || (scene_.duration && std::ranges::all_of(programs_, mayWait))) return;
  try {
    deadlock_.check(cell_, programs_, devices_);
  } catch (const RunError& error) {
    fail(error, nullptr);
  }
}

void Simulation::runDevices(void (Device::*stage)()) {
  try {
    for (const auto& device : devices_) (*device.*stage)();
  } catch (const RunError& error) {
    fail(error, nullptr);
  }
}

void Simulation::check() {
  if (time() > kLongestRun)
    fail(RunError(Cause::NeverEnds, "the programs have not ended after 24 hours, the limit of a run"), nullptr);
  if (!cell_.world.isStable()) {
    return fail(
        RunError(Cause::Diverged, "the physics diverged; try a smaller physics step, or a lower controller bandwidth"),
        nullptr);
  }
  convergence_.observe();
  leftBehind_->observe();
  checkRobots();
  if (time() == 0) warnAboutOverlaps(cell_);
  // What a crash does to the drives is no measure of the job.
  if (!failure_ || time() == 0) {
    for (RobotStatistics& statistics : statistics_) statistics.observe();
    for (DriveStatistics& drives : drives_) drives.observe();
  }
  expectations_->observe();
}

/// A collision comes first, as it is the cause of whatever else goes wrong in its step.
void Simulation::checkRobots() {
  std::optional<std::pair<const CellRobot*, RunError>> fault;
  for (const auto& robot : robots_) {
    try {
      robot->observe();
    } catch (const RunError& error) {
      if (!fault) fault.emplace(robot.get(), error);
    }
  }
  std::optional<ContactRules::Fault> hit = contactRules_.check();
  if (hit && operator_ && hit->robot == &operator_->robot()) operator_->bump(std::exchange(hit, std::nullopt)->message);
  if (!hit && fault && fault->second.cause == Cause::PartLost) hit = contactRules_.explainLoss(*fault->first);
  if (hit) {
    const char* hint = time() == 0 ? "; it starts like that, so move it or give it another 'start'" : "";
    fail(RunError(Cause::Collision, hit->message + hint).at(hit->site), &hit->robot->name());
  }
  if (fault) fail(fault->second, &fault->first->name());
}

void Simulation::fail(const RunError& error, const std::string* owner) {
  if (failure_) return;
  failure_ = Failure{time(), error.line, error.cause, error.what()};
  site_ = error.site;
  if (site_.empty() && owner != nullptr && findActor(*owner) != nullptr)
    site_ = siteAtRobot(cell_, actor(*owner).robot(), error.cause);
  for (const auto& program : programs_) {
    const bool concerned = owner == nullptr ? !program->isDone() : program->owner() == *owner;
    if (failure_->line == 0 && concerned && program->step() != nullptr) failure_->line = program->step()->where.line;
  }
  const RobotSpec* robot = owner == nullptr ? nullptr : scene_.findRobot(*owner);
  if (failure_->line == 0 && robot != nullptr) failure_->line = robot->name.where.line;
}

void Simulation::finish() {
  convergence_.finish();
  for (const DriveStatistics& drives : drives_) drives.warnOfOverheating();
  for (const auto& robot : robots_) {
    try {
      robot->riders.finish();
    } catch (const RunError& error) {
      fail(error, &robot->name());
    }
  }
  for (const auto& program : programs_) {
    if (program->hasYetToWork()) {
      fail(RunError(Cause::NeverEnds,
                    fmt::format("the 'duration' ends before '{}' has begun to work", program->owner())),
           &program->owner());
    }
    if (failure_ || program->isDone() || program->isEndless()) continue;
    cell_.warn(program->step()->where,
               fmt::format("'{}' is still at this step when the 'duration' ends", program->owner()));
  }
  checks_ = expectations_->results(cycleTime_.value_or(NAN));
  for (const CheckResult& result : checks_) {
    if (result.passed || failure_) continue;
    failure_ = Failure{time(), result.line, Cause::Expectation, describeFailure(result)};
    site_ = siteOfExpectation(cell_, result);
  }
}

std::vector<Figure> Simulation::figures() const {
  std::vector<Figure> all;
  for (const auto& device : devices_) device->addFigures(all);
  for (const auto& program : programs_) {
    if (all.empty() || scene_.findRobot(program->owner()) == nullptr) continue;
    double working = 0;
    for (const StepSpan& span : trace_.steps) {
      if (span.robot == program->owner() && !span.name.starts_with("wait"))
        working += (span.running ? time() : span.end) - span.start;
    }
    all.push_back({program->owner() + " idle", std::max(time() - working, 0.0), "s"});
  }
  return all;
}

Summary Simulation::summary() const {
  Summary summary{.passed = over_ && !failure_,
                  .simTime = time(),
                  .cycleTime = cycleTime_.value_or(NAN),
                  .wallTime = std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count(),
                  .failure = failure_,
                  .checks = checks_,
                  .steps = trace_.steps,
                  .drawings = trace_.drawings,
                  .figures = figures(),
                  .warnings = cell_.warnings(),
                  .paths = trace_.paths,
                  .site = site_,
                  .rounds = trace_.rounds,
                  .commanded = {commanded_.begin(), commanded_.end()}};
  for (RoundSpan& round : summary.rounds) round.span.end = round.span.running ? time() : round.span.end;
  for (StepSpan& span : summary.steps) span.end = span.running ? time() : span.end;
  for (DrawingRecord& drawing : summary.drawings) drawing.end = drawing.end > drawing.start ? drawing.end : time();
  for (BodyId id = 0; id < cell_.bodies.count(); ++id) {
    const CellBody& body = cell_.bodies[id];
    const bool isObject = body.kind == CellBody::Kind::Part || body.kind == CellBody::Kind::Fixed;
    if (isObject && cell_.bodies.isPresent(id)) summary.objects.push_back({body.name, cell_.world.pose(id)});
  }
  for (const RobotStatistics& statistics : statistics_) summary.robots.push_back(statistics.summary());
  for (const DriveStatistics& drives : drives_) summary.sizing.push_back(drives.sizing());
  summary.stepLimits = stepLimits(scene_, summary.steps, trace_.limits);
  for (const auto& robot : robots_) {
    const std::string& figures = robot->spec().robot->description().estimates;
    if (!figures.empty()) summary.estimates.push_back({robot->name(), figures});
  }
  return summary;
}

}  // namespace workcell
