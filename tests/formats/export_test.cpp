#include "loading.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {

TEST(ExportCommand, WritesPlainUrdfAndKeepsOtherProgramsTags) {
  const ScratchFolder folder;
  const Path source =
      folder.write("r.xacro", "<robot name='r'><link name='$(arg name)'/><gazebo><mu1>${1 / 2}</mu1></gazebo></robot>");
  const Path out = folder / "r.urdf";
  EXPECT_EQ(runWorkcell({"export", source, "--arg", "name:=a&b", "--out", out}).status, 0);
  EXPECT_EQ(loadRobot(out).links[0].name, "a&b");
  EXPECT_THAT(readText(out), HasSubstr("<mu1>0.5</mu1>"));

  const ProcessResult ontoItself = runWorkcell({"export", out, "--out", out});
  EXPECT_EQ(ontoItself.status, 2);
  EXPECT_THAT(ontoItself.err, HasSubstr("the robot's own file"));
}

}  // namespace workcell
