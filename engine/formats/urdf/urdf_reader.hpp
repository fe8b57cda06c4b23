#pragma once

#include "formats/packages.hpp"
#include "formats/visuals.hpp"
#include "formats/xml.hpp"
#include "model/robot_description.hpp"

namespace workcell {

/// The robot of a <robot> element, with its meshes loaded and what it lacks estimated. Throws InputError.
RobotDescription readUrdf(const XmlElement& document, PackageFinder& packages,
                          const std::vector<std::string>& passive = {}, Visuals visuals = Visuals::Read);

}  // namespace workcell
