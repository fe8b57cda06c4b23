#include "formats/robot_file.hpp"

#include "formats/urdf/urdf_reader.hpp"

namespace workcell {

RobotDescription loadRobot(const Path& file, const LoadOptions& /*options*/) { return readUrdf(readXml(file)); }

}  // namespace workcell
