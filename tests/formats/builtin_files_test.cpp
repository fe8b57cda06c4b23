#include <gmock/gmock.h>

#include "core/data_folder.hpp"
#include "formats/robot_file.hpp"

namespace workcell {

TEST(BuiltinFiles, LoadWithoutWarnings) {
  for (const Builtin kind : {Builtin::Robot, Builtin::Asset}) {
    ASSERT_FALSE(builtinNames(kind).empty());
    for (const std::string& name : builtinNames(kind)) {
      const RobotDescription robot = loadRobot(*findBuiltin(kind, name));
      EXPECT_THAT(robot.warnings, testing::IsEmpty()) << name;
      EXPECT_EQ(robot.estimated, !robot.estimates.empty()) << name;
      EXPECT_FALSE(robot.kind.empty()) << name;
      EXPECT_TRUE(std::ranges::any_of(robot.links, [](const Link& link) { return !link.visuals.empty(); })) << name;
    }
  }
}

}  // namespace workcell
