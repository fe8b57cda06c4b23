#pragma once

#include <optional>

#include "formats/xml.hpp"
#include "model/robot_description.hpp"

namespace workcell {

/// Gives each link's collision shapes the friction of its `<gazebo reference="LINK"><mu1>`.
void readGazeboFriction(const XmlElement& document, RobotDescription& robot);

/// The element that says so, if the link has a friction of its own.
std::optional<XmlElement> gazeboFrictionElement(const Link& link);

}  // namespace workcell
