#include "cell/sightings.hpp"

namespace workcell {

void Sightings::record(const std::string& name, BodyId part, const Pose& X_WO, const BeltState* belt) {
  frames_.set(name, part);
  seen_[name].assign(1, {part, {}, X_WO, belt, belt == nullptr ? 0 : belt->travel});
}

void Sightings::record(const std::string& name, std::vector<Sighting> sightings) {
  if (sightings.empty()) {
    frames_.remove(name);
    seen_.erase(name);
    return;
  }
  frames_.set(name, sightings[0].body, sightings[0].X_OS);
  seen_[name] = std::move(sightings);
}

bool Sightings::passOver(const std::string& name) {
  const auto found = seen_.find(name);
  if (found == seen_.end() || found->second.size() < 2) return false;
  record(name, {found->second.begin() + 1, found->second.end()});
  return true;
}

const Sighting* Sightings::find(const std::string& name) const {
  const auto found = seen_.find(name);
  return found == seen_.end() ? nullptr : found->second.data();
}

void Sightings::noteTaken(const Name& frame) {
  const Sighting* seen = find(frame.text);
  takenBy_[frames_.body(frame)] = seen == nullptr ? Pose() : seen->X_OS;
}

void Sightings::setError(BodyId body, const BeliefError& error) {
  if (!error.position.isZero(0) || error.mass != 0) errors_[body] = error;
}

Pose Sightings::believedPose(const Name& frame) const {
  if (const PoseSpec* pose = frames_.attachment(frame.text)) return resolve(*pose);
  const Pose truth = frames_.pose(frame);
  const Sighting* seen = find(frame.text);
  if (seen == nullptr) return truth * translation(errorOf(frames_.body(frame)).position);
  if (seen->belt == nullptr) return seen->X_WS;
  return translation((seen->belt->travel - seen->travel) * seen->belt->direction) * seen->X_WS;
}

}  // namespace workcell
