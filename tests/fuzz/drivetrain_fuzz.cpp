#include "core/data_folder.hpp"
#include "formats/drivetrain_file.hpp"
#include "formats/robot_file.hpp"
#include "fuzz.hpp"

namespace workcell {

const bool kFuzzesDrivetrains = fuzzWith([](const std::string& text) {
  static const Robot arm(loadRobot(findBuiltinOrFile(Builtin::Robot, "ur20")));
  const Robot robot = parseDrivetrain(text, "drive", arm).loaded();
  for (int j = 0; j < robot.dof(); ++j) {
    const Joint& joint = robot.joint(j);
    if (!(joint.effortAt(0) > 0 && joint.velocity > 0 && joint.effortAt(joint.velocity) >= 0))
      throw std::logic_error("a joint cannot move");
  }
});

}  // namespace workcell
