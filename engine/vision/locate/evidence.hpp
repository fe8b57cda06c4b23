#pragma once

#include "vision/locate/segmentation.hpp"

namespace workcell::vision {

/// How the picture bears out a pose, pixel by pixel.
struct Evidence {
  /// `up` is in the camera's frame.
  Evidence(const Segmentation& view, const PartModel& model, const Pose& X_CM, const Vec3& up);

  double shareInView() const { return static_cast<double>(pixels.size()) / std::max(covered, 1); }
  double shareOfOutline(size_t count) const { return static_cast<double>(count) / std::max(outline, 1); }

  // Of the pixels that the model covers. At the rest, something is in front of it.
  int covered = 0;
  std::vector<int> pixels;  ///< that lie on its surface
  int ofColor = 0;          ///< of those
  int contradicting = 0;    ///< that see through it, or belong to something else
  double rmsError = 0;      ///< m

  // Of the steps from `pixels` to a neighbour that is not among them.
  int outline = 0;
  int standingOut = 0;      ///< where an edge ends the surface, with nothing in front
  int overhung = 0;         ///< where something nearer begins
  std::vector<int> runsOn;  ///< the pixels at which the surface goes on, though the model ends
  int runsUp = 0;           ///< where it goes on above the model
  int runsDown = 0;         ///< where it goes on below the model, as the side of a stack does

  /// How it stands to the flat surface that is around it.
  enum class Footing {
    Unknown,  ///< there is none
    Firm,     ///< on it, or on a stack of its own kind
    Sunk,
    Afloat,
  };
  Footing footing = Footing::Unknown;
};

}  // namespace workcell::vision
