#pragma once

#include "cell/encoders.hpp"
#include "cell/frames.hpp"
#include "scene/object_spec.hpp"

namespace workcell {

/// What robots believe of parts: where sensors have seen them, and the errors that a scene gives them.
/// `Frames` has the truth.
class Sightings {
 public:
  explicit Sightings(Frames& frames) : frames_(frames) {}

  /// Makes `name` a frame of the part, and notes where it was seen. From then on that pose moves with the
  /// encoder of `belt`, if it has one, whatever the part does.
  void record(const std::string& name, BodyId part, const Pose& X_WO, const BeltState* belt);

  /// Robots are wrong about this body by so much, wherever it goes.
  void setError(BodyId body, const BeliefError& error);
  BeliefError errorOf(BodyId body) const { return errors_.contains(body) ? errors_.at(body) : BeliefError{}; }

  /// Whether robots know this frame's true pose.
  bool isExact(const Name& frame) const {
    if (const PoseSpec* pose = frames_.attachment(frame.text)) return isExact(pose->frame);
    return !seen_.contains(frame.text) && errorOf(frames_.body(frame)).position.isZero(0);
  }

  /// The sighting of this name, else the frame's true pose with its body's error. Throws RunError as Frames does.
  Pose believedPose(const Name& frame) const;
  Pose resolve(const PoseSpec& given) const { return believedPose(given.frame) * given.local(); }

 private:
  struct Sighting {
    Pose X_WO;
    const BeltState* belt = nullptr;
    double travel = 0;  ///< of the belt, when the part was seen
  };

  Frames& frames_;
  std::map<std::string, Sighting> seen_;
  std::map<BodyId, BeliefError> errors_;
};

}  // namespace workcell
