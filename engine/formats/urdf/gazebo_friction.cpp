#include "formats/urdf/gazebo_friction.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

namespace workcell {

void readGazeboFriction(const XmlElement& document, RobotDescription& robot) {
  constexpr double kRubberFriction = 1.2;  // files give 100 or 100000 to mean "does not slip"
  for (const XmlElement* gazebo : document.all("gazebo")) {
    const XmlElement* mu = gazebo->child("mu1");
    const auto link = std::ranges::find(robot.links, gazebo->attribute("reference").value_or(""), &Link::name);
    if (mu == nullptr || link == robot.links.end()) continue;
    double friction = 0;
    if (!(std::istringstream(mu->attribute("value").value_or(mu->text)) >> friction) || friction < 0) {
      robot.warnings.push_back(describe(mu->where, "this <mu1> is not a friction of zero or more, so it is ignored"));
      continue;
    }
    for (Geometry& shape : link->collisions) shape.friction = std::min(friction, kRubberFriction);
  }
}

std::optional<XmlElement> gazeboFrictionElement(const Link& link) {
  if (link.collisions.empty() || !link.collisions[0].friction) return std::nullopt;
  const XmlElement mu{.name = "mu1", .text = fmt::to_string(*link.collisions[0].friction)};
  return XmlElement{"gazebo", {{"reference", link.name}}, {mu}};
}

}  // namespace workcell
