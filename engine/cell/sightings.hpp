#pragma once

#include "cell/frames.hpp"

namespace workcell {

/// Where sensors have seen parts. This is what robots believe; `Frames` has the truth.
class Sightings {
 public:
  explicit Sightings(Frames& frames) : frames_(frames) {}

  /// Makes `name` a frame of the part, and notes where it was seen. That pose stays when the part moves on.
  void record(const std::string& name, BodyId part, const Pose& X_WO);

  /// The sighting of this name, else the frame's true pose. Throws RunError as Frames does.
  Pose believedPose(const Name& frame) const;
  Pose resolve(const PoseSpec& given) const { return believedPose(given.frame) * given.local(); }

 private:
  Frames& frames_;
  std::map<std::string, Pose> seen_;
};

}  // namespace workcell
