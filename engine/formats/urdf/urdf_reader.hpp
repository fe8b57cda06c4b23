#pragma once

#include "formats/xml.hpp"
#include "model/robot_description.hpp"

namespace workcell {

/// The robot as its <robot> element states it, with its meshes loaded. Throws InputError.
RobotDescription readUrdf(const XmlElement& document);

}  // namespace workcell
