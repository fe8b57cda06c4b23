#include "cell/sightings.hpp"

namespace workcell {

void Sightings::record(const std::string& name, BodyId part, const Pose& X_WO, const BeltState* belt) {
  frames_.set(name, part);
  seen_[name] = {X_WO, belt, belt == nullptr ? 0 : belt->travel};
}

void Sightings::setError(BodyId body, const BeliefError& error) {
  if (!error.position.isZero(0) || error.mass != 0) errors_[body] = error;
}

Pose Sightings::believedPose(const Name& frame) const {
  if (const PoseSpec* pose = frames_.attachment(frame.text)) return resolve(*pose);
  const Pose truth = frames_.pose(frame);
  const auto found = seen_.find(frame.text);
  if (found == seen_.end()) return truth * translation(errorOf(frames_.body(frame)).position);
  const auto& [X_WO, belt, travel] = found->second;
  return belt == nullptr ? X_WO : translation((belt->travel - travel) * belt->direction) * X_WO;
}

}  // namespace workcell
