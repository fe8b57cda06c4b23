#include "gui/view_export.hpp"

#include "gui/named_frames.hpp"
#include "render/failure_view.hpp"
#include "render/offscreen.hpp"
#include "render/video.hpp"
#include "vision/image_file.hpp"

namespace workcell {
namespace {

Image drawExported(OffscreenRenderer& renderer, const ExportedView& view, Moment moment, PictureSize size,
                   Quality quality) {
  const Recording& recording = view.recording;
  Camera camera = view.camera;
  const std::optional<Vec3> then = followedPoint(recording, view.moment, view.followed);
  const std::optional<Vec3> now = followedPoint(recording, moment, view.followed);
  if (then && now) camera.target += *now - *then;
  hideBodies(moment, recording, view.hidden);
  DrawList list = drawRun(recording, moment, view.overlays);
  if (view.marksFailure && moment.sample + 1 == recording.times().size()) {
    tintBodiesAtFault(list, recording.summary.site);
    addFailureMarks(list, recording, camera);
  }
  std::vector<Label> labels;
  if (view.overlays.frames) labels = addFrames(list, namedFrames(recording, moment, view.scene.get()), camera, size);
  Image image = renderer.draw(list, camera, size, quality);
  paintLabels(image, labels);
  return image;
}

}  // namespace

void writeViewPicture(const Path& file, const ExportedView& view) {
  OffscreenRenderer renderer;
  writeFile(file, vision::encodePng(drawExported(renderer, view, view.moment, {1920, 1080}, Quality::Fine)));
}

void writeViewFilm(const Path& file, const ExportedView& view, Interval times, double speed,
                   const std::function<bool(double)>& goesOn) {
  const bool gif = hasEnding(file, ".gif");
  const PictureSize size = gif ? PictureSize{640, 360} : PictureSize{1280, 720};
  const int framesPerSecond = gif ? 20 : 30;
  OffscreenRenderer renderer;
  VideoWriter video(file, size, framesPerSecond);
  const double frames = std::ceil(times.length() / speed * framesPerSecond);
  for (int frame = 0; frame <= frames; ++frame) {
    const double time = std::min(times.low + frame * speed / framesPerSecond, times.high);
    video.add(drawExported(renderer, view, Moment(view.recording, time), size, Quality::Smooth));
    if (!goesOn(frame / std::max(frames, 1.0))) break;
  }
  video.finish();
}

}  // namespace workcell
