#include <gmock/gmock.h>

#include "core/text.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

class RenderCommand : public testing::Test {
 protected:
  ProcessResult render(const std::string& file, const std::string& options, const std::string& variable = "DISPLAY=") {
    std::vector<std::string> command{"env", "-C", folder.path(), variable, workcellProgram(), "render", scene};
    for (const std::string& option : words(options)) command.push_back(option);
    command.push_back("--out=" + file);
    return runProcess(command);
  }

  /// "WIDTH,HEIGHT,FRAMES", as ffprobe decodes them.
  std::string shapeOf(const std::string& file) {
    std::vector<std::string> command =
        words("ffprobe -v error -count_frames -show_entries stream=width,height,nb_read_frames -of csv=p=0");
    command.push_back(folder / file);
    return std::string(trim(runProcess(command).out));
  }

  ScratchFolder folder;
  Path scene =
      folder.write("drop.yaml", "format: 1\nduration: 0.5\nobjects:\n  ball: {sphere: 0.2, xyz: [0, 0, 2], mass: 1}\n");
};

TEST_F(RenderCommand, SavesWhatACameraSeesInColourOrAsDepthInMillimetres) {
  scene = folder.write("eye.yaml",
                       "devices:\n  eye: {type: camera, xyz: [0, 0, 1.234], rpy: [180 deg, 0, 0], pixels: [64, 48]}\n");
  ASSERT_EQ(render("colour.png", "--camera eye").status, 0);
  EXPECT_EQ(shapeOf("colour.png"), "64,48,1");
  ASSERT_EQ(render("depth.png", "--camera eye --depth").status, 0);
  runProcess({"ffmpeg", "-err_detect", "crccheck+explode", "-i", folder / "depth.png", "-f", "rawvideo", "-pix_fmt",
              "gray16le", folder / "depth.raw"});
  const std::string raw = readBytes(folder / "depth.raw");
  ASSERT_EQ(raw.size(), 2 * 64 * 48);
  EXPECT_EQ(static_cast<uint8_t>(raw[200]) + 256 * raw[201], 1234);
  EXPECT_THAT(render("other.png", "--camera eyes").err, testing::HasSubstr("no camera 'eyes'"));
  EXPECT_EQ(render("depth.gif", "--camera eye --depth").status, 2);
}

TEST_F(RenderCommand, DrawsTheMomentAskedForWithNoDisplay) {
  ASSERT_EQ(render("start.png", "--size 160x90").status, 0);
  ASSERT_EQ(render("again.png", "--size 160x90 --time 0").status, 0);
  ASSERT_EQ(render("later.png", "--size 160x90 --time 400ms").status, 0);
  EXPECT_EQ(shapeOf("start.png"), "160,90,1");
  EXPECT_TRUE(readBytes(folder / "start.png") == readBytes(folder / "again.png"));
  EXPECT_FALSE(readBytes(folder / "start.png") == readBytes(folder / "later.png"));
}

TEST_F(RenderCommand, DrawsARobotAtGivenJointPositionsWithTheFramesAskedFor) {
  scene = folder.write("arm.dh.yaml", "dh: standard\nlinks: [{d: 0.3, alpha: 90 deg}, {a: 0.4}]\n");
  const auto picture = [&](const std::string& options) {
    EXPECT_EQ(render("arm.png", "--size 200x150 " + options).status, 0);
    return readBytes(folder / "arm.png");
  };
  EXPECT_FALSE(picture("--q=0,0") == picture("--q=0,1"));
  const std::string all = picture("--q=0,1 --show frames");
  EXPECT_TRUE(all == picture("--q=0,1 --frames world,base_link,frame1,robot/tool0,tcp"));
  // The TCP is at tool0, so only a name tells these apart.
  EXPECT_FALSE(picture("--q=0,1 --frames tcp") == picture("--q=0,1 --frames tool0"));
  EXPECT_THAT(render("arm.png", "--frames fram1").err, testing::HasSubstr("did you mean 'frame1'"));
}

TEST_F(RenderCommand, FilmsTheRunWhateverTheFileIsCalled) {
  ASSERT_EQ(render("-take 1: a;b.mp4", "--size 161x91").status, 0);
  EXPECT_EQ(shapeOf("-take 1: a;b.mp4"), "162,92,16");
  ASSERT_EQ(render("run.gif", "--size 64x48 --speed 0.5").status, 0);
  EXPECT_EQ(shapeOf("run.gif"), "64,48,21");
}

TEST_F(RenderCommand, AFilmThatDoesNotFitLeavesTheOldOne) {
  folder.write("run.mp4", "old");
  const char* script = R"(ulimit -f 2; exec "$0" render "$1" --size 160x90 --out "$2")";
  const ProcessResult result = runProcess({"sh", "-c", script, workcellProgram(), scene, folder / "run.mp4"});
  EXPECT_EQ(result.status, 2) << result.err;
  EXPECT_THAT(result.err, testing::HasSubstr("run.mp4: ffmpeg"));
  EXPECT_EQ(readBytes(folder / "run.mp4"), "old");
}

TEST_F(RenderCommand, SaysWhatIsWrong) {
  const auto expectError = [](const ProcessResult& result, const char* cause) {
    EXPECT_EQ(result.status, 2) << cause;
    EXPECT_THAT(result.err, testing::HasSubstr(cause));
  };
  expectError(render("a.jpg", ""), ".png, .mp4 or .gif");
  expectError(render("a.png", "--size 100"), "WIDTHxHEIGHT");
  expectError(render("a.png", "--time=-1"), "--time");
  expectError(render("a.png", "--show trial"), "trail");
  expectError(render("a.mp4", "--size 64x48", "PATH=" + folder.path().string()), "needs ffmpeg");
  expectError(render("drop.yaml/a.mp4", "--size 64x48"), "a.mp4");
}

}  // namespace
}  // namespace workcell
