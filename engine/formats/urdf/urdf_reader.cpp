#include "formats/urdf/urdf_reader.hpp"

#include <console_bridge/console.h>
#include <fmt/format.h>
#include <urdf_parser/urdf_parser.h>

#include <algorithm>
#include <functional>
#include <mutex>

#include "formats/estimates.hpp"
#include "formats/urdf/gazebo_friction.hpp"
#include "formats/urdf/link_tree.hpp"
#include "formats/urdf/linked_files.hpp"
#include "formats/urdf/slips.hpp"
#include "formats/urdf/urdf_schema.hpp"
#include "formats/urdf/workcell_element.hpp"

namespace workcell {
namespace {

/// urdfdom reports through one global logger, and carries on after some errors.
urdf::ModelInterfaceSharedPtr parseWithUrdfdom(const XmlElement& robot) {
  struct FirstError : console_bridge::OutputHandler {
    void log(const std::string& text, console_bridge::LogLevel level, const char*, int) override {
      if (level == console_bridge::CONSOLE_BRIDGE_LOG_ERROR && message.empty()) message = text;
    }
    std::string message;
  };
  static std::mutex mutex;
  static FirstError error;
  const std::scoped_lock lock(mutex);
  error.message.clear();
  console_bridge::useOutputHandler(&error);
  urdf::ModelInterfaceSharedPtr model = urdf::parseURDF(xmlText(robot));
  if (!model || !error.message.empty()) robot.fail("this is not a valid URDF: " + error.message);
  return model;
}

Vec3 toVec3(const urdf::Vector3& v) { return {v.x, v.y, v.z}; }

/// Not every urdfdom knows a quaternion, so that is taken from the element that holds the <origin>.
Pose toPose(const urdf::Pose& pose, const XmlElement& owner) {
  Eigen::Quaterniond rotation(pose.rotation.w, pose.rotation.x, pose.rotation.y, pose.rotation.z);
  if (const XmlElement* origin = owner.child("origin"); origin != nullptr && origin->attribute(kQuaternionKey))
    rotation = Eigen::Quaterniond(numbersOf(*origin, kQuaternionKey).data()).normalized();
  return {rotation.toRotationMatrix(), toVec3(pose.position)};
}

Inertia toInertia(const urdf::Inertial& i, const XmlElement& element) {
  Mat3 tensor;
  tensor << i.ixx, i.ixy, i.ixz, i.ixy, i.iyy, i.iyz, i.ixz, i.iyz, i.izz;
  return toPose(i.origin, element) * Inertia{i.mass, Vec3::Zero(), tensor};
}

/// These came with URDF 1.2, which our urdfdom does not know. Zero stands for none.
void readAccelerationLimits(const XmlElement& limit, Joint& joint) {
  const auto read = [&](std::string_view key, double otherwise) {
    const double value = std::abs(numbersOf(limit, key)[0]);
    return value > 0 ? value : otherwise;
  };
  joint.acceleration = read("acceleration", kInfinity);
  joint.deceleration = read("deceleration", joint.acceleration);
  joint.jerk = read("jerk", kInfinity);
}

Joint toJoint(const urdf::Joint& source, const XmlElement& element) {
  Joint joint{.name = source.name, .origin = toPose(source.parent_to_joint_origin_transform, element)};
  if (source.type == urdf::Joint::FIXED) return joint;
  joint.type = source.type == urdf::Joint::REVOLUTE    ? JointType::Revolute
               : source.type == urdf::Joint::PRISMATIC ? JointType::Prismatic
                                                       : JointType::Continuous;
  if (toVec3(source.axis).norm() < 1e-9) {
    element.child("axis")->fail(fmt::format("the axis of joint '{}' is zero", joint.name));
  }
  joint.axis = toVec3(source.axis).normalized();
  if (joint.type != JointType::Continuous) {
    joint.lower = source.limits->lower;
    joint.upper = source.limits->upper;
  }
  if (source.limits) {
    joint.velocity = source.limits->velocity;
    joint.effort = source.limits->effort;
    readAccelerationLimits(*element.child("limit"), joint);
  }
  joint.damping = source.dynamics->damping;
  joint.friction = source.dynamics->friction;
  if (joint.damping < 0 || joint.friction < 0)
    element.child("dynamics")->fail("damping and friction cannot be negative");
  if (source.mimic) joint.mimic = Mimic{source.mimic->joint_name, source.mimic->multiplier, source.mimic->offset};
  return joint;
}

void drawCollisions(Link& link, const std::optional<Material>& material, Visuals visuals) {
  Warnings givenForTheCollision;
  for (const Geometry& collision : link.collisions) {
    if (!isLoaded(collision)) continue;
    Geometry& visual = link.visuals.emplace_back(Geometry{collision.shape, collision.pose, material});
    if (auto* mesh = std::get_if<MeshShape>(&visual.shape); mesh != nullptr && visuals == Visuals::Read)
      mesh->mesh = loadMesh(mesh->file, givenForTheCollision, MeshUse::Drawing);
  }
}

void drawCollisionsForMissingVisuals(Link& link, Visuals visuals) {
  const auto missing = std::ranges::find_if_not(link.visuals, isLoaded);
  if (missing == link.visuals.end()) return;
  const std::optional<Material> material = missing->material;
  std::erase_if(link.visuals, std::not_fn(isLoaded));
  drawCollisions(link, material, visuals);
}

const XmlElement& shapeElementOf(const XmlElement& owner) { return owner.child("geometry")->children[0]; }

/// A capsule is a cylinder with a sphere at each end.
void addShape(const Geometry& geometry, const XmlElement& owner, Geometries& shapes) {
  shapes.push_back(geometry);
  if (!shapeElementOf(owner).attribute(kCapsuleKey)) return;
  const auto [radius, length] = std::get<Cylinder>(geometry.shape);
  for (const double end : {-length / 2, length / 2})
    shapes.push_back({Sphere{radius}, geometry.pose * translation({0, 0, end}), geometry.material});
}

class UrdfLinkReader {
 public:
  UrdfLinkReader(PackageFinder& packages, Warnings& warnings) : files_(packages, warnings) {}

