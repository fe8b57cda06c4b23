#include "render/video.hpp"
#include <cstdlib>
#include "core/text.hpp"
#include "support/errors.hpp"
#include "support/process.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

/// Sixty grey frames, and from frame 50 on a patch of one colour.
void writeLatePatch(const Path& file) {
  VideoWriter video(file, {32, 32}, 20);
  Image frame{32, 32, std::vector<uint8_t>(size_t{4} * 32 * 32)};
  for (int i = 0; i < 60; ++i) {
    for (size_t k = 0; k < frame.rgba.size(); ++k)
      frame.rgba[k] = i >= 50 && k < frame.rgba.size() / 2 ? std::array{220, 30, 160, 255}[k % 4]
                      : k % 4 == 3                         ? 255
                                                           : 120;
    video.add(frame);
  }
  video.finish();
}

TEST(Video, KeepsAColourThatAppearsLate) {
  const ScratchFolder folder;
  for (const char* name : {"a.gif", "a.mp4"}) {
    writeLatePatch(folder / name);
    runProcess({"ffmpeg", "-y", "-i", folder / name, "-f", "rawvideo", "-pix_fmt", "rgb24", folder / "raw"});
    const std::string raw = readBytes(folder / "raw");
    ASSERT_EQ(raw.size(), 60 * 3 * 32 * 32);
    for (size_t k = 0; k < 3; ++k)
      EXPECT_NEAR(static_cast<uint8_t>(raw[59 * 3 * 32 * 32 + k]), (std::array{220, 30, 160}[k]), 5) << name;
  }
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 3);
  const ProcessResult tags =
      runProcess({"ffprobe", "-show_entries", "stream=color_range,color_space,color_transfer,color_primaries", "-of",
                  "csv=p=0", folder / "a.mp4"});
  EXPECT_THAT(tags.out, HasSubstr("tv,bt709,bt709,bt709"));
}

TEST(Video, OnlyAFailedWriteDiscardsTheFilm) {
  const ScratchFolder folder;
  const std::string path = std::getenv("PATH");
  const auto errorWhenFfmpegSays = [&](const std::string& line) {
    const Path mock =
        folder.write("bin/ffmpeg", "#!/bin/sh\necho '" + line + "' >&2\nPATH='" + path + "' exec ffmpeg \"$@\"\n");
    permissions(mock, std::filesystem::perms::owner_all);
    setenv("PATH", mock.parent_path().c_str(), 1);
    std::string error = inputErrorOf([&] { writeLatePatch(folder / "a.mp4"); });
    setenv("PATH", path.c_str(), 1);
    return error;
  };
  EXPECT_THAT(errorWhenFfmpegSays("Error writing trailer: No space left on device"), HasSubstr("No space left"));
  EXPECT_FALSE(exists(folder / "a.mp4"));
  EXPECT_EQ(errorWhenFfmpegSays("libncursesw.so.6: no version information available"), "(no error)");
  EXPECT_TRUE(exists(folder / "a.mp4"));
}

}  // namespace
}  // namespace workcell
