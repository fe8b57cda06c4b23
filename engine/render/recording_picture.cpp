#include "render/recording_picture.hpp"

#include <future>
#include "render/failure_view.hpp"
#include "render/offscreen.hpp"
#include "vision/image_file.hpp"

namespace workcell {
namespace {

constexpr PictureSize kReportPictureSize{1000, 540};  ///< as wide as the page
constexpr Quality kReportQuality = Quality::Smooth;

std::string drawForReport(OffscreenRenderer& renderer, Recording recording) {
  constexpr int kJpegQuality = 92;
  // A failure and a drawing show at the end, and a bead as it is finished; any other job is best seen under way.
  const bool atEnd = recording.summary.failure || !recording.summary.drawings.empty();
  const std::vector<PathRecord>& paths = recording.summary.paths;
  const double end = recording.times().back();
  DrawList list = drawRun(recording, Moment(recording, atEnd ? end : paths.empty() ? end / 2 : paths.back().end));
  const Camera camera = (recording.summary.site.empty() ? firstView : failureView)(recording, kReportPictureSize);
  tintBodiesAtFault(list, recording.summary.site);
  addFailureMarks(list, recording, camera);
  recording.keepOnlyBodies();  // software OpenGL is about to take more memory
  return vision::encodeJpeg(renderer.draw(list, camera, kReportPictureSize, kReportQuality), kJpegQuality);
}

/// OpenGL keeps to the thread that started it.
class PictureThread {
 public:
  PictureThread() : jpeg_(std::async(std::launch::async, work, recording_.get_future())) {}
  PictureThread(const PictureThread&) = delete;
  ~PictureThread() {
    if (jpeg_.valid()) recording_.set_value(std::nullopt);
  }

  std::string draw(Recording recording) {
    recording_.set_value(std::move(recording));
    return jpeg_.get();
  }

 private:
  static std::string work(std::future<std::optional<Recording>> awaited) {
    OffscreenRenderer renderer;
    // Drawing anything makes the driver compile the shaders.
    const Geometries box{{Box{Vec3::Ones()}}};
    DrawList trial;
    trial.addBody(box, {});
    renderer.draw(trial, {}, {16, 16}, kReportQuality);
    std::optional<Recording> recording = awaited.get();
    return recording ? drawForReport(renderer, std::move(*recording)) : "";
  }

  std::promise<std::optional<Recording>> recording_;
  std::future<std::string> jpeg_;
};

}  // namespace

std::string recordingJpeg(Recording recording) {
  OffscreenRenderer renderer;
  return drawForReport(renderer, std::move(recording));
}

std::function<std::string(Recording)> prepareRecordingJpeg() {
  return
      [thread = std::make_shared<PictureThread>()](Recording recording) { return thread->draw(std::move(recording)); };
}

}  // namespace workcell
