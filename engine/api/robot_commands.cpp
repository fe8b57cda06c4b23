#include "api/robot_commands.hpp"

#include <fmt/format.h>

#include <utility>

#include "actions/actions.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/programs.hpp"

namespace workcell::v1 {
namespace {

/// A step from code has no line in the scene, so messages name its robot and its kind.
void placeInCode(YamlNode& node, const Location& where) {
  node.where = node.keyWhere = where;
  for (YamlNode& item : node.items) placeInCode(item, where);
}

}  // namespace

RobotCommands::RobotCommands(workcell::Simulation& simulation, Actor& actor)
    : simulation_(simulation),
      actor_(actor),
      hasSceneProgram_(std::ranges::any_of(simulation.cell().scene().programs, [&](const ProgramSpec& program) {
        return program.owner.text == actor.name() && !program.steps.empty();
      })) {}

YamlNode RobotCommands::parse(const std::string& step) const {
  YamlNode node = parseYaml(step, "the step");
  placeInCode(node, {actor_.name() + '.' + (node.isMap() && !node.items.empty() ? node.items[0].key : node.text)});
  return node;
}

ProgramSpec RobotCommands::readAll(std::vector<YamlNode> steps) const {
  Warnings warnings;
  const Scene& scene = simulation_.cell().scene();
  ProgramSpec spec = readProgram(scene, {actor_.name()}, yamlList(std::move(steps)), warnings);
  const Signals& signals = simulation_.cell().signals;
  for (const auto& [signal, kind] : spec.signals)
    kind == SignalUse::Kind::Set ? signals.checkWritable(signal, scene) : signals.checkName(signal, scene);
  for (const std::string& warning : warnings) actor_.cell().warn({}, warning);
  return spec;
}

Step RobotCommands::readAsOfNow(const YamlNode& step) const {
  const Step written = readAll({step}).steps.at(0);
  Warnings saidAlready;
  const Scope scope(simulation_.cell().scene(),
                    [this](const Name& signal) { return simulation_.signals().read(signal); });
  return isFlow(written) ? written : readStep(written, scope, &actor_.robot().spec(), saidAlready);
}

RobotCommands::Ticket RobotCommands::enqueue(const std::string& step) {
  YamlNode node = parse(step);
  const Step alone = readAsOfNow(node);
  if (takeOver() && simulation_.time() > 0) brake();
  releaseHeld();
  queue_.push_back(std::move(node));
  const auto* move = std::get_if<MoveStep>(&alone.action);
  return {given_++, move != nullptr && move->blend > 0};
}

void RobotCommands::startQueued() {
  if (!isAboutToStart() || actor_.isBusy() || simulation_.failure()) return;
  const size_t first = given_ - queue_.size();
  auto spec = std::make_unique<ProgramSpec>(readAll(std::exchange(queue_, {})));
  program_ = &simulation_.start(*spec);
  spec_ = std::move(spec);
  first_ = first;
}

/// True if that stopped the scene's program.
bool RobotCommands::takeOver() {
  simulation_.noteCommanded(actor_.name());
  if (!std::exchange(hasSceneProgram_, false) || !simulation_.stopProgram(actor_.name())) return false;
  actor_.tracker().abandon();
  actor_.cell().warn({simulation_.cell().scene().file},
                     fmt::format("the program of '{}' was stopped at {:g} s, when code gave that robot a command",
                                 actor_.name(), simulation_.time()));
  return true;
}

void RobotCommands::brake() { actor_.start({"brake"}, actions::brake(actor_)); }

void RobotCommands::requireIdle() const {
  if (!queue_.empty() || isRunning() || actor_.isBusy())
    throw workcell::InputError(fmt::format("'{}' has a step to finish first; wait for its job", actor_.name()));
}

void RobotCommands::setTorque(const VecX& tau) {
  requireIdle();
  takeOver();
  actor_.tracker().abandon();
  actor_.robot().servo.commandTorque(tau);
}

void RobotCommands::setVelocity(const FloorSpeed& speed) {
  requireIdle();
  takeOver();
  velocity_ = speed;
}

void RobotCommands::releaseHeld() {
  velocity_.reset();
  if (actor_.robot().servo.openedAt() && !actor_.isBusy()) brake();
}

void RobotCommands::applyHeld() {
  if (actor_.robot().servo.openedAt()) simulation_.extendCycle();
  if (!velocity_) return;
  MobileBase& base = *actor_.robot().base();
  if (velocity_->ahead != 0) base.steer(velocity_->turn / velocity_->ahead);
  base.drive(*velocity_);
  if (!base.isBraked()) simulation_.extendCycle();
}

}  // namespace workcell::v1
