#include "model/conveyor_model.hpp"

namespace workcell {
namespace {

Link beltMarks(const Link& belt) {
  constexpr double kMarkWidth = 0.006;
  Link marks{.name = belt.name + "_marks", .parent = belt.parent, .joint = belt.joint, .inertia = belt.inertia};
  marks.joint.name += "_marks";
  const Bounds box = bounds(belt.collisions);
  if (belt.joint.axis.x() < 0.999) return marks;
  for (double x = box.min().x() + kMarkWidth; x < box.max().x() - kBeltMarkPitch; x += kBeltMarkPitch) {
    const Pose X_LM = translation({x, box.center().y(), box.max().z()});
    marks.visuals.push_back({Box{{kMarkWidth, 0.98 * box.sizes().y(), 0.0006}}, X_LM, Material{{0.42F, 0.5F, 0.46F}}});
  }
  return marks;
}

}  // namespace

RobotDescription conveyorModel(const Robot& model, int beltLink, const std::optional<Vec3>& size) {
  RobotDescription description = model.description();
  Link& belt = description.links[beltLink];
  if (beltLink == 0 || belt.collisions.empty() || (belt.joint.moves() && !belt.joint.slides())) {
    throw InputError("a belt is a link with a collision shape, on a sliding or fixed joint");
  }
  const Vec3 scale = size ? Vec3(size->cwiseQuotient(bounds(belt.collisions).sizes())) : Vec3::Ones();
  for (Link& link : description.links) {
    for (Geometries* shapes : {&link.visuals, &link.collisions}) {
      for (Geometry& geometry : *shapes) geometry = size ? stretched(geometry, scale) : geometry;
    }
  }
  belt.joint = {belt.joint.name, JointType::Prismatic, belt.joint.origin,
                belt.joint.slides() ? belt.joint.axis : Vec3::UnitX()};
  if (belt.inertia.mass <= 0) belt.inertia = 100.0 * unitDensityInertia(belt.collisions);
  const Link marks = beltMarks(belt);
  description.links.push_back(marks);
  return description;
}

}  // namespace workcell
