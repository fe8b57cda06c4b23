#include "formats/urdf/urdf_writer.hpp"

#include <fmt/format.h>

#include "core/overloaded.hpp"
#include "formats/urdf/gazebo_friction.hpp"
#include "formats/urdf/workcell_element.hpp"

namespace workcell {
namespace {

/// The shortest text that reads back exactly; adding zero turns -0 into 0.
std::string exact(double value) { return fmt::to_string(value + 0.0); }

/// What the sine of a right angle leaves behind is written as zero.
std::string exact(const Vec3& vector) {
  const Vec3 clean = (vector.array().abs() < 1e-15).select(0, vector);
  return fmt::format("{} {} {}", exact(clean.x()), exact(clean.y()), exact(clean.z()));
}

XmlElement originElement(const Pose& pose) {
  return {"origin", {{"xyz", exact(pose.p)}, {"rpy", exact(rpyFromRotation(pose.R))}}};
}

XmlElement inertialElement(const Inertia& inertia) {
  XmlElement tensor{"inertia"};
  for (int row = 0; row < 3; ++row) {
    for (int column = row; column < 3; ++column) {
      tensor.set({'i', "xyz"[row], "xyz"[column]}, exact(inertia.tensor(row, column)));
    }
  }
  return {
      "inertial", {}, {originElement(translation(inertia.com)), {"mass", {{"value", exact(inertia.mass)}}}, tensor}};
}

XmlElement geometryElement(const std::string& tag, const Geometry& geometry) {
  const Overloaded shapeElement{
      [](const Box& box) {
        return XmlElement{"box", {{"size", exact(box.size)}}};
      },
      [](const Sphere& sphere) {
        return XmlElement{"sphere", {{"radius", exact(sphere.radius)}}};
      },
      [](const Cylinder& rod) {
        return XmlElement{"cylinder", {{"radius", exact(rod.radius)}, {"length", exact(rod.length)}}};
      },
      [](const MeshShape& mesh) {
        return XmlElement{"mesh",
                          {{"filename", mesh.mesh ? fileUri(mesh.file) : mesh.file}, {"scale", exact(mesh.scale)}}};
      }};
  XmlElement element{
      tag, {}, {originElement(geometry.pose), {"geometry", {}, {std::visit(shapeElement, geometry.shape)}}}};
  if (geometry.material) {
    const auto [r, g, b, a] = geometry.material->color;
    const XmlElement color{"color", {{"rgba", fmt::format("{} {} {} {}", r, g, b, a)}}};
    element.children.push_back({"material", {{"name", fmt::format("rgba_{}_{}_{}_{}", r, g, b, a)}}, {color}});
  }
  return element;
}

XmlElement linkElement(const Link& link) {
  XmlElement element{"link", {{"name", link.name}}};
  if (link.inertia.mass > 0) element.children.push_back(inertialElement(link.inertia));
  for (const Geometry& visual : link.visuals) element.children.push_back(geometryElement("visual", visual));
  for (const Geometry& shape : link.collisions) element.children.push_back(geometryElement("collision", shape));
  return element;
}

/// URDF has no word for an unknown limit: a rating becomes zero, and a range very wide.
XmlElement limitElement(const Joint& joint) {
  constexpr double kEndless = 1000;
  const auto known = [](double value, double otherwise) { return exact(std::isfinite(value) ? value : otherwise); };
  XmlElement limit{"limit", {{"effort", known(joint.effort, 0)}, {"velocity", known(joint.velocity, 0)}}};
  if (joint.type != JointType::Continuous) {
    limit.set("lower", known(joint.lower, -kEndless));
    limit.set("upper", known(joint.upper, kEndless));
  }
  for (const auto& [key, value] :
       {std::pair{"acceleration", joint.acceleration}, {"deceleration", joint.deceleration}, {"jerk", joint.jerk}}) {
    if (std::isfinite(value)) limit.set(key, exact(value));
  }
  return limit;
}

XmlElement jointElement(const Link& link, const Link& parent) {
  constexpr std::array kTypeNames{"fixed", "revolute", "continuous", "prismatic"};
  const Joint& joint = link.joint;
  XmlElement element{"joint", {{"name", joint.name}, {"type", kTypeNames[static_cast<size_t>(joint.type)]}}};
  auto& parts = element.children;
  parts = {{"parent", {{"link", parent.name}}}, {"child", {{"link", link.name}}}, originElement(joint.origin)};
  if (!joint.moves()) return element;
  parts.push_back({"axis", {{"xyz", exact(joint.axis)}}});
  if (joint.type != JointType::Continuous || std::isfinite(joint.effort) || std::isfinite(joint.velocity)) {
    parts.push_back(limitElement(joint));
  }
  if (joint.damping > 0 || joint.friction > 0) {
    parts.push_back({"dynamics", {{"damping", exact(joint.damping)}, {"friction", exact(joint.friction)}}});
  }
  if (const auto& mimic = joint.mimic) {
    parts.push_back(
        {"mimic",
         {{"joint", mimic->leader}, {"multiplier", exact(mimic->multiplier)}, {"offset", exact(mimic->offset)}}});
  }
  return element;
}

}  // namespace

std::string fileUri(const Path& file) {
  return "file://" + std::filesystem::absolute(file).lexically_normal().string();
}

XmlElement urdfElement(const RobotDescription& robot) {
  XmlElement root{"robot", {{"name", robot.name}}};
  if (const auto extras = workcellElement(robot)) root.children.push_back(*extras);
  for (const Link& link : robot.links) {
    if (link.parent >= 0) root.children.push_back(jointElement(link, robot.links[link.parent]));
    root.children.push_back(linkElement(link));
    if (const auto friction = gazeboFrictionElement(link)) root.children.push_back(*friction);
  }
  return root;
}

}  // namespace workcell
