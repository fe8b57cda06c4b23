#pragma once

#include "cell/cell.hpp"
#include "record/camera_record.hpp"
#include "vision/capture.hpp"

namespace workcell {

/// What a camera sees at one moment.
struct CameraPicture {
  vision::RgbdImage image;         ///< colour, depth and intrinsics
  std::vector<int> labels;         ///< the body in each pixel, top row first; -1 for none
  std::vector<std::string> names;  ///< of the bodies, by label
};

/// Throws InputError if the scene has no camera of this name.
const CameraSpec& cameraNamed(const Scene& scene, const std::string& name);

/// Draws the cell as it stands. The noise follows from the seed, the name and the time, so that looking changes nothing
/// in the run. Throws InputError if there is no such camera.
CameraPicture takePicture(const Cell& cell, const std::string& camera);

/// The same for bodies that are given, such as those of a recording.
vision::Capture takePicture(const CameraRecord& camera, std::span<const vision::Subject> bodies, int seed, double time);

/// A body as a camera sees it, with its number as its label.
vision::Subject subjectOf(const CellBody& body, int number, const Pose& X_WB);

/// Where robots take a camera to be, with its calibration error.
Pose believedCameraPose(const Cell& cell, const std::string& camera);

}  // namespace workcell
