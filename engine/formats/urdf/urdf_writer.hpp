#pragma once

#include "formats/xml.hpp"
#include "model/robot_description.hpp"

namespace workcell {

/// The <robot> element that reads back as this robot. Meshes are named by their files.
XmlElement urdfElement(const RobotDescription& robot);

/// "file://" and the absolute path, which every URDF reader understands.
std::string fileUri(const Path& file);

}  // namespace workcell
