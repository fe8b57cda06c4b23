#pragma once

#include <functional>

#include "record/recording.hpp"

namespace workcell {

/// The most telling moment of a run, or its failure, as the bytes of a JPEG file for its report.
/// Throws InputError where there is no OpenGL.
std::string recordingJpeg(Recording recording);

/// The same for one call that comes later. Meanwhile another thread starts OpenGL, which takes as long as a short run.
std::function<std::string(Recording)> prepareRecordingJpeg();

}  // namespace workcell
