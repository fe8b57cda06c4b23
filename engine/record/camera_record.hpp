#pragma once

#include <string>

#include "core/pose.hpp"
#include "scene/camera_spec.hpp"

namespace workcell {

/// A camera of the cell, whose frame is that of its body.
struct CameraRecord {
  std::string name;
  int body = 0;
  CameraSpec spec;
};

/// What one `locate` saw.
struct CameraShot {
  std::string camera;
  double time = 0;
  int line = 0;
  std::string jpeg;     ///< with the outlines of what was found; a long run stops keeping them
  std::string whyNone;  ///< empty if something was found
  int found = 0;

  // Of the sighting.
  std::string part;
  double shareInView = 0;
  double error = 0;  ///< from the truth, in m and in rad
  double angleError = 0;
};

}  // namespace workcell
