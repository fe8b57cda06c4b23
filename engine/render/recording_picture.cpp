#include "render/recording_picture.hpp"

#include <stb_image_write.h>

#include "render/offscreen.hpp"
#include "render/run_view.hpp"

namespace workcell {

std::string recordingJpeg(Recording recording) {
  constexpr PictureSize kSize{1400, 756};
  constexpr int kJpegQuality = 88;
  // A failure and a drawing show at the end, and a bead as it is finished; any other job is best seen under way.
  const bool atEnd = recording.summary.failure || !recording.summary.drawings.empty();
  const std::vector<PathRecord>& paths = recording.summary.paths;
  const double end = recording.times().back();
  const DrawList list = drawRun(recording, Moment(recording, atEnd ? end : paths.empty() ? end / 2 : paths.back().end));
  const Camera camera = firstView(recording, kSize);
  recording.keepOnlyBodies();  // software OpenGL is about to take 100 MB
  const Image image = OffscreenRenderer().draw(list, camera, kSize, Quality::Fine);
  std::string bytes;
  const auto append = [](void* target, void* data, int size) {
    static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
  };
  stbi_write_jpg_to_func(append, &bytes, image.width, image.height, 4, image.rgba.data(), kJpegQuality);
  return bytes;
}

}  // namespace workcell