  /// Without its visuals.
  Link read(const urdf::Link& source, const TreeLink& node) {
    Link link{.name = source.name, .parent = node.parent};
    if (node.joint != nullptr) link.joint = toJoint(*source.parent_joint, *node.joint);
    if (source.inertial && source.inertial->mass < 0) node.link->child("inertial")->fail("the mass is negative");
    if (source.inertial) link.inertia = toInertia(*source.inertial, *node.link->child("inertial"));
    size_t index = 0;
    for (const XmlElement* element : node.link->all("collision")) {
      const urdf::Collision& collision = *source.collision_array.at(index++);
      addShape({shape(*collision.geometry, *element, MeshUse::Collision), toPose(collision.origin, *element)}, *element,
               link.collisions);
    }
    return link;
  }

  void addVisuals(const urdf::Link& source, const XmlElement& linkElement, Visuals visuals, Link& link) {
    Geometries skipped;
    size_t index = 0;
    for (const XmlElement* element : linkElement.all("visual")) {
      const urdf::Visual& visual = *source.visual_array.at(index++);
      Geometry geometry{.pose = toPose(visual.origin, *element)};
      if (visual.material) geometry.material = material(*visual.material, *element);
      const auto* mesh = dynamic_cast<const urdf::Mesh*>(visual.geometry.get());
      if (mesh != nullptr && visuals == Visuals::Skip) {
        geometry.shape = MeshShape{.scale = toVec3(mesh->scale), .file = mesh->filename};
        (files_.hasMesh(mesh->filename, shapeElementOf(*element).where) ? skipped : link.visuals).push_back(geometry);
      } else {
        geometry.shape = shape(*visual.geometry, *element, MeshUse::Drawing);
        addShape(geometry, *element, link.visuals);
      }
    }
    drawCollisionsForMissingVisuals(link, visuals);
    link.visuals.insert(link.visuals.end(), skipped.begin(), skipped.end());
  }

 private:
  Shape shape(const urdf::Geometry& geometry, const XmlElement& owner, MeshUse use) {
    if (const auto* box = dynamic_cast<const urdf::Box*>(&geometry)) return Box{toVec3(box->dim)};
    if (const auto* sphere = dynamic_cast<const urdf::Sphere*>(&geometry)) return Sphere{sphere->radius};
    if (const auto* rod = dynamic_cast<const urdf::Cylinder*>(&geometry)) return Cylinder{rod->radius, rod->length};
    const auto& source = dynamic_cast<const urdf::Mesh&>(geometry);
    return files_.shape(source.filename, toVec3(source.scale), use, shapeElementOf(owner).where);
  }

  Material material(const urdf::Material& source, const XmlElement& owner) {
    Material result{.color = {source.color.r, source.color.g, source.color.b, source.color.a}};
    if (!source.texture_filename.empty()) result.texture = files_.texture(source.texture_filename, owner.where);
    return result;
  }

  LinkedFiles files_;
};

}  // namespace

RobotDescription readUrdf(const XmlElement& document, PackageFinder& packages, const std::vector<std::string>& passive,
                          Visuals visuals) {
  RobotDescription robot{.name = document.attribute("name").value_or(Path(document.where.file).stem().string()),
                         .file = document.where.file};
  const XmlElement normalized = normalizedUrdf(document, robot.warnings);
  const std::vector<TreeLink> tree = linkTree(normalized);
  const urdf::ModelInterfaceSharedPtr model = parseWithUrdfdom(normalized);
  UrdfLinkReader reader(packages, robot.warnings);
  for (const TreeLink& node : tree)
    robot.links.push_back(reader.read(*model->links_.at(node.link->required("name")), node));
  for (const XmlElement* element : document.all("workcell")) readWorkcellElement(*element, robot);
  const Visuals needed = visuals == Visuals::Skip && lacksInertias(robot) ? Visuals::Read : visuals;
  for (size_t i = 0; i < tree.size(); ++i)
    reader.addVisuals(*model->links_.at(robot.links[i].name), *tree[i].link, needed, robot.links[i]);
  readGazeboFriction(document, robot);
  warnOfSlips(normalized, robot.warnings);
  completeLimits(robot, passive);
  completeInertias(robot);
  // A link with no visual shows its collision shapes, and a mesh among those was not read to be drawn.
  const auto isMesh = [](const Geometry& geometry) { return std::holds_alternative<MeshShape>(geometry.shape); };
  for (Link& link : robot.links) {
    if (visuals == Visuals::Read && link.visuals.empty() && std::ranges::any_of(link.collisions, isMesh))
      drawCollisions(link, std::nullopt, visuals);
  }
  return robot;
}

}  // namespace workcell
