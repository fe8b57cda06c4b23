#include "cell/cell.hpp"

#include "scene/mounting.hpp"

namespace workcell {

Cell::Cell(const Scene& scene)
    : world({scene.physics.step, scene.physics.iterations, scene.physics.floorFriction, kDefaultRollingFriction}),
      scene_(scene),
      clock_(scene.physics.step),
      warnings_(scene.warnings) {
  bodies.add(
      {.kind = CellBody::Kind::Floor, .name = "floor", .owner = "floor", .friction = scene.physics.floorFriction});
  for (const char* name : {"", "world", "floor"}) frames.set(name, kFloorBody);
  for (const ObjectSpec& object : scene.objects) {
    if (mountingOf(scene, object.mount, object.pose)) continue;
    const BodyId id = addObject(object.name.text, object.body, object.X_WO);
    if (object.body.inertia)
      addVectorProbes(probes.sampled, object.name.text + '/', "m", logged_.emplace_back(LoggedPart{id}).position);
  }
  for (const PatternSpec& pattern : scene.patterns) {
    frames.attach(pattern.name.text, pattern.origin);
    for (int i = 0; i < pattern.size(); ++i)
      frames.attach(pattern.name.text + '/' + std::to_string(i), pattern.pose(i));
  }
  probes.refreshes.emplace_back([this] {
    for (LoggedPart& part : logged_) part.position = world.pose(part.body).p;
  });
}

void Cell::advance() {
  world.advance();
  clock_.tick();
}

BodyId Cell::addRigidBody(CellBody::Kind kind, const std::string& name, const std::string& owner, const BodySpec& spec,
                          const Pose& X_WO, std::optional<BodyId> mount) {
  ObjectDef def{spec.collisions,
                X_WO,
                spec.inertia,
                {.friction = spec.friction, .bounce = spec.bounce, .rollingFriction = spec.rollingFriction}};
  def.velocity << spec.velocity, spec.angularVelocity;
  def.mount = mount;
  const BodyId id = world.addObject(def);
  bodies.add({kind, name, owner, 0, spec.visuals, spec.collisions, spec.inertia.value_or(Inertia{}), spec.friction});
  if (mount) bodies.noteMounted(id, *mount);
  frames.set(name, id);
  sightings.setError(id, spec.beliefError);
  return id;
}

BodyId Cell::addObject(const std::string& name, const BodySpec& spec, const Pose& X_WO) {
  return addRigidBody(spec.inertia ? CellBody::Kind::Part : CellBody::Kind::Fixed, name, name, spec, X_WO);
}

void Cell::addObjectsOn(const RobotSpec& robot) {
  for (const ObjectSpec& object : scene_.objects) {
    const std::optional<Mounting> on = mountingOf(scene_, object.mount, object.pose);
    if (!on || on->robot != &robot) continue;
    const BodyId link = frames.body(robot.name) + robot.robot->placement(on->link).body;
    addRigidBody(CellBody::Kind::Fixed, object.name.text, object.name.text, object.body, object.X_WO, link);
  }
}

std::optional<BodyId> Cell::mountOfDevice(const std::string& name) const {
  const DeviceSpec* device = scene_.findDevice(name);
  if (device == nullptr || !mountingOf(scene_, device->mount, device->pose)) return std::nullopt;
  return bodies.linkOf(frames.body(device->mount));
}

BodyFrame Cell::addDeviceFrame(const DeviceSpec& device) {
  const BodyId body = mountOfDevice(device.name.text).value_or(kFloorBody);
  const Pose X_BD = world.pose(body).inverse() * device.X_WD;
  frames.set(device.name.text, body, X_BD);
  return {world, body, X_BD};
}

BodyId Cell::addFitting(const std::string& owner, const std::string& name, const BodySpec& spec, const Pose& X_WO) {
  return addRigidBody(CellBody::Kind::Device, owner + '/' + name, owner, spec, X_WO, mountOfDevice(owner));
}

void Cell::removeObject(BodyId id) {
  world.removeObject(id);
  bodies.remove(id);
}

BodyId Cell::replaceObject(BodyId id, const BodySpec& spec, const Pose& X_WO) {
  removeObject(id);
  const BodyId fresh = addObject(bodies[id].name, spec, X_WO);
  frames.transfer(id, fresh);
  bodies.noteKind(fresh, bodies.kindOf(id));
  for (LoggedPart& part : logged_) part.body = part.body == id ? fresh : part.body;
  return fresh;
}

Articulation& Cell::addArticulation(const std::string& name, CellBody::Kind kind, ArticulationDef def) {
  const std::optional<BodyId> mount = mountOfDevice(name);
  if (mount) {
    def.mount = mount;
    def.floating = true;
  }
  Articulation& articulation = world.addArticulation(def);
  const Robot& robot = *def.robot;
  for (int i = 0; i < robot.bodyCount(); ++i) {
    const Body& body = robot.bodies()[i];
    bodies.add({kind, name + '/' + robot.links()[body.link].name, name, i, robot.visuals(i), robot.collisions(i),
                body.inertia, def.materials.empty() ? kDefaultFriction : def.materials[i].friction});
    if (mount) bodies.noteMounted(articulation.body(i), *mount);
  }
  for (int link = 0; link < std::ssize(robot.links()); ++link) {
    const Placement& place = robot.placement(link);
    frames.set(name + '/' + robot.links()[link].name, articulation.body(place.body), place.X_BL);
  }
  frames.set(name, articulation.body(0));
  return articulation;
}

std::vector<std::string> Cell::madeParts() const {
  std::vector<std::string> names;
  std::set<std::string> seen;
  for (BodyId id = 0; id < bodies.count(); ++id) {
    const std::string& name = bodies[id].name;
    if (bodies.isPart(id) && scene_.sourceOf(name) != nullptr && seen.insert(name).second) names.push_back(name);
  }
  return names;
}

bool Cell::allows(BodyId a, BodyId b) const {
  return std::ranges::any_of(scene_.allow, [&](const std::vector<Name>& pair) {
    return (frames.matches(pair[0].text, a) && frames.matches(pair[1].text, b)) ||
           (frames.matches(pair[0].text, b) && frames.matches(pair[1].text, a));
  });
}

void Cell::warn(const Location& where, const std::string& message) {
  const std::string text = describe(where, message);
  if (std::ranges::count(warnings_, text) == 0) warnings_.push_back(text);
}

}  // namespace workcell
