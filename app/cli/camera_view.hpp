#pragma once

#include "record/recording.hpp"
#include "vision/rgbd_image.hpp"

namespace workcell {

/// Throws InputError, with the nearest name, if the run has no such camera.
const CameraRecord& recordedCamera(const Recording& recording, const std::string& name);

/// What a camera sees at the last sample up to this time. It needs no OpenGL.
vision::RgbdImage cameraView(const Recording& recording, const CameraRecord& camera, double time);

}  // namespace workcell
