#include "render/recording_picture.hpp"

#include "render/offscreen.hpp"
#include "render/png.hpp"
#include "render/run_view.hpp"

namespace workcell {

std::string recordingPng(const Recording& recording, double time, PictureSize size) {
  const DrawList list = drawRun(recording, Moment(recording, time));
  return encodePng(OffscreenRenderer().draw(list, firstView(recording, size), size, Quality::Fine));
}

}  // namespace workcell
