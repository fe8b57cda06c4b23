#include "cell/frames.hpp"

#include <fmt/format.h>
#include "cell/run_error.hpp"
#include "core/text.hpp"

namespace workcell {

void Frames::transfer(BodyId from, BodyId to) {
  for (auto& [name, frame] : frames_) frame.body = frame.body == from ? to : frame.body;
}

bool Frames::exists(const std::string& name) const {
  const auto found = frames_.find(name);
  return found != frames_.end() && bodies_.isPresent(found->second.body);
}

const Frames::Frame& Frames::find(const Name& name) const {
  if (const PoseSpec* pose = attachment(name.text)) return find(pose->frame);
  const auto found = frames_.find(name.text);
  if (found == frames_.end() || !bodies_.isPresent(found->second.body)) {
    throw RunError(Cause::MissingPart, fmt::format("there is no '{}' at this time", name.text), name.where.line);
  }
  return found->second;
}

Pose Frames::pose(const Name& name) const {
  if (const PoseSpec* attached = attachment(name.text)) return resolve(*attached);
  const Frame& frame = find(name);
  return world_.pose(frame.body) * frame.X_BF;
}

bool Frames::matches(const std::string& name, BodyId body) const {
  if (matchesGlob(name, bodies_[body].owner) || matchesGlob(name, bodies_[body].name)) return true;
  const auto found = frames_.find(name);
  return found != frames_.end() && found->second.body == body;
}

}  // namespace workcell
