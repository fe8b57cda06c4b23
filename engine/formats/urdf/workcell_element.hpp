#pragma once

#include "formats/xml.hpp"
#include "model/robot_description.hpp"

namespace workcell {

/// Adds what a <workcell> element says to a robot whose links are already read. Throws InputError.
void readWorkcellElement(const XmlElement& element, RobotDescription& robot);

/// None if there is nothing to say.
std::optional<XmlElement> workcellElement(const RobotDescription& robot);

}  // namespace workcell
