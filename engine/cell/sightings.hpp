#pragma once

#include "cell/encoders.hpp"
#include "cell/frames.hpp"
#include "scene/object_spec.hpp"

namespace workcell {

/// Where a sensor has seen a body. A camera tells the pose of the shape S that it looked for, which is not the body's
/// own frame O where that looks the same some other way round.
struct Sighting {
  BodyId body = 0;
  Pose X_OS;
  Pose X_WS;
  const BeltState* belt = nullptr;  ///< it moves on with this encoder, whatever the body does
  double travel = 0;                ///< of the belt, when it was seen
  double error = 0;                 ///< from the truth at that time, in m and in rad; only for the log
  double angleError = 0;
};

/// What robots believe of parts: where sensors have seen them, and the errors that a scene gives them.
/// `Frames` has the truth.
class Sightings {
 public:
  explicit Sightings(Frames& frames) : frames_(frames) {}

  /// Makes `name` a frame of the part, and notes where it was seen. From then on that pose moves with the
  /// encoder of `belt`, if it has one, whatever the part does.
  void record(const std::string& name, BodyId part, const Pose& X_WO, const BeltState* belt);

  /// The same for the first of these; the others wait their turn. With none, the name stands for nothing.
  void record(const std::string& name, std::vector<Sighting> sightings);

  /// Lets the next that was seen have the name. False, with no change, if there is no other.
  bool passOver(const std::string& name);

  /// Null if the name is that of no sighting.
  const Sighting* find(const std::string& name) const;

  /// A robot takes a body by this name, and so knows it by that frame until it is taken again.
  void noteTaken(const Name& frame);

  /// That frame, in the body's own.
  Pose frameTakenBy(BodyId body) const { return takenBy_.contains(body) ? takenBy_.at(body) : Pose(); }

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
  Frames& frames_;
  std::map<std::string, std::vector<Sighting>> seen_;  ///< none is empty
  std::map<BodyId, Pose> takenBy_;
  std::map<BodyId, BeliefError> errors_;
};

}  // namespace workcell
