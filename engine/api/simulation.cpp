#include <fmt/format.h>

#include "api/runner.hpp"
#include "core/data_folder.hpp"
#include "core/text.hpp"
#include "scene_file/scene_file.hpp"

namespace workcell::v1 {
namespace {

SceneOptions sceneOptionsOf(const RunOptions& options) {
  if (options.seed.value_or(0) < 0) throw InputError("the seed is a whole number from 0 up");
  return {options.set, options.seed};
}

std::vector<std::string> robotNamesOf(const Scene& scene) {
  std::vector<std::string> names;
  for (const RobotSpec& robot : scene.robots) names.push_back(robot.name.text);
  return names;
}

}  // namespace

Simulation::Simulation(const std::string& nameOrPath, const RunOptions& options)
    : runner_(translatingErrors([&] {
        return std::make_shared<Runner>(
            loadScene(findBuiltinOrFile(Builtin::Scene, nameOrPath), sceneOptionsOf(options)), options);
      })) {}

Simulation Simulation::fromText(const std::string& text, const RunOptions& options) {
  return Simulation(translatingErrors(
      [&] { return std::make_shared<Runner>(parseScene(text, "scene", sceneOptionsOf(options)), options); }));
}

bool Simulation::step() const {
  return runner_->use([&] { return runner_->step(); });
}
Result Simulation::finish() const {
  return Result(runner_->use([&] { return runner_->finish(); }));
}
void Simulation::show() const {
  runner_->use([&] { runner_->show(); });
}
double Simulation::time() const {
  return runner_->use([&] { return runner_->simulation().time(); });
}
double Simulation::timestep() const { return runner_->simulation().cell().step(); }
std::vector<std::string> Simulation::robots() const { return robotNamesOf(runner_->simulation().cell().scene()); }

SimulatedRobot Simulation::robot(const std::string& name) const {
  const std::vector<std::string> names = robots();
  const size_t index = std::ranges::find(names, name) - names.begin();
  if (index == names.size()) throw InputError(fmt::format("there is no robot '{}'{}", name, suggestion(name, names)));
  return {runner_, index};
}

Transform Simulation::pose(const std::string& frame) const {
  return runner_->use([&] {
    const Cell& cell = runner_->simulation().cell();
    try {
      return toTransform(cell.frames.pose({frame}));
    } catch (const workcell::RunError& error) {
      std::vector<std::string> names;
      for (BodyId id = 0; id < cell.bodies.count(); ++id) {
        if (cell.bodies.isPresent(id)) names.push_back(cell.bodies[id].name);
      }
      throw InputError(error.what() + suggestion(frame, names));
    }
  });
}

std::vector<Contact> Simulation::contacts() const {
  return runner_->use([&] {
    const Cell& cell = runner_->simulation().cell();
    std::vector<Contact> contacts;
    for (const workcell::Contact& it : cell.world.allContacts())
      contacts.push_back({cell.bodies[it.a].name, cell.bodies[it.b].name, it.point, it.normal, it.force});
    return contacts;
  });
}

std::vector<std::string> Simulation::signals() const {
  return runner_->use([&] { return runner_->simulation().signals().names(); });
}

double Simulation::signal(const std::string& name) const {
  return runner_->use([&] {
    Signals& signals = runner_->simulation().signals();
    if (!signals.contains(name) && signals.isNeverSet(name))
      throw InputError(fmt::format("there is no signal '{}'{}", name, suggestion(name, signals.names())));
    return signals.read({name});
  });
}

void Simulation::setSignal(const std::string& name, double value) const {
  runner_->use([&] {
    runner_->requireRunning();
    if (name.empty()) throw InputError("a signal needs a name");
    if (!std::isfinite(value)) throw InputError(fmt::format("the signal '{}' cannot be {}", name, value));
    Signals& signals = runner_->simulation().signals();
    signals.checkName({name}, runner_->simulation().cell().scene());
    signals.writable({name}) = value;
    runner_->simulation().noteCommanded(name);
  });
}

}  // namespace workcell::v1
