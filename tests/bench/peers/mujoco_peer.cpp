#include "mujoco_peer.hpp"

#include <fmt/ranges.h>
#include <unistd.h>

#include <fstream>

#include "core/files.hpp"
#include "core/overloaded.hpp"
#include "formats/xml.hpp"
#include "physics/collision/self_collision.hpp"

namespace workcell {
namespace {

std::string spaced(const VecX& values) { return fmt::format("{}", fmt::join(values, " ")); }

XmlElement placedElement(const std::string& tag, const Pose& pose) {
  const Eigen::Quaterniond turn(pose.R);
  return {tag, {{"pos", spaced(pose.p)}, {"quat", fmt::format("{} {}", turn.w(), spaced(turn.vec()))}}};
}

XmlElement mjcfGeom(const Geometry& geometry, double friction) {
  using TypeAndSize = std::pair<const char*, VecX>;
  const Overloaded describe{[](const Box& it) { return TypeAndSize("box", it.size / 2); },
                            [](const Cylinder& it) { return TypeAndSize("cylinder", Vec2(it.radius, it.length / 2)); },
                            [](const Sphere& it) { return TypeAndSize("sphere", VecX::Constant(1, it.radius)); },
                            [](const MeshShape&) -> TypeAndSize { throw std::runtime_error("meshes are not copied"); }};
  const auto [type, size] = std::visit(describe, geometry.shape);
  XmlElement geom = placedElement("geom", geometry.pose);
  geom.set("type", type);
  geom.set("size", spaced(size));
  geom.set("friction", fmt::to_string(friction));
  return geom;
}

XmlElement mjcfBody(const Cell& cell, BodyId id, const Pose& X_WP) {
  const CellBody& body = cell.bodies[id];
  XmlElement element = placedElement("body", X_WP.inverse() * cell.world.pose(id));
  element.set("name", fmt::to_string(id));
  if (body.inertia.mass > 0) {
    const PrincipalAxes principal = principalAxes(body.inertia);
    XmlElement& inertial = element.children.emplace_back(placedElement("inertial", principal.frame));
    inertial.set("mass", fmt::to_string(body.inertia.mass));
    inertial.set("diaginertia", spaced(principal.moments));
  }
  // MuJoCo takes the larger friction of a pair, so each surface gets the value that our pairs here end up with.
  const double friction = std::min(body.friction, kDefaultFriction);
  for (const Geometry& shape : body.collisions) element.children.push_back(mjcfGeom(shape, friction));
  if (body.kind == CellBody::Kind::Part) element.children.push_back({"freejoint"});
  return element;
}

struct MjcfModel {
  void addRobot(const Cell& cell, const CellRobot& robot) {
    XmlElement& root = world.children.emplace_back(subtree(cell, robot, 0, {}));
    if (robot.spec().isWheeled()) root.children.insert(root.children.begin(), {"freejoint"});
    const auto pairs = selfCollisionPairs(robot.payload.loadedModel());
    for (int second = 1; second < robot.spec().robot->bodyCount(); ++second) {
      for (int first = 0; first < second; ++first) {
        const BodyId a = robot.plant.articulation().body(first);
        const BodyId b = robot.plant.articulation().body(second);
        if (std::ranges::count(pairs, std::pair(first, second)) > 0 &&
            !(robot.plant.isTool(a) && robot.plant.isTool(b)))
          continue;
        contact.children.push_back({"exclude", {{"body1", fmt::to_string(a)}, {"body2", fmt::to_string(b)}}});
      }
    }
  }

  XmlElement subtree(const Cell& cell, const CellRobot& robot, int index, const Pose& X_WP) {
    const BodyId id = robot.plant.articulation().body(index);
    XmlElement element = mjcfBody(cell, id, X_WP);
    if (index > 0) element.children.push_back(joint(robot, index));
    for (int child = index + 1; child < robot.spec().robot->bodyCount(); ++child) {
      if (robot.payload.loadedModel().bodies()[child].parent != index) continue;
      element.children.push_back(subtree(cell, robot, child, cell.world.pose(id)));
    }
    return element;
  }

