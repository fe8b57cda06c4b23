#pragma once

#include <map>

#include "core/pose.hpp"
#include "formats/xml.hpp"

namespace workcell {

/// The frames of one world or model: its links, joints, frames and models, whose poses may be given in each other.
/// Each call throws InputError for a frame that is unknown or rests on itself.
class SdfFrames {
 public:
  explicit SdfFrames(const XmlElement& scope) : scope_(scope) {}

  /// In the world or model, of one of its children.
  Pose poseOf(const XmlElement& child);
  /// Likewise of a collision or visual of one of its links, which stands at `X_ML`.
  Pose poseOnLink(const XmlElement& element, const Pose& X_ML);

 private:
  Pose named(const std::string& name, const XmlElement& user);
  SdfFrames& inner(const XmlElement& model);

  const XmlElement& scope_;
  std::map<const XmlElement*, std::optional<Pose>> poses_;  ///< none while it is being worked out
  std::map<const XmlElement*, std::unique_ptr<SdfFrames>> models_;
  int depth_ = 0;
};

}  // namespace workcell
