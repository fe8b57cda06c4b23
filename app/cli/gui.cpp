#if WORKCELL_GRAPHICS

#include "cli/commands.hpp"
#include "gui/app.hpp"

namespace workcell {

Command guiCommand() {
  const auto source = std::make_shared<std::optional<std::string>>();
  return {"gui",
          "Open the desktop app",
          "workcell gui pick-and-place",
          {{"SOURCE", source.get(), "A scene, a robot or the folder of a saved run"}},
          [source] {
            runApp(*source);
            return kExitPassed;
          }};
}

}  // namespace workcell

#endif
