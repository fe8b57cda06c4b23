#pragma once

#include "render/camera.hpp"
#include "simulation/recording.hpp"

namespace workcell {

/// A moment of a run from its first view, as the bytes of a PNG file. Throws InputError where there is no OpenGL.
std::string recordingPng(const Recording& recording, double time, PictureSize size);

}  // namespace workcell
