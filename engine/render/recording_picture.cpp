#include "render/recording_picture.hpp"

#include "render/offscreen.hpp"
#include "render/run_view.hpp"
#include "vision/image_file.hpp"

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
  return vision::encodeJpeg(OffscreenRenderer().draw(list, camera, kSize, Quality::Fine), kJpegQuality);
}

}  // namespace workcell
