#include "scene_file/resolve_friction.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace workcell {

void resolveLinkFriction(RobotSpec& spec) {
  const Robot& robot = *spec.robot;
  RobotDescription description = robot.description();
  std::vector<std::string> names;
  for (int i = 0; i < std::ssize(description.links); ++i) {
    Link& link = description.links[i];
    if (!link.collisions.empty()) names.push_back(link.name);
    const int body = robot.placement(i).body;
    const bool finger = std::ranges::count(spec.fingerJoints, robot.bodies()[body].coordinate) > 0;
    if (!finger && !(spec.hasTool() && body > 0 && body == robot.placement(spec.tcp).body)) continue;
    for (Geometry& shape : link.collisions) shape.friction.reset();
  }
  for (const auto& [pattern, friction] : spec.linkFriction) {
    bool found = false;
    for (Link& link : description.links) {
      if (link.collisions.empty() || !matchesGlob(pattern.text, link.name)) continue;
      for (Geometry& shape : link.collisions) shape.friction = friction;
      found = true;
    }
    if (found) continue;
    throw InputError(pattern.where, fmt::format("the model has no link '{}' with a collision shape{}", pattern.text,
                                                suggestion(pattern.text, names)));
  }
  spec.robot = std::make_shared<const Robot>(std::move(description));
}

}  // namespace workcell
