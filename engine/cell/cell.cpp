#include "cell/cell.hpp"

#include <fmt/format.h>

#include "cell/run_error.hpp"
#include "core/text.hpp"

namespace workcell {

Cell::Cell(const Scene& scene)
    : world({scene.physics.step, scene.physics.iterations, scene.physics.floorFriction}),
      scene_(scene),
      warnings_(scene.warnings) {
  addBody({.kind = CellBody::Kind::Floor, .name = "floor", .owner = "floor", .friction = scene.physics.floorFriction});
  for (const char* name : {"", "world", "floor"}) setFrame(name, kFloorBody);
  for (const ObjectSpec& object : scene.objects) {
    const BodyId id = addObject(object.name.text, object.body, object.X_WO);
    if (object.body.inertia)
      addVectorProbes(probes.sampled, object.name.text + '/', "m", logged_.emplace_back(LoggedPart{id}).position);
  }
  probes.refreshes.emplace_back([this] {
    for (LoggedPart& part : logged_) part.position = world.pose(part.body).p;
  });
}

void Cell::advance() {
  world.advance();
  ++steps_;
}

void Cell::addBody(CellBody body) {
  bodies_.push_back(std::move(body));
  present_.push_back(true);
}

BodyId Cell::addObject(const std::string& name, const BodySpec& spec, const Pose& X_WO) {
  const BodyId id = world.addObject({spec.collisions, X_WO, spec.inertia, {spec.friction}});
  addBody({spec.inertia ? CellBody::Kind::Part : CellBody::Kind::Fixed, name, name, 0, spec.visuals, spec.collisions,
           spec.inertia.value_or(Inertia{}), spec.friction});
  setFrame(name, id);
  if (spec.inertia) parts_.push_back(id);
  return id;
}

void Cell::removeObject(BodyId id) {
  world.removeObject(id);
  present_[id] = false;
  std::erase(parts_, id);
  machinedParts.erase(id);
}

BodyId Cell::replaceObject(BodyId id, const BodySpec& spec, const Pose& X_WO) {
  removeObject(id);
  const BodyId fresh = addObject(bodies_[id].name, spec, X_WO);
  for (auto& [name, frame] : frames_) frame.body = frame.body == id ? fresh : frame.body;
  for (LoggedPart& part : logged_) part.body = part.body == id ? fresh : part.body;
  return fresh;
}

BodyId Cell::addFitting(const std::string& owner, const std::string& name, const BodySpec& spec, const Pose& X_WO) {
  const BodyId id = addObject(owner + '/' + name, spec, X_WO);
  bodies_[id].kind = CellBody::Kind::Device;
  bodies_[id].owner = owner;
  return id;
}

Articulation& Cell::addArticulation(const std::string& name, CellBody::Kind kind, const ArticulationDef& def) {
  Articulation& articulation = world.addArticulation(def);
  const Robot& robot = *def.robot;
  for (int i = 0; i < robot.bodyCount(); ++i) {
    const Body& body = robot.bodies()[i];
    addBody({kind, name + '/' + robot.links()[body.link].name, name, i, robot.visuals(i), robot.collisions(i),
             body.inertia, def.materials.empty() ? kDefaultFriction : def.materials[i].friction});
  }
  for (int link = 0; link < std::ssize(robot.links()); ++link) {
    const Placement& place = robot.placement(link);
    setFrame(name + '/' + robot.links()[link].name, articulation.body(place.body), place.X_BL);
  }
  setFrame(name, articulation.body(0));
  return articulation;
}

void Cell::setFrame(const std::string& name, BodyId body, const Pose& X_BF) { frames_[name] = {body, X_BF}; }

void Cell::setSighting(const std::string& name, BodyId body, const Pose& X_WF) { frames_[name] = {body, X_WF, true}; }

const Cell::Frame& Cell::findFrame(const Name& frame) const {
  const auto found = frames_.find(frame.text);
  if (found == frames_.end() || !present_[found->second.body]) {
    throw RunError("missing part", fmt::format("there is no '{}' at this time", frame.text), frame.where.line);
  }
  return found->second;
}

BodyId Cell::bodyNamed(const Name& frame) const { return findFrame(frame).body; }

Pose Cell::framePose(const Name& frame) const {
  const Frame& found = findFrame(frame);
  return found.sighted ? found.X_BF : world.pose(found.body) * found.X_BF;
}

bool Cell::matches(const std::string& name, BodyId body) const {
  if (matchesGlob(name, bodies_[body].owner) || matchesGlob(name, bodies_[body].name)) return true;
  const auto found = frames_.find(name);
  return found != frames_.end() && found->second.body == body;
}

bool Cell::allows(BodyId a, BodyId b) const {
  return std::ranges::any_of(scene_.allow, [&](const std::vector<Name>& pair) {
    return (matches(pair[0].text, a) && matches(pair[1].text, b)) ||
           (matches(pair[0].text, b) && matches(pair[1].text, a));
  });
}

double& Cell::signal(const Name& name) {
  const auto [entry, isNew] = signals_.try_emplace(name.text, 0);
  if (isNew) {
    probes.peaked.push_back({{"signals/" + name.text}, &entry->second});
    firstUses_.push_back(name);
  }
  return entry->second;
}

double& Cell::output(const std::string& name) {
  outputs_.push_back(name);
  return signal({name});
}

void Cell::checkSignals() const {
  for (const Name& use : firstUses_) {
    const auto [owner, name] = splitFrame(use.text);
    if (name.empty() || scene_.findDevice(owner) == nullptr || isDeviceSignal(use.text)) continue;
    throw InputError(use.where, fmt::format("'{}' has no signal '{}'{}", owner, name, suggestion(use.text, outputs_)));
  }
}

void Cell::warn(const Location& where, const std::string& message) {
  const std::string text = describe(where, message);
  if (std::ranges::count(warnings_, text) == 0) warnings_.push_back(text);
}

}  // namespace workcell