  XmlElement joint(const CellRobot& robot, int index) {
    const Body& body = robot.payload.loadedModel().bodies()[index];
    const BodyId id = robot.plant.articulation().body(index);
    const BodyId leader = robot.plant.articulation().body(robot.spec().robot->bodyOf(body.coordinate));
    XmlElement element{"joint", {{"name", fmt::to_string(id)}, {"type", body.slides ? "slide" : "hinge"}}};
    if (robot.plant.isWheel(id))
      element.set("frictionloss", fmt::to_string(robot.spec().robot->jointOfBody(index).effort));
    if (std::ranges::count(robot.spec().fingerJoints, body.coordinate) > 0) {
      // MuJoCo's constraints are as soft as the parts are light, so fingers need a drive train's inertia to grip.
      element.set("armature", "0.002");
      element.set("damping", "0.1");
    }
    if (leader != id) {
      equality.children.push_back({"joint",
                                   {{"joint1", fmt::to_string(id)},
                                    {"joint2", fmt::to_string(leader)},
                                    {"polycoef", fmt::format("0 {} 0 0 0", body.multiplier)}}});
    }
    return element;
  }

  XmlElement world{"worldbody", {}, {{"geom", {{"type", "plane"}, {"size", "0 0 1"}, {"friction", "0.8"}}}}};
  XmlElement contact{"contact"};
  XmlElement equality{"equality"};
};

std::string mjcfText(const Simulation& simulation) {
  const Cell& cell = simulation.cell();
  MjcfModel model;
  for (const auto& robot : simulation.robots()) model.addRobot(cell, *robot);
  for (BodyId id = 0; id < cell.bodies.count(); ++id) {
    const CellBody::Kind kind = cell.bodies[id].kind;
    if (kind == CellBody::Kind::Part || kind == CellBody::Kind::Fixed)
      model.world.children.push_back(mjcfBody(cell, id, {}));
  }
  const std::vector<std::pair<std::string, std::string>> firm = {{"solref", "0.004 1"}, {"solimp", "0.95 0.99 0.001"}};
  XmlElement option{"option", {{"timestep", fmt::to_string(cell.step())}, {"cone", "elliptic"}, {"impratio", "10"}}};
  option.children.push_back({"flag", {{"sleep", "enable"}}});
  return xmlText({"mujoco",
                  {},
                  {option,
                   {"size", {{"memory", "256M"}}},
                   {"default", {}, {{"geom", firm}, {"equality", firm}}},
                   model.world,
                   model.contact,
                   model.equality}});
}

}  // namespace

MujocoPeer::MujocoPeer(const Simulation& simulation, mjtSolver solver) {
  const Path file = std::filesystem::temp_directory_path() / fmt::format("workcell-bench-{}.xml", getpid());
  std::ofstream(file) << mjcfText(simulation);
  std::array<char, 1000> error{};
  model_.reset(mujoco().loadXML(file.c_str(), nullptr, error.data(), error.size()));
  std::filesystem::remove(file);
  if (!model_) throw std::runtime_error(error.data());
  model_->opt.solver = solver;
  data_.reset(mujoco().makeData(model_.get()));
  if (simulation.robots().empty()) return;

  const CellRobot& robot = *simulation.robots().front();
  for (int i = 0; i < robot.spec().robot->dof(); ++i) {
    const BodyId body = robot.plant.articulation().body(robot.spec().robot->bodyOf(i));
    const int joint = mujoco().name2id(model_.get(), mjOBJ_JOINT, fmt::to_string(body).c_str());
    joints_.push_back({model_->jnt_qposadr[joint], model_->jnt_dofadr[joint], robot.plant.articulation().q()[i],
                       std::ranges::count(robot.spec().armJoints, i) > 0});
  }
}

void MujocoPeer::step(const VecX& q, const VecX& qd, const VecX& torque) {
  constexpr double kBandwidth = 100;
  for (int i = 0; i < q.size(); ++i) {
    const DrivenJoint& joint = joints_[i];
    const double error = q[i] - joint.origin - data_->qpos[joint.position];
    const double correction = kBandwidth * (kBandwidth * error + 2 * (qd[i] - data_->qvel[joint.speed]));
    data_->qfrc_applied[joint.speed] =
        torque[i] + (joint.servoed ? correction / model_->dof_invweight0[joint.speed] : 0);
  }
  mujoco().step(model_.get(), data_.get());
}

Vec3 MujocoPeer::position(BodyId body) const {
  const ptrdiff_t index = mujoco().name2id(model_.get(), mjOBJ_BODY, fmt::to_string(body).c_str());
  return Eigen::Map<const Vec3>(data_->xpos + 3 * index);
}

}  // namespace workcell
