#include "cli/camera_view.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "devices/camera.hpp"

namespace workcell {

const CameraRecord& recordedCamera(const Recording& recording, const std::string& name) {
  std::vector<std::string> names;
  for (const CameraRecord& camera : recording.cameras()) {
    if (camera.name == name) return camera;
    names.push_back(camera.name);
  }
  throw InputError({"--camera"}, fmt::format("there is no camera '{}'{}", name, suggestion(name, names)));
}

vision::RgbdImage cameraView(const Recording& recording, const CameraRecord& camera, double time) {
  const size_t sample = recording.sampleAt(time);
  std::vector<vision::Subject> subjects;
  for (int i = 0; i < std::ssize(recording.bodies()); ++i) {
    if (const std::optional<Pose> pose = recording.pose(i, sample))
      subjects.push_back(subjectOf(recording.bodies()[i], i, *pose));
  }
  return takePicture(camera, subjects, recording.header().seed, recording.times()[sample]).image;
}

}  // namespace workcell
