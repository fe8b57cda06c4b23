#if WORKCELL_GRAPHICS

#include "cli/commands.hpp"
#include "cli/robot_options.hpp"
#include "gui/app.hpp"

namespace workcell {

Command guiCommand() {
  const auto source = std::make_shared<std::optional<std::string>>();
  const auto model = std::make_shared<RobotOptions>();
  return {"gui",
          "Open the desktop app",
          "workcell gui pick-and-place",
          {{"SOURCE", source.get(), "A scene, a robot or the folder of a saved run"},
           {"--arg", &model->args, "A xacro argument of that robot; may be repeated", "NAME:=VALUE"},
           {"--package-path", &model->packagePaths, "A ROS package, or a folder of them; may be repeated", "DIR"}},
          [source, model] {
            runApp(*source, model->loadOptions());
            return kExitPassed;
          }};
}

}  // namespace workcell

#endif
