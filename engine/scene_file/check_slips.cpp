#include <fmt/format.h>

#include "formats/suspect_values.hpp"
#include "model/solid/shape_points.hpp"
#include "scene_file/resolve.hpp"

namespace workcell {
namespace {

/// Parts that start in one heap all touch each other, and a step then takes minutes.
void refuseHeaps(const std::vector<const ObjectSpec*>& parts) {
  constexpr int kMostPairs = 1000;
  std::vector<Bounds> boxes;
  std::vector<Vec3> centres;
  for (const ObjectSpec* part : parts)
    centres.push_back(part->X_WO * boxes.emplace_back(bounds(part->body.collisions)).center());
  int pairs = 0;
  for (size_t i = 0; i < parts.size(); ++i) {
    const double radiusSquared = boxes[i].sizes().squaredNorm() / 4;
    for (size_t k = 0; k < i; ++k) {
      if ((centres[k] - centres[i]).squaredNorm() > radiusSquared) continue;
      if (!boxes[i].contains(parts[i]->X_WO.inverse() * centres[k]) || ++pairs <= kMostPairs) continue;
      throw InputError(parts[i]->name.where, fmt::format("'{}' starts inside '{}', and so do over {} other pairs of "
                                                         "parts; check their places, and the unit of any 'pitch'",
                                                         parts[i]->name.text, parts[k]->name.text, kMostPairs));
    }
  }
}

bool encloses(const MeshShape& shape, const Vec3& point) {
  constexpr double kClosed = 0.975;  // a part in a deep, open bin is not buried
  return windingNumber(trianglesOf(*shape.mesh, shape.scale), point) > kClosed;
}

/// A fixed mesh collides by its surface, so the physics does not notice a part that is wholly inside it.
void warnAboutBuriedParts(Scene& scene, const std::vector<const ObjectSpec*>& parts) {
  int64_t cornersLeft = 3'000'000;
  for (const ObjectSpec& object : scene.objects) {
    for (const Geometry& geometry : object.body.collisions) {
      const auto* mesh = std::get_if<MeshShape>(&geometry.shape);
      if (mesh == nullptr || !mesh->concave || parts.empty() || cornersLeft < 0) continue;
      int64_t corners = 0;
      for (const Surface& surface : mesh->mesh->surfaces) corners += std::ssize(surface.indices);
      cornersLeft -= corners + std::ssize(parts);
      const Bounds box = bounds(geometry);
      for (const ObjectSpec* part : parts) {
        const Vec3 centre = object.X_WO.inverse() * (part->X_WO * part->body.inertia->com);
        if (!box.contains(centre) || (cornersLeft -= corners) < 0 || !encloses(*mesh, geometry.pose.inverse() * centre))
          continue;
        scene.warnings.push_back(
            describe(part->name.where, fmt::format("'{}' starts inside '{}'", part->name.text, object.name.text)));
      }
    }
  }
}

}  // namespace

void warnAboutRadians(const RobotSpec& robot, JointValues values, std::string_view per, Warnings& warnings) {
  for (Quantity& value : values.values) value = {value.dimension == Dimension::Number ? value.value : 0};
  const VecX bare = withJointValues(robot, VecX::Zero(robot.q.size()), values);
  for (int j = 0; j < bare.size(); ++j) {
    if (robot.robot->joint(j).slides() || !(per.empty() ? isSuspectAngle(bare[j]) : isSuspectJointSpeed(bare[j])))
      continue;
    return warnings.push_back(describe(values.where, radiansWarning(fmt::format("{:g}", bare[j]), per)));
  }
}

void checkSlips(Scene& scene) {
  for (const RobotSpec& robot : scene.robots) {
    warnAboutRadians(robot, robot.start, "", scene.warnings);
    warnAboutRadians(robot, robot.limits.speed, "/s", scene.warnings);
  }
  std::vector<const ObjectSpec*> parts;
  for (const ObjectSpec& object : scene.objects) {
    if (object.body.mass) parts.push_back(&object);
  }
  refuseHeaps(parts);
  warnAboutBuriedParts(scene, parts);
}

}  // namespace workcell
