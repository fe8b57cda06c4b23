#pragma once

#include "record/recording.hpp"

namespace workcell {

/// The most telling moment of a run from its first view, as the bytes of a JPEG file for its report.
/// Throws InputError where there is no OpenGL.
std::string recordingJpeg(Recording recording);

}  // namespace workcell
