#include "robot/mounting.hpp"

#include "kinematics/forward.hpp"

namespace workcell {
namespace {

/// A whole model at `q` as one rigid load, with its root at `on`.
MountedLoad frozenLoad(const Robot& model, const VecX& q, const Mounting& on) {
  BodyPoses poses;
  forwardKinematics(model, q, poses);
  MountedLoad load{.link = on.link, .rigid = false};
  for (int body = 0; body < model.bodyCount(); ++body) {
    load.inertia = load.inertia + poses[body] * model.bodies()[body].inertia;
    for (const Geometry& shape : model.collisions(body))
      load.shapes.emplace_back(shape).pose = on.X_LM * poses[body] * shape.pose;
  }
  load.inertia = on.X_LM * load.inertia;
  return load;
}

}  // namespace

std::vector<MountedLoad> loadsOn(const Scene& scene, const RobotSpec& spec) {
  std::vector<MountedLoad> loads;
  for (const ObjectSpec& object : scene.objects) {
    const std::optional<Mounting> on = mountingOf(scene, object.mount, object.pose);
    if (!on || on->robot != &spec) continue;
    loads.push_back({object.name.text, on->link, on->X_LM * object.body.load, object.body.collisions});
    for (Geometry& shape : loads.back().shapes) shape.pose = on->X_LM * shape.pose;
  }
  for (const DeviceSpec& device : scene.devices) {
    const std::optional<Mounting> on = mountingOf(scene, device.mount, device.pose);
    if (!on || on->robot != &spec) continue;
    const Robot* model = device.robot();
    loads.push_back(model != nullptr ? frozenLoad(*model, model->home(), *on)
                                     : MountedLoad{.link = on->link, .inertia = {device.mass.value_or(0), on->X_LM.p}});
    loads.back().name = device.name.text;
  }
  return loads;
}

Robot withRigidLoads(const Scene& scene, const RobotSpec& spec) {
  RobotDescription description = spec.robot->description();
  for (const MountedLoad& load : loadsOn(scene, spec)) {
    Inertia& inertia = description.links[load.link].inertia;
    if (load.rigid) inertia = inertia + load.inertia;
  }
  return Robot(std::move(description));
}

Robot withAllMounted(const Scene& scene, const RobotSpec& spec) {
  RobotDescription description = spec.robot->description();
  for (const MountedLoad& load : loadsOn(scene, spec))
    description.links.push_back(
        {.name = load.name, .parent = load.link, .inertia = load.inertia, .collisions = load.shapes});
  for (const RobotSpec& other : scene.robots) {
    if (carrierOf(scene, other) != &spec) continue;
    const MountedLoad load = frozenLoad(withAllMounted(scene, other), other.q, *linkUnder(scene, other.pose));
    description.links[load.link].inertia = description.links[load.link].inertia + load.inertia;
  }
  return Robot(std::move(description));
}

}  // namespace workcell
