#include "cell/sightings.hpp"

namespace workcell {

void Sightings::record(const std::string& name, BodyId part, const Pose& X_WO) {
  frames_.set(name, part);
  seen_[name] = X_WO;
}

Pose Sightings::believedPose(const Name& frame) const {
  const Pose truth = frames_.pose(frame);
  const auto found = seen_.find(frame.text);
  return found == seen_.end() ? truth : found->second;
}

}  // namespace workcell
